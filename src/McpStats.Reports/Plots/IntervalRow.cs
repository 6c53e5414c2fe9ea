using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Reports.Plots;

/// <summary>What an interval is for.</summary>
internal enum Estimand
{
    Difference,
    DifferenceFromBest,
    Contrast,
    Mean,
    Variance,
    VarianceRatio,
}

/// <summary>
/// An estimate on the scale of its analysis, with its limits and its verdict where the method has them.
/// </summary>
/// <param name="IsMarked">Whether it is significant or, in the search for the best group, could be the best.</param>
internal sealed record IntervalRow(
    PairFamily Family,
    Estimand Estimand,
    string Label,
    string? Versus,
    double Estimate,
    double? Lower,
    double? Upper,
    bool? IsMarked)
{
    /// <summary>The verdict of a test of equivalence, with the greatest difference that it takes for none.</summary>
    public (string Verdict, double Tolerance)? Equivalence { get; init; }

    public bool IsOfOneGroup => Estimand is Estimand.Mean or Estimand.Variance;

    /// <summary>A difference of logarithms is shown as a ratio.</summary>
    public bool IsLogRatio => Estimand is Estimand.Difference or Estimand.DifferenceFromBest
        && Text.Captions.ScaleOf(Family) == Transform.Log;

    public bool HasLogarithmicAxis => IsLogRatio || Estimand is Estimand.Variance or Estimand.VarianceRatio;

    public static IntervalRow Of(Pair pair) => new(
        PairFamily.Of(pair),
        Estimand.Difference,
        pair.Group,
        pair.Versus,
        pair.Difference,
        pair.Lower,
        pair.Upper,
        pair.Significant);

    /// <summary>The difference Versus − Label.</summary>
    public IntervalRow Reversed() =>
        this with { Label = Versus!, Versus = Label, Estimate = -Estimate, Lower = -Upper, Upper = -Lower };

    /// <summary>Where a value stands on the axis. A logarithmic axis takes powers of ten.</summary>
    public double Position(double value) => Estimand switch
    {
        Estimand.Variance or Estimand.VarianceRatio => Math.Log10(value),
        Estimand.Mean => Text.Captions.ScaleOf(Family).Undo(value),
        _ => IsLogRatio ? value / Math.Log(10) : value,
    };
}
