using System.Management.Automation;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Output;

/// <summary>
/// The commands that write a report and its table again. They are built from the parameters' values and not from the
/// text that was typed, which may name variables. Run, the first gives itself, so the page comes out the same to the
/// byte.
/// </summary>
internal sealed class Reproduction
{
    private const int LineLength = 80;
    private const string Indent = "    ";

    private static readonly string[] Restated =
        ["Path", "LiteralPath", "InputObject", "Sample", "DestinationPath", "Force", "PassThru"];

    private readonly PSCmdlet cmdlet;

    /// <summary>The lines that pipe the data in, if they do not come from files or parameters.</summary>
    private readonly List<string> lead = [];

    private readonly string? files;

    public Reproduction(PSCmdlet cmdlet, InputLog input)
    {
        this.cmdlet = cmdlet;
        Note = "This command holds the data.";
        switch (input.Files.Count, input.Samples.Count, input.Rows.Count)
        {
            case (0, 0, 0):
                break;
            case (_, 0, 0):
                files = $"-LiteralPath {Literal.Of(input.Files)}";
                Note = "This command needs the data, unchanged, where it names them.";
                break;
            case (0, 1, 0):
                lead.AddRange(SampleLines(input.Samples[0]));
                break;
            case (0, 0, <= InputLog.MaxRows):
                lead.AddRange(RowLines(input));
                Note = "This command holds the rows that were piped in, with only the columns that were used.";
                break;
            default:
                lead.Add("$data |");
                Note = "The data were piped in, and are too many or too mixed to repeat here. Put them in $data first.";
                break;
        }
    }

    /// <summary>What the commands need.</summary>
    public string Note { get; }

    public List<string> Report(string destination) => Command(
        cmdlet.MyInvocation.MyCommand.Name, without: [], $"-DestinationPath {Literal.Quote(destination)}", "-Force");

    /// <summary>It has no -Force, as the user has not named this file.</summary>
    /// <param name="analysis">The cmdlet that gives the pairs.</param>
    /// <param name="without">The report's parameters that it does not take.</param>
    public List<string> Table(string analysis, string[] without, string reportPath, string groupName)
    {
        string path = Path.ChangeExtension(reportPath, null) + "-table.xlsx";
        List<string> lines = Command(analysis, without);
        lines[^1] += " |";
        string[] export =
            [Indent + "Export-ComparisonTable", Literal.Quote(path), $"-GroupHeading {Literal.Quote(groupName)}"];
        return [.. lines, .. Fill(export, " ", " `")];
    }

    /// <summary>Breaks lines between the words, since a page would break them at the dash of a parameter.</summary>
    private static List<string> Fill(IEnumerable<string> words, string separator, string lineEnd)
    {
        List<string> lines = [];
        foreach (string word in words)
        {
            if (lines.Count == 0)
            {
                lines.Add(word);
            }
            else if (lines[^1].Length + word.Length < LineLength)
            {
                lines[^1] += separator + word;
            }
            else
            {
                lines[^1] += lineEnd;
                lines.Add(Indent + word);
            }
        }

        return lines;
    }

    /// <summary>A hash literal cannot hold keys that differ only in case, as genotypes do.</summary>
    private static IEnumerable<string> SampleLines(List<(string Key, object? Value)> samples)
    {
        IEnumerable<(string Key, string Values)> entries =
            samples.Select(sample => (Literal.Quote(sample.Key), $"@({Literal.Of(PSValues.Items(sample.Value))})"));
        IEnumerable<string> keys = samples.Select(sample => sample.Key);
        if (keys.Distinct(StringComparer.InvariantCultureIgnoreCase).Count() == samples.Count)
        {
            return ["[ordered]@{", .. entries.Select(entry => $"{Indent}{entry.Key} = {entry.Values}"), "} |"];
        }

        return
        [
            "$sample = [Collections.Specialized.OrderedDictionary]::new()",
            .. entries.Select(entry => $"$sample.Add({entry.Key}, {entry.Values})"),
            "$sample |",
        ];
    }

    private static IEnumerable<string> RowLines(InputLog input)
    {
        IEnumerable<string> rows =
            input.Rows.Select(row => $"({Literal.Of(input.Columns.Select(column => row[column].LastOrDefault()))})");
        List<string> lines = Fill(rows, ", ", ",");
        string cells =
            string.Join("; ", input.Columns.Select((column, index) => $"{Literal.Quote(column)} = $_[{index}]"));
        return ["@(", Indent + lines[0], .. lines.Skip(1), $") | ForEach-Object {{ [ordered]@{{ {cells} }} }} |"];
    }

    private static string Setting(KeyValuePair<string, object> parameter) =>
        parameter.Value is SwitchParameter ? $"-{parameter.Key}" : $"-{parameter.Key} {Literal.Of(parameter.Value)}";

    private List<string> Command(string name, string[] without, params string[] last)
    {
        HashSet<string> leftOut =
            [.. Restated, .. without, .. Cmdlet.CommonParameters, .. Cmdlet.OptionalCommonParameters];
        IEnumerable<string> settings = cmdlet.MyInvocation.BoundParameters
            .Where(parameter => !leftOut.Contains(parameter.Key))
            .Where(parameter => parameter.Value is not (null or SwitchParameter { IsPresent: false }))
            .OrderBy(parameter => parameter.Key != "Response")
            .ThenBy(parameter => parameter.Key, StringComparer.Ordinal)
            .Select(Setting);
        string?[] words = [name, files, .. settings, .. last];
        return [.. lead, .. Fill(words.OfType<string>(), " ", " `")];
    }
}
