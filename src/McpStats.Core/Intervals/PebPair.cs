using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>A pair of shrunken means, with the prior that was estimated for them.</summary>
public sealed class PebPair : Pair
{
    internal PebPair(in PairContent content)
        : base(content)
    {
    }

    public override string Group => base.Group;

    public override string Versus => base.Versus;

    /// <summary>The difference before shrinking.</summary>
    public double ObservedDifference { get; internal init; }

    public double FRatio { get; internal init; }

    public double PriorMean { get; internal init; }

    /// <summary>Infinite when F is at most 1.</summary>
    public double PriorWeight { get; internal init; }
}
