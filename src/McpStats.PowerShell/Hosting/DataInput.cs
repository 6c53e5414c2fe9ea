using System.Collections;
using System.Data;
using System.Management.Automation;
using McpStats.PowerShell.Input;
using McpStats.Tables;
using McpStats.Tables.Files;

namespace McpStats.PowerShell.Hosting;

/// <summary>Finds which form of data a cmdlet was given, refuses the parameters of the other forms, and reads it.</summary>
internal sealed class DataInput
{
    private static readonly string[] FileParameters = ["Worksheet", "Delimiter", "Encoding"];
    private static readonly string[] ColumnParameters = ["Response", "Group", "Block", "Factor", "Covariate", "Within", "Random", "By", "Wide"];
    private static readonly string[] FigureParameters = ["Count", "Label", "StandardDeviation"];

    private readonly DataCmdlet cmdlet;
    private readonly ExperimentReader reader;
    private readonly FileFormat format;
    private readonly string form;
    private PipedRows? rows;
    private bool hasPipedTables;

    public DataInput(DataCmdlet cmdlet)
    {
        this.cmdlet = cmdlet;
        form = Form(cmdlet);
        reader = new ExperimentReader(DataOptions.Request(cmdlet), cmdlet.Reading);
        format = ReaderSettings.Format(cmdlet.Worksheet, cmdlet.Delimiter, cmdlet.Encoding);
    }

    public void Add(PSObject item)
    {
        switch (item.BaseObject)
        {
            case PSCustomObject:
                AddRow(item);
                break;
            case FileInfo file:
                hasPipedTables = true;
                ReadFiles([file.FullName]);
                break;
            case IDictionary { Count: > 0 } samples when rows is null && !Array.Exists(ColumnParameters, cmdlet.WasGiven) && PSValues.Entries(samples).TrueForAll(entry => entry.Value is IList):
                hasPipedTables = true;
                ReadSamples(samples);
                break;
            case string or IConvertible:
                throw new McpStatsException("UnexpectedInput", $"{Wording.Quote(item.ToString())} was piped in, but rows with named columns are needed. Pipe from Import-Csv, or give the file as -Path.");
            case DataTable or (IEnumerable and not IDictionary):
                foreach (object? part in PSValues.Items(item.BaseObject is DataTable table ? table.Rows : item).Where(part => part is not null))
                {
                    Add(PSObject.AsPSObject(part));
                }

                break;
            case not null when rows is null && PSValues.IsFormatted(item):
                throw new McpStatsException("UnexpectedInput", "Formatted text was piped in. Leave out Format-Table or Format-List, or put it last.");
            default:
                AddRow(item);
                break;
        }
    }

    public IReadOnlyList<PendingExperiment> Finish()
    {
        try
        {
            Read();
            return reader.Finish();
        }
        finally
        {
            // A warning may explain an error, as when another sheet holds the missing column.
            if (!cmdlet.Cancellation.IsCancellationRequested)
            {
                cmdlet.WriteWarnings(cmdlet.Reading);
            }
        }
    }

    private static string Form(DataCmdlet cmdlet)
    {
        string[] forms = Array.FindAll(["InputObject", "Path", "LiteralPath", "Sample", "Mean"], name => cmdlet.WasGiven(name) || name == "InputObject" && cmdlet.MyInvocation.ExpectingInput);
        if (forms.Length == 0)
        {
            throw new McpStatsException("NoData", "There are no data. Give a file as -Path, pipe rows in, or give -Sample or -Mean.");
        }

        string circumstance = forms[0] == "InputObject" ? "with piped rows" : $"with -{forms[0]}";
        cmdlet.Refuse(circumstance, [.. forms.AsSpan(1)]);
        cmdlet.Refuse(circumstance, forms[0] switch
        {
            "Sample" => [.. FileParameters, .. ColumnParameters, .. FigureParameters],
            "Mean" => [.. FileParameters, .. ColumnParameters, "Culture"],
            _ => FigureParameters,
        });
        return forms[0];
    }

    private void Read()
    {
        switch (form)
        {
            case "Path" or "LiteralPath":
                ReadFiles(FilePaths.Resolve(cmdlet.SessionState, cmdlet.Path, cmdlet.LiteralPath));
                break;
            case "Sample":
                ReadSamples(cmdlet.Sample!);
                break;
            case "Mean":
                reader.ReadFigures(DataOptions.Figures(cmdlet));
                break;
            case "InputObject" when rows is null && !hasPipedTables:
                throw new McpStatsException("NoData", "There are no data: the pipeline was empty.");
            default:
                rows?.Flush();
                cmdlet.Log?.Columns = rows?.UsedNames ?? [];
                break;
        }
    }

    private void AddRow(PSObject row)
    {
        if (rows is null)
        {
            cmdlet.Refuse("with piped rows", FileParameters);
            rows = new PipedRows(reader);
        }

        cmdlet.Log?.AddRow(PipedRows.Cells(row));
        rows.Add(row);
    }

    private void ReadSamples(IDictionary samples)
    {
        cmdlet.Log?.Samples.Add(PSValues.Entries(samples));
        reader.ReadSamples(PSValues.Entries(samples).ConvertAll(entry => (entry.Key, PSValues.Items(entry.Value))));
    }

    private void ReadFiles(List<string> paths) => cmdlet.Run(cmdlet.Reading, () =>
    {
        cmdlet.Log?.Files.AddRange(paths);
        paths.ForEach(path => TableFile.Read(path, format, reader, cmdlet.Reading));
        return paths;
    });
}
