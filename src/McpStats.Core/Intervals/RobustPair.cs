using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>A pair of means under the robust hierarchical prior, whose figures come from a Markov chain.</summary>
public sealed class RobustPair : Pair
{
    internal RobustPair(in PairContent content)
        : base(content)
    {
    }

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <summary>The standard deviation that Lower and Upper would each show over many seeds.</summary>
    public double MonteCarloError { get; internal init; }
}
