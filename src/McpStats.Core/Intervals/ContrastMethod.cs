namespace McpStats.Intervals;

/// <summary>The family that the level of a contrast's interval holds for.</summary>
public enum ContrastMethod
{
    /// <summary>Every possible contrast.</summary>
    Scheffe,

    /// <summary>The contrasts that were given.</summary>
    Bonferroni,

    /// <summary>Each contrast alone.</summary>
    Lsd,
}
