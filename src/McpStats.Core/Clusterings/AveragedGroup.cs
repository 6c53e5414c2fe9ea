namespace McpStats.Clusterings;

/// <summary>A group's mean or variance: as observed, averaged over clusterings, and under the most probable one.</summary>
public sealed class AveragedGroup : ResultRow
{
    internal AveragedGroup(AnalysisName analysis)
        : base(analysis)
    {
    }

    public string Group { get; internal init; } = "";

    /// <summary>Null for the variance of a group of one.</summary>
    public double? Observed { get; internal init; }

    public double Estimate { get; internal init; }

    public double Lower { get; internal init; }

    public double Upper { get; internal init; }

    /// <summary>Null, as are its limits, from Kim's sampler as published.</summary>
    public double? BestEstimate { get; internal init; }

    public double? BestLower { get; internal init; }

    public double? BestUpper { get; internal init; }

    public string Method { get; internal init; } = "";

    public double ConfidenceLevel { get; internal init; }

    /// <summary>What is estimated: Mean or Variance.</summary>
    public string Quantity { get; internal init; } = "";
}
