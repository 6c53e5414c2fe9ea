namespace McpStats.Experiments;

/// <summary>What is compared between the groups.</summary>
public enum Quantity
{
    /// <summary>Their means.</summary>
    Mean,

    /// <summary>Their mean ranks.</summary>
    MeanRank,

    /// <summary>Their shares of successes, from 0 to 1.</summary>
    Proportion,

    /// <summary>Their variances.</summary>
    Variance,
}
