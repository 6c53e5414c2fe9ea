namespace McpStats.Intervals;

/// <summary>The classical intervals for all pairs, other than Tukey's.</summary>
public enum PairwiseIntervalMethod
{
    /// <summary>Fisher's least significant difference, whose level holds for each pair alone.</summary>
    Lsd,

    /// <summary>Each of m pairs at α / m.</summary>
    Bonferroni,

    /// <summary>Each of m pairs at 1 − (1 − α)^(1/m).</summary>
    Sidak,

    /// <summary>Intervals that hold together with those of every other contrast.</summary>
    Scheffe,

    /// <summary>Tukey's method for unequal variances.</summary>
    GamesHowell,
}
