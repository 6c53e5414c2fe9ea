namespace McpStats.Clusterings;

/// <summary>All the results of one analysis of clusterings, and what plots of them need. Every list holds flat rows, so that JSON and CLIXML keep it whole.</summary>
public sealed class ClusteringPosterior : ResultRow
{
    internal ClusteringPosterior(AnalysisName analysis)
        : base(analysis)
    {
    }

    /// <summary>What was compared: Mean or Variance.</summary>
    public string Parameter { get; internal init; } = "";

    public string Method { get; internal init; } = "";

    public double ConfidenceLevel { get; internal init; }

    public IReadOnlyList<EqualityPair> Pairs { get; internal init; } = [];

    public IReadOnlyList<RankedClustering> Clusterings { get; internal init; } = [];

    public IReadOnlyList<AveragedGroup> Groups { get; internal init; } = [];

    /// <summary>Empty when the answer is exact.</summary>
    public IReadOnlyList<ChainDiagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>Curves of each mean, then of differences: all pairs up to 20 groups, and beyond that neighbours in order of estimate. Empty for variances.</summary>
    public IReadOnlyList<DensityPoint> Densities { get; internal init; } = [];

    /// <summary>Empty when the answer is exact.</summary>
    public IReadOnlyList<TracePoint> Traces { get; internal init; } = [];
}

/// <summary>A point on the posterior density of a mean, or of a difference of means.</summary>
public sealed class DensityPoint
{
    public DensityPoint(string group, string? versus, double value, double density, double? bestDensity) =>
        (Group, Versus, Value, Density, BestDensity) = (group, versus, value, density, bestDensity);

    public string Group { get; }

    /// <summary>Null on the curve of a mean.</summary>
    public string? Versus { get; }

    public double Value { get; }

    /// <summary>Averaged over clusterings. For a difference its area is 1 − ProbabilityEqual, and the rest is the spike at zero.</summary>
    public double Density { get; }

    /// <summary>A mean's density under the most probable clustering; null for a difference.</summary>
    public double? BestDensity { get; }
}

/// <summary>A monitored quantity at one iteration of one chain.</summary>
public sealed class TracePoint
{
    public TracePoint(string quantity, int chain, int iteration, double value) => (Quantity, Chain, Iteration, Value) = (quantity, chain, iteration, value);

    public string Quantity { get; }

    /// <summary>From 1.</summary>
    public int Chain { get; }

    /// <summary>Counted from the end of the burn-in.</summary>
    public int Iteration { get; }

    public double Value { get; }
}
