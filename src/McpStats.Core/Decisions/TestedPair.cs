using McpStats.Comparisons;

namespace McpStats.Decisions;

/// <summary>A pair with a test's verdict, and no interval.</summary>
public sealed class TestedPair : Pair
{
    internal TestedPair(in PairContent content)
        : base(content)
    {
    }
}
