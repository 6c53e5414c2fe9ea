namespace McpStats.Numerics;

/// <summary>A point of the studentized range distribution, with both its tails.</summary>
public sealed class RangeProbability : ResultRow
{
    internal RangeProbability()
        : base(default)
    {
    }

    /// <summary>q.</summary>
    public double Quantile { get; internal init; }

    /// <summary>P(Q ≤ q).</summary>
    public double LowerTail { get; internal init; }

    /// <summary>P(Q > q).</summary>
    public double UpperTail { get; internal init; }

    /// <summary>k, the number of means that the range is of.</summary>
    public int GroupCount { get; internal init; }

    /// <summary>Those of the estimate of the standard deviation.</summary>
    public double DegreesOfFreedom { get; internal init; }
}
