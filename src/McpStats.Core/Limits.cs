namespace McpStats;

/// <summary>The largest inputs that an analysis takes.</summary>
public static class Limits
{
    /// <summary>The most groups in one analysis. Their pairs number 50 million.</summary>
    public static int MaxGroups => 10_000;

    /// <summary>The largest size of a value. The squares of larger ones, and their sums, would overflow.</summary>
    public static double MaxMagnitude => 1e140;
}
