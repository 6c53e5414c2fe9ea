namespace McpStats.Clusterings;

/// <summary>
/// A group's mean or variance: as observed, averaged over clusterings, and under the most probable one.
/// </summary>
public sealed class AveragedGroup : ResultRow
{
    internal AveragedGroup(AnalysisName analysis)
        : base(analysis)
    {
    }

    /// <summary>The group's label.</summary>
    public string Group { get; internal init; } = "";

    /// <summary>The group's own mean or variance; null for the variance of a group of one.</summary>
    public double? Observed { get; internal init; }

    /// <summary>The posterior mean of the mean, or 1 over that of the precision, averaged over clusterings.</summary>
    public double Estimate { get; internal init; }

    /// <summary>Its lower equal-tailed limit.</summary>
    public double Lower { get; internal init; }

    /// <summary>Its upper limit.</summary>
    public double Upper { get; internal init; }

    /// <summary>The estimate under the most probable clustering; null from Kim's sampler as published.</summary>
    public double? BestEstimate { get; internal init; }

    /// <summary>The lower limit under the most probable clustering.</summary>
    public double? BestLower { get; internal init; }

    /// <summary>The upper one.</summary>
    public double? BestUpper { get; internal init; }

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The posterior probability between the limits.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>What is estimated: Mean or Variance.</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>The scale of the analysis, such as Log; null for that of the data.</summary>
    public string? Transform { get; internal init; }

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; internal init; }
}
