using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "EquivalenceVerdict"), OutputType(typeof(EquivalencePair))]
public sealed class GetEquivalenceVerdictCommand : McpStatsCmdlet
{
    private readonly List<PSObject> rows = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter(Position = 0), Number]
    public double? Tolerance { get; set; }

    [Parameter, Number]
    public double? Percent { get; set; }

    private Equivalence Equivalence => field ??= new() { Tolerance = Tolerance, Percent = Percent };

    private protected override void Begin() => Equivalence.Validate();

    private protected override void Process() => rows.AddRange(InputObject);

    private protected override void End()
    {
        // A gate that looks for bad verdicts would pass if no intervals silently gave no verdicts.
        if (rows.Count == 0)
        {
            throw new McpStatsException("NoData", "There are no intervals to judge: the pipeline was empty.")
            {
                Target = nameof(InputObject),
            };
        }

        AnalysisContext context = NewContext();
        List<object> judged = rows.ConvertAll(row => Judge(row, context));
        WriteWarnings(context);
        WriteObject(judged.TrueForAll(row => row is Pair) ? Layouts.Apply(judged) : judged, enumerateCollection: true);
    }

    private object Judge(PSObject row, AnalysisContext context)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (row.BaseObject is Pair pair)
        {
            return JudgedRows.WithPropertiesOf(row, Equivalence.Judge(pair, context));
        }

        ResultProperties saved = new(row);
        if (!saved.Has("Versus") && !saved.Has("Contrast"))
        {
            throw new McpStatsException(
                "UnexpectedInput",
                "A piped row is neither a pair nor a contrast.",
                "Pipe in the rows of a cmdlet such as Get-TukeyInterval before any formatting, "
                + "or saved ones through Import-Csv.")
            {
                Target = row,
            };
        }

        EquivalenceFinding finding = Equivalence.JudgeLimits(
            saved.Family,
            saved.OptionalNumber(nameof(Pair.Lower)),
            saved.OptionalNumber(nameof(Pair.Upper)),
            saved.OptionalNumber(nameof(Pair.StandardError)),
            context);
        return JudgedRows.Copy(row, finding, Percent);
    }
}
