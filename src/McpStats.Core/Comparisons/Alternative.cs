namespace McpStats.Comparisons;

/// <summary>Which differences, Group minus Versus, a method looks for.</summary>
public enum Alternative
{
    /// <summary>Those of either sign.</summary>
    TwoSided,

    /// <summary>Positive ones.</summary>
    Greater,

    /// <summary>Negative ones.</summary>
    Less,
}
