using McpStats.Experiments;
using McpStats.Intervals.Hierarchy;

namespace McpStats.Intervals;

/// <summary>
/// A group's mean, shrunk by the hierarchical model, with an interval that holds for this group alone.
/// </summary>
public sealed class HierarchicalMean : ResultRow
{
    private readonly Marginal marginal;

    internal HierarchicalMean(GroupMeans means, int group, GroupPosterior posterior, string method, double level)
        : base(means.Analysis)
    {
        marginal = posterior.Mean.OnOwnDf(means.Mean(group), means.CommonDf, level).Plus(means.Origin);
        ProbabilityHighest = posterior.ProbabilityHighest;
        ProbabilityLowest = posterior.ProbabilityLowest;
        Group = means.Labels[group];
        Mean = means.Origin + means.Centred[group];
        Method = method;
        ConfidenceLevel = level;
        Transform = means.Transform.Name();
        Within = means.Within;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>The mean before shrinking, adjusted if there is a design.</summary>
    public double Mean { get; }

    /// <summary>The posterior mean.</summary>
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

    /// <summary>The posterior probability that this group's true mean is the highest of all.</summary>
    public double ProbabilityHighest { get; }

    /// <summary>The posterior probability that it is the lowest.</summary>
    public double ProbabilityLowest { get; }

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; }
}
