using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;

namespace McpStats.Clusterings;

/// <summary>
/// A posterior over clusterings, which gives each kind of row when it is asked for. It is for one thread.
/// </summary>
public sealed class ClusteringResults
{
    private readonly Posterior posterior;

    internal ClusteringResults(Posterior posterior) => this.posterior = posterior;

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method => posterior.Method;

    /// <summary>Each pair's probability of equality, and its difference or ratio.</summary>
    public IEnumerable<EqualityPair> Pairs() => new PairRows(posterior).All();

    /// <summary>The most probable clusterings, best first.</summary>
    public RankedClustering[] Clusterings() => ClusteringRows.Of(posterior);

    /// <summary>Each group's mean or variance.</summary>
    public AveragedGroup[] Groups() => new GroupRows(posterior).All();

    /// <summary>How well the chains agree; empty when the answer is exact.</summary>
    public ChainDiagnostic[] Diagnostics() => ChainRows.Diagnostics(posterior);

    /// <summary>The posterior of α; null unless it has a gamma prior.</summary>
    public ConcentrationPosterior? Concentration() =>
        posterior.Solved.Prior is GammaConcentrationPrior prior ? new ConcentrationPosterior(posterior, prior) : null;

    /// <summary>All of those in one row, with the densities and traces that plots need.</summary>
    public ClusteringPosterior Posterior() => new(posterior.Analysis)
    {
        Parameter = posterior.Quantity.ToString(),
        Method = Method,
        ConfidenceLevel = posterior.ConfidenceLevel,
        Pairs = Pairs().ToArray(),
        Clusterings = Clusterings(),
        Groups = Groups(),
        Diagnostics = Diagnostics(),
        Densities = posterior.Densities(),
        Traces = ChainRows.Points(posterior),
        Concentration = Concentration(),
    };
}
