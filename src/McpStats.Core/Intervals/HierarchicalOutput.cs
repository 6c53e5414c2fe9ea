namespace McpStats.Intervals;

/// <summary>The rows that the hierarchical model can give.</summary>
public enum HierarchicalOutput
{
    /// <summary>Intervals that hold for all pairs together.</summary>
    Pair,

    /// <summary>Each group's shrunken mean, with its own interval.</summary>
    Group,

    /// <summary>The centre of the true means, and the spreads within and between the groups.</summary>
    Parameter,
}
