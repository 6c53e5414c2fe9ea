using System.Collections;
using System.Data;
using System.Management.Automation;
using McpStats.PowerShell.Input;
using McpStats.Tables;
using McpStats.Tables.Files;

namespace McpStats.PowerShell.Hosting;

/// <summary>Finds which form of data a cmdlet was given, refuses the parameters of the others, and reads it.</summary>
internal sealed class DataInput
{
    private static readonly string[] Forms = ["InputObject", "Path", "LiteralPath", "Sample", "Mean"];
    private static readonly string[] FileParameters = ["Worksheet", "Delimiter", "Encoding", "VisibleOnly"];
    private static readonly string[] FigureParameters = ["Count", "Label", "StandardDeviation"];

    private static readonly string[] ColumnParameters =
        ["Response", "Group", "Block", "Factor", "Covariate", "Within", "Random", "By", "Wide", "FillDown"];

    private readonly DataCmdlet cmdlet;
    private readonly ExperimentReader reader;
    private readonly FileFormat format;
    private readonly string form;

    /// <summary>How each table was read. Files are read on a thread that must not write to PowerShell.</summary>
    private readonly List<string> accounts = [];
    private PipedRows? rows;
    private bool hasPipedTables;

    public DataInput(DataCmdlet cmdlet)
    {
        this.cmdlet = cmdlet;
        form = Form(cmdlet);
        reader = new ExperimentReader(DataOptions.Request(cmdlet), cmdlet.Reading)
        {
            Account = ReaderSettings.IsVerbose(cmdlet) ? accounts.Add : null,
        };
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
                ReadPipedFile(item, file);
                break;
            case IDictionary samples when HoldsSamples(samples):
                hasPipedTables = true;
                ReadSamples(samples);
                break;
            case string or IConvertible:
                throw Unexpected(
                    item,
                    $"{Wording.Quote(item.ToString())} was piped in, but rows with named columns are needed.",
                    "Pipe from Import-Csv, or give the file as -Path.");
            case DataTable table:
                AddEach(table.Rows);
                break;
            case IEnumerable items and not IDictionary:
                AddEach(items);
                break;
            case not null when rows is null && PSValues.IsFormatted(item):
                throw Unexpected(
                    item, "Formatted text was piped in.", "Leave out Format-Table or Format-List, or put it last.");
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
                accounts.ForEach(cmdlet.WriteVerbose);
                cmdlet.WriteWarnings(cmdlet.Reading);
            }
        }
    }

    private static string Form(DataCmdlet cmdlet)
    {
        bool isPiped = cmdlet.MyInvocation.ExpectingInput;
        string[] given = Array.FindAll(Forms, name => cmdlet.WasGiven(name) || (isPiped && name == "InputObject"));
        if (given.Length == 0)
        {
            throw NoData("There are no data. Give a file as -Path, pipe rows in, or give -Sample or -Mean.", "Path");
        }

        string form = given[0];
        string circumstance = form == "InputObject" ? "with piped rows" : $"with -{form}";
        cmdlet.Refuse(circumstance, Array.FindAll(given, name => name != form));
        if (form is "Sample" or "Mean")
        {
            cmdlet.Refuse(circumstance, FileParameters);
            cmdlet.Refuse(circumstance, ColumnParameters);
        }

        cmdlet.Refuse(circumstance, form == "Mean" ? ["Culture", "MissingValue"] : FigureParameters);
        return form;
    }

    private static McpStatsException NoData(string cause, string parameter) =>
        new("NoData", cause) { Target = parameter };

    private static McpStatsException Unexpected(PSObject item, string cause, string remedy) =>
        new("UnexpectedInput", cause, remedy) { Target = item };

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
                ReadFigures();
                break;
            case "InputObject" when rows is null && !hasPipedTables:
                throw NoData("There are no data: the pipeline was empty.", form);
            default:
                rows?.Flush();
                cmdlet.Log?.Columns = rows?.UsedNames ?? [];
                break;
        }
    }

    /// <summary>A dictionary of lists is a table of samples, unless the parameters show it to be a row.</summary>
    private bool HoldsSamples(IDictionary dictionary) => rows is null
        && dictionary.Count > 0
        && !Array.Exists(ColumnParameters, cmdlet.WasGiven)
        && PSValues.Entries(dictionary).TrueForAll(entry => entry.Value is IList);

    private void AddEach(IEnumerable items)
    {
        foreach (object? item in items)
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            if (item is not null)
            {
                Add(PSObject.AsPSObject(item));
            }
        }
    }

    private void AddRow(PSObject row)
    {
        if (rows is null)
        {
            cmdlet.Refuse("with piped rows", FileParameters);
            rows = new PipedRows(reader);
        }

        cmdlet.Log?.AddRow(rows.Cells(row));
        rows.Add(row);
    }

    private void ReadFigures() => reader.ReadFigures(DataOptions.Figures(cmdlet));

    private void ReadSamples(IDictionary samples)
    {
        cmdlet.Log?.Samples.Add(PSValues.Entries(samples));
        reader.ReadSamples(PSValues.Entries(samples).ConvertAll(entry => (entry.Key, PSValues.Items(entry.Value))));
    }

    /// <summary>Whoever names the file's own properties meant to analyse those, and not what is in it.</summary>
    private void ReadPipedFile(PSObject item, FileInfo file)
    {
        try
        {
            ReadFiles([file.FullName]);
        }
        catch (McpStatsException fault) when (OwnProperties(item) is [_, ..] names)
        {
            throw new McpStatsException(
                fault.ErrorId,
                $"{fault.Cause} Files that are piped in are opened as data.",
                $"To analyse their own properties, pipe them through Select-Object {string.Join(", ", names)} first.")
            {
                Target = file.FullName,
            };
        }
    }

    /// <summary>The columns that were named, if all are properties of the item.</summary>
    private string[] OwnProperties(PSObject item)
    {
        string[] names = [.. cmdlet.Response, .. reader.Request.LabelNames, .. cmdlet.Covariate];
        string[] properties = [.. names.Select(name => name.Split('.')[0]).Distinct()];
        return properties.All(name => item.Properties[name] is not null) ? properties : [];
    }

    private void ReadFiles(List<string> paths) => cmdlet.Run(cmdlet.Reading, () =>
    {
        cmdlet.Log?.Files.AddRange(paths);
        foreach (string path in paths)
        {
            cmdlet.Cancellation.ThrowIfCancellationRequested();
            TableFile.Read(path, format, reader, cmdlet.Reading);
        }

        return paths;
    });
}
