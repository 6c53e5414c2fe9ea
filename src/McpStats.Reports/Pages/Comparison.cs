using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>
/// The pairs of one family: of a whole experiment, or of one level of the factor that they are compared within.
/// </summary>
internal sealed class Comparison
{
    /// <summary>All the pairs of ten groups.</summary>
    private const int MaxPairsShown = 45;

    private const int LargestOfMany = 30;

    private readonly PairTable table;
    private readonly Dictionary<string, int> numbers;

    public Comparison(Experiment family, ReportOptions options, AnalysisContext context)
    {
        Observations = family.Observations;
        table = options.Procedure.Compare(family, context);
        numbers = Enumerable.Range(0, Means.GroupCount).ToDictionary(group => Means.Labels[group]);
        Digest = new FamilyDigest(Family);
        List<Pair> kept = [];
        int done = 0;
        foreach (Pair pair in table.Rows())
        {
            if (done++ % Means.GroupCount == 0)
            {
                context.Report("Comparing the pairs", (double)done / PairCount);
            }

            Digest.Add(pair);
            SignificantCount += pair.Significant ? 1 : 0;
            GreatestLimit = Math.Max(GreatestLimit, Math.Max(pair.Upper ?? 0, -pair.Lower ?? 0));
            kept.Add(pair);
            if (kept.Count > 4 * MaxPairsShown)
            {
                kept = Largest(kept);
            }
        }

        Digest.Finish(context.Cancellation);
        Pairs = PairCount <= MaxPairsShown ? kept : Largest(kept);
        double least = Digest.StandardErrors.Least;
        Step = (least > 0 ? least : Means.Difference(1, 0).StandardError) / 100;
        ShownStep = Family.Transform == Transform.None ? Step : Rounding.Step([Digest], Family.Transform) / 10;
    }

    public PairFamily Family => table.Family;

    /// <summary>The rows of this family alone; null for summaries.</summary>
    public Observations? Observations { get; }

    public GroupMeans Means => table.Means;

    public FamilyDigest Digest { get; }

    /// <summary>Highest mean first.</summary>
    public LetterGroup[] Letters => Digest.Letters;

    public int PairCount => Means.GroupCount * (Means.GroupCount - 1) / 2;

    public int SignificantCount { get; }

    /// <summary>The largest difference that any interval holds.</summary>
    public double GreatestLimit { get; }

    /// <summary>All of them or, of many, those with the largest differences.</summary>
    public List<Pair> Pairs { get; }

    /// <summary>
    /// The place of the last digit worth showing of a mean or a difference, on the scale of the analysis.
    /// </summary>
    public double Step { get; }

    /// <summary>The same for a mean on the scale of the data.</summary>
    public double ShownStep { get; }

    /// <summary>The first group's mean less the second's, with its limits.</summary>
    public (double Difference, double Lower, double Upper) Difference(LetterGroup first, LetterGroup second)
    {
        int one = numbers[first.Group];
        int other = numbers[second.Group];
        Pair pair = table.Row(Math.Max(one, other), Math.Min(one, other));
        double lower = pair.Lower!.Value;
        double upper = pair.Upper!.Value;
        return one > other ? (pair.Difference, lower, upper) : (-pair.Difference, -upper, -lower);
    }

    /// <summary>A mean on the scale of the data, as text.</summary>
    public string Mean(double value) => Numerals.Mean(value, ShownStep, Family.Transform);

    /// <summary>A difference as text or, on the log scale, the ratio that it stands for.</summary>
    public string Amount(double difference)
    {
        if (Family.Transform != Transform.Log)
        {
            return Numerals.ToStep(difference, Step);
        }

        // A step on the log scale is a share of the ratio. Ratios near 1 all get the same decimals.
        double ratio = Math.Exp(difference);
        double share = Math.Min(0.01, Step);
        return Numerals.ToStep(ratio, ratio is >= 0.1 and < 10 ? share : share * ratio);
    }

    private static List<Pair> Largest(List<Pair> pairs) =>
        [.. pairs.OrderByDescending(pair => Math.Abs(pair.Difference)).Take(LargestOfMany)];
}
