using McpStats.Experiments;
using McpStats.Intervals.Hierarchy;

namespace McpStats.Intervals;

/// <summary>A parameter of the hierarchical model, with its interval.</summary>
public sealed class HierarchicalParameter : ResultRow
{
    private readonly Marginal marginal;

    internal HierarchicalParameter(GroupMeans means, string parameter, Marginal marginal, string method, double level)
        : base(means.Analysis)
    {
        this.marginal = marginal;
        Parameter = parameter;
        Method = method;
        ConfidenceLevel = level;
        Transform = means.Transform.Name();
        Within = means.Within;
    }

    /// <summary>
    /// Mu0, the centre of the true means; Sigma, the standard deviation within groups; or Tau, that of the true means.
    /// </summary>
    public string Parameter { get; }

    /// <summary>
    /// The posterior mean, which for Tau is infinite with three groups; under the robust prior, the median.
    /// </summary>
    public double Estimate => marginal.Estimate;

    /// <summary>The lower limit of the equal-tailed interval.</summary>
    public double Lower => marginal.Lower;

    /// <summary>Its upper limit.</summary>
    public double Upper => marginal.Upper;

    /// <summary>The method's name, for people to read.</summary>
    public string Method { get; }

    /// <summary>The posterior probability of the interval.</summary>
    public double ConfidenceLevel { get; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }

    /// <summary>The standard deviation that the less precise limit would show over many seeds; null if exact.</summary>
    public double? MonteCarloError => marginal.Error;

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; }
}
