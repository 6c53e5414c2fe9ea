namespace McpStats.Clusterings;

/// <summary>The prior on clusterings of equal means.</summary>
public enum ClusteringPrior
{
    /// <summary>Every clustering is equally likely.</summary>
    Uniform,

    /// <summary>Antoniak's, from a Dirichlet process.</summary>
    Dirichlet,

    /// <summary>Fewer clusters are more likely than more.</summary>
    BetaBinomial,
}

/// <summary>Which rows an analysis of clusterings writes.</summary>
public enum ClusteringOutput
{
    /// <summary>An <see cref="EqualityPair"/> for each pair.</summary>
    Pair,

    /// <summary>A <see cref="RankedClustering"/> for each of the most probable clusterings.</summary>
    Clustering,

    /// <summary>An <see cref="AveragedGroup"/> for each group.</summary>
    Group,

    /// <summary>A <see cref="ChainDiagnostic"/> for each quantity that the sampler monitors.</summary>
    Diagnostic,

    /// <summary>One <see cref="ClusteringPosterior"/> that holds them all.</summary>
    Posterior,

    /// <summary>One <see cref="ConcentrationPosterior"/>, where α has a gamma prior.</summary>
    Concentration,
}
