using System.Collections;
using System.Management.Automation;
using McpStats.Experiments;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Tables;
using Shell = System.Management.Automation.PowerShell;

namespace McpStats.PowerShell.Output;

/// <summary>
/// Reads a plot's -Data from a file, or by the very parameters that the analysis was given. The points are then the
/// values that were analysed, and the plot need not repeat every option of the reading.
/// </summary>
internal static class DataSource
{
    private static readonly string[] Forms = ["Path", "LiteralPath", "Sample"];

    /// <summary>Whether -Data is a table of parameters, and not one row.</summary>
    public static bool IsParameters(PSObject[] data) =>
        data is [{ BaseObject: IDictionary table }]
        && PSValues.Entries(table).Exists(entry => Forms.Contains(entry.Key, StringComparer.OrdinalIgnoreCase));

    public static bool IsFiles(PSObject[] data) =>
        Array.TrueForAll(data, item => item.BaseObject is string or FileInfo);

    /// <summary>Reads by the parameters that describe the data. Those of the method are passed over.</summary>
    /// <param name="responses">Those of the results, for a table that names none.</param>
    public static List<Experiment> FromParameters(IDictionary table, string[] responses)
    {
        Dictionary<string, object?> parameters = new(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in PSValues.Entries(table).Where(entry => DescribesData(entry.Key)))
        {
            parameters[entry.Key] = entry.Value;
        }

        if (!parameters.ContainsKey(nameof(DataCmdlet.Response)))
        {
            parameters[nameof(DataCmdlet.Response)] = responses;
        }

        // The analysis has already given any warnings about these data.
        parameters["WarningAction"] = ActionPreference.SilentlyContinue;
        return Read(parameters);
    }

    public static List<Experiment> FromFiles(PSObject[] files, DataRequest columns) => Read(new()
    {
        [nameof(DataCmdlet.Path)] = Array.ConvertAll(files, file => file.BaseObject),
        [nameof(DataCmdlet.Response)] = columns.Response,
        [nameof(DataCmdlet.Group)] = columns.Group,
        [nameof(DataCmdlet.By)] = columns.By,
        [nameof(DataCmdlet.Wide)] = columns.Wide,
        [nameof(DataCmdlet.IgnoreCase)] = columns.IgnoreCase,
    });

    /// <summary>PowerShell lets a parameter's name be cut short.</summary>
    private static bool DescribesData(string name) => typeof(DataCmdlet).GetProperties().Any(property =>
        property.IsDefined(typeof(ParameterAttribute), inherit: false)
        && property.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    private static List<Experiment> Read(Dictionary<string, object?> parameters)
    {
        using var shell = Shell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(new CmdletInfo("Export-ComparisonPlot", typeof(Reader))).AddParameters(parameters);
        try
        {
            return [.. shell.Invoke<Experiment>()];
        }
        catch (CmdletInvocationException failure) when (failure.InnerException is McpStatsException fault)
        {
            throw fault;
        }
        catch (ParameterBindingException fault)
        {
            throw new McpStatsException("InvalidArgument", $"-Data cannot be read: {fault.Message}", fault)
            {
                Target = "Data",
            };
        }
    }

    /// <summary>Takes every form of data, as an analysis does, and writes the experiment of each family.</summary>
    private sealed class Reader : DataCmdlet
    {
        internal override bool NeedsRows => true;

        private protected override void Consume(IReadOnlyList<PendingExperiment> experiments)
        {
            foreach (PendingExperiment pending in experiments)
            {
                AnalysisContext context = NewContext();
                WriteObject(Run(context, () => pending.Build().Families(context)), enumerateCollection: true);
            }
        }
    }
}
