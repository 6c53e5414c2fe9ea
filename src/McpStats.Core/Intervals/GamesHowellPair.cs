using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>A pair whose degrees of freedom are its own.</summary>
public sealed class GamesHowellPair : Pair
{
    internal GamesHowellPair(in PairContent content)
        : base(content)
    {
    }
}
