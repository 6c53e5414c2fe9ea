using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;
using McpStats.Clusterings.Sampling;
using McpStats.Clusterings.Summaries;

namespace McpStats.Clusterings;

/// <summary>The posterior of the concentration α of a Dirichlet process, when α has a gamma prior.</summary>
public sealed class ConcentrationPosterior : ResultRow
{
    internal ConcentrationPosterior(Posterior posterior, GammaConcentrationPrior prior)
        : base(posterior.Analysis)
    {
        SolvedModel solved = posterior.Solved;
        ConcentrationMarginal alpha = new(prior, solved.Solution.Draws);
        PriorMean = Math.Exp(prior.LogMean);
        Estimate = alpha.Mean;
        Lower = alpha.Limit(posterior.Tail, -1);
        Upper = alpha.Limit(posterior.Tail, 1);
        MeanClusterCount = alpha.MeanClusterCount;
        MonteCarloError = solved.Solution.IsListed
            ? 0
            : Math.Sqrt(alpha.VarianceBetweenCounts / IndependentDraws(solved));
        Method = posterior.Method;
        ConfidenceLevel = posterior.ConfidenceLevel;
    }

    /// <summary>The mean of the gamma prior: its shape over its rate.</summary>
    public double PriorMean { get; }

    /// <summary>The posterior mean of α.</summary>
    public double Estimate { get; }

    /// <summary>The lower equal-tailed limit of α.</summary>
    public double Lower { get; }

    /// <summary>The upper one.</summary>
    public double Upper { get; }

    /// <summary>The posterior mean of the number of clusters, through which alone the data speak of α.</summary>
    public double MeanClusterCount { get; }

    /// <summary>The standard error of the Estimate; 0 when it is exact.</summary>
    public double MonteCarloError { get; }

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method { get; }

    /// <summary>The posterior probability between the limits.</summary>
    public double ConfidenceLevel { get; }

    private static double IndependentDraws(SolvedModel solved) =>
        Array.Find(solved.Traces, trace => trace.Quantity == Trace.ClusterCount)?.Convergence.EffectiveSize
        ?? solved.Solution.Draws.Length;
}
