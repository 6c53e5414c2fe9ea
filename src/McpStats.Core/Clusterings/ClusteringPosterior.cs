namespace McpStats.Clusterings;

/// <summary>
/// All the results of one analysis of clusterings, and what plots of them need. Every list holds flat rows, so that
/// JSON and CLIXML keep it whole.
/// </summary>
public sealed class ClusteringPosterior : ResultRow
{
    internal ClusteringPosterior(AnalysisName analysis)
        : base(analysis)
    {
    }

    /// <summary>What was compared: Mean or Variance.</summary>
    public string Parameter { get; internal init; } = "";

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The posterior probability of each interval.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>A row for each pair.</summary>
    public IReadOnlyList<EqualityPair> Pairs { get; internal init; } = [];

    /// <summary>The most probable clusterings, best first.</summary>
    public IReadOnlyList<RankedClustering> Clusterings { get; internal init; } = [];

    /// <summary>A row for each group.</summary>
    public IReadOnlyList<AveragedGroup> Groups { get; internal init; } = [];

    /// <summary>Empty when the answer is exact.</summary>
    public IReadOnlyList<ChainDiagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>
    /// The curves of the means, and then of their differences: all pairs up to 20 groups, and beyond that the
    /// neighbours in order of estimate. Empty for variances.
    /// </summary>
    public IReadOnlyList<DensityPoint> Densities { get; internal init; } = [];

    /// <summary>Empty when the answer is exact.</summary>
    public IReadOnlyList<TracePoint> Traces { get; internal init; } = [];

    /// <summary>The posterior of α; null unless it has a gamma prior.</summary>
    public ConcentrationPosterior? Concentration { get; internal init; }
}
