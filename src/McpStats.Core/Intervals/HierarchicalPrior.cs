namespace McpStats.Intervals;

/// <summary>The distribution that the hierarchical model takes the true means to come from.</summary>
public enum HierarchicalPrior
{
    /// <summary>A normal distribution, as in Neath and Cavanaugh's paper.</summary>
    Normal,

    /// <summary>A distribution with heavy tails, which lets a group stand apart from the rest.</summary>
    Robust,
}
