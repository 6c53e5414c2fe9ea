using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>A pair of shrunken means, with the prior that was estimated for them.</summary>
public sealed class PebPair : Pair
{
    internal PebPair(in PairContent content)
        : base(content)
    {
    }

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <summary>The difference before shrinking.</summary>
    public double ObservedDifference { get; internal init; }

    /// <summary>The F of the model's test that the means are equal.</summary>
    public double FRatio { get; internal init; }

    /// <summary>ψ, the grand mean that the groups are drawn towards.</summary>
    public double PriorMean { get; internal init; }

    /// <summary>
    /// c, the observations in each group that the prior is worth. It is infinite when F is at most 1.
    /// </summary>
    public double PriorWeight { get; internal init; }
}
