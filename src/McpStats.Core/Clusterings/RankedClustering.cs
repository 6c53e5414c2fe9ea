namespace McpStats.Clusterings;

/// <summary>One of the most probable ways to divide the groups into clusters of equals.</summary>
public sealed class RankedClustering : ResultRow
{
    internal RankedClustering(AnalysisName analysis)
        : base(analysis)
    {
    }

    /// <summary>1 for the most probable.</summary>
    public int Rank { get; internal init; }

    /// <summary>Its posterior probability.</summary>
    public double Probability { get; internal init; }

    /// <summary>Its prior probability.</summary>
    public double PriorProbability { get; internal init; }

    /// <summary>Probability over that of the first. It is known even where both are too small to sample.</summary>
    public double RelativeProbability { get; internal init; }

    /// <summary>Such as <c>A = B | C</c>.</summary>
    public string Clustering { get; internal init; } = "";

    /// <summary>Each group's cluster, numbered by first appearance, such as <c>1,1,2</c>.</summary>
    public string Pattern { get; internal init; } = "";

    /// <summary>The number of clusters.</summary>
    public int ClusterCount { get; internal init; }

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The Bayesian information criterion of equal means, where less is better; null for variances.</summary>
    public double? Bic { get; internal init; }
}
