using System.Collections;
using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.PowerShell.Input;

/// <summary>
/// The properties of a result row, whether it is live or has come back from CSV, JSON, CLIXML or another session.
/// </summary>
internal readonly struct ResultProperties(PSObject row)
{
    public AnalysisName Analysis => new(OptionalText("Response"), OptionalText("By"));

    /// <summary>What the row shares with the others of its analysis and method.</summary>
    public PairFamily Family => row.BaseObject switch
    {
        Pair pair => PairFamily.Of(pair),
        LetterGroup group => PairFamily.Of(group),
        _ => new PairFamily(Analysis, OptionalText("Method"), OptionalNumber("ConfidenceLevel"))
        {
            Quantity = OptionalChoice<Quantity>("Quantity") ?? FirstFormat.QuantityOf(this),
            Alternative = OptionalChoice<Alternative>("Alternative") ?? FirstFormat.AlternativeOf(this),
            Control = Has("Control") ? OptionalText("Control") : FirstFormat.ControlOf(this),
            Transform = Transform,
            Within = OptionalText("Within"),
            LossRatio = OptionalNumber("LossRatio"),
        },
    };

    /// <summary>The scale of the row's figures.</summary>
    public Transform Transform => OptionalChoice<Transform>("Transform") ?? Transform.None;

    public PairVerdict Verdict
    {
        get
        {
            if (row.BaseObject is Pair pair)
            {
                return PairVerdict.Of(pair);
            }

            RequirePair();
            (string group, string versus, bool significant) = (Text("Group"), Text("Versus"), Flag("Significant"));
            return new PairVerdict(Family, group, versus, Number("GroupMean"), Number("VersusMean"), significant)
            {
                GroupStandardError = OptionalNumber("GroupStandardError"),
                VersusStandardError = OptionalNumber("VersusStandardError"),
            };
        }
    }

    public bool Has(string name) =>
        row.BaseObject is IDictionary entries ? entries.Contains(name) : row.Properties[name] is not null;

    public string Text(string name) => OptionalText(name) ?? throw Lacks(name);

    /// <summary>CSV turns null into empty text, so that counts as null.</summary>
    public string? OptionalText(string name) => PSValues.Text(Value(name)) is { Length: > 0 } text ? text : null;

    public double Number(string name) => OptionalNumber(name) ?? throw Lacks(name);

    public double? OptionalNumber(string name)
    {
        if (Value(name) is double number)
        {
            return number;
        }

        if (OptionalText(name) is not { } text)
        {
            return null;
        }

        // Export-Csv writes the decimal mark of its culture but never a thousands separator, so nothing is ambiguous.
        char decimalMark = text.Contains(',') ? ',' : '.';
        return PSValues.Infinity(text)
            ?? NumberText.Read(text.AsSpan()).With(decimalMark)?.Value
            ?? throw Misread(name, text, "a number");
    }

    public bool Flag(string name) =>
        bool.TryParse(Text(name), out bool flag) ? flag : throw Misread(name, Text(name), "True or False");

    public object?[] Items(string name) => PSValues.Items(Value(name));

    private static McpStatsException Unexpected(string cause, string remedy, string target) =>
        new("UnexpectedInput", cause, remedy) { Target = target };

    private static McpStatsException Lacks(string name) => Unexpected(
        $"A piped row has no {name}.",
        "Pipe in whole rows of a kind that this cmdlet takes, such as those of Get-TukeyInterval, "
        + "before any formatting.",
        name);

    private static McpStatsException Misread(string name, string text, string kind) =>
        new("UnexpectedInput", $"The {name} of a piped row is {Wording.Quote(text)}, which is not {kind}.")
        {
            Target = name,
        };

    private void RequirePair()
    {
        if (row.BaseObject is string or FileSystemInfo)
        {
            throw Unexpected(
                $"{Wording.Quote(row.ToString())} is not a pair.",
                "Pipe in those of a cmdlet such as Get-TukeyInterval, or saved ones through Import-Csv.",
                row.ToString());
        }

        if (Has("ProbabilityEqual") && !Has("Significant"))
        {
            throw Unexpected(
                "These rows hold probabilities of equality, not verdicts, so they have no letters.",
                "For the most probable grouping, use -As Clustering.",
                "Significant");
        }
    }

    private T? OptionalChoice<T>(string name)
        where T : struct, Enum
    {
        if (OptionalText(name) is not { } text)
        {
            return null;
        }

        return Enum.TryParse(text, ignoreCase: true, out T choice)
            ? choice
            : throw Misread(name, text, $"one of {string.Join(", ", typeof(T).GetEnumNames())}");
    }

    private object? Value(string name) =>
        PSValues.Unwrap(row.BaseObject is IDictionary entries ? entries[name] : row.Properties[name]?.Value);
}
