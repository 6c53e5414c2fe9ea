namespace McpStats.Intervals;

/// <summary>How a contrast is judged. For an interval, it is the family that the level holds for.</summary>
public enum ContrastMethod
{
    /// <summary>Every possible contrast.</summary>
    Scheffe,

    /// <summary>The contrasts that were given.</summary>
    Bonferroni,

    /// <summary>Each contrast alone.</summary>
    Lsd,

    /// <summary>Every pair and every contrast, with a contrast's margin made from those of Tukey's pairs.</summary>
    Tukey,

    /// <summary>The same from the PEB intervals. <see cref="PebContrastIntervals"/> gives its rows.</summary>
    Peb,

    /// <summary>The Waller-Duncan test, which has no level. ContrastDecisions gives its rows.</summary>
    WallerDuncan,

    /// <summary>Duncan's Bayes rule, which has no level. ContrastDecisions gives its rows.</summary>
    DuncanBayes,
}
