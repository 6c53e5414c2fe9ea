namespace McpStats;

/// <summary>The values that options take unless they are given.</summary>
public static class Defaults
{
    /// <summary>The level of intervals and tests.</summary>
    public const double ConfidenceLevel = 0.95;

    /// <summary>
    /// Duncan's ratio of the loss from a wrong decision to that from a missed one. It is akin to a 5% test.
    /// </summary>
    public const double LossRatio = 100;

    /// <summary>The seed of all random draws, so that a result is the same on every run.</summary>
    public const int Seed = 1;
}
