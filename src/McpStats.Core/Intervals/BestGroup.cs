using McpStats.Experiments;

namespace McpStats.Intervals;

/// <summary>One group against the best of the others.</summary>
public sealed class BestGroup : ResultRow
{
    private readonly Transform transform;

    internal BestGroup(GroupMeans means, int group, int rival, Best best, string method)
        : base(means.Analysis)
    {
        transform = means.Transform;
        Group = means.Labels[group];
        Mean = means.Origin + means.Centred[group];
        Difference = means.Centred[group] - means.Centred[rival];
        BestOther = means.Labels[rival];
        StandardError = means.StandardError(group, rival);
        Best = best.ToString();
        Method = method;
        DegreesOfFreedom = means.CommonDf;
        Within = means.Within;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>Its mean on the scale of the analysis, adjusted for the design.</summary>
    public double Mean { get; }

    /// <summary>Mean less the best of the other means.</summary>
    public double Difference { get; }

    /// <summary>The lower limit of the true difference. It is never above zero.</summary>
    public double Lower { get; internal init; }

    /// <summary>Its upper limit. It is never below zero.</summary>
    public double Upper { get; internal init; }

    /// <summary>False if the data show that some other group is better.</summary>
    public bool CouldBeBest { get; internal init; }

    /// <summary>The label of the other group whose mean is the best.</summary>
    public string BestOther { get; }

    /// <summary>That of the difference from BestOther.</summary>
    public double StandardError { get; }

    /// <summary>Dunnett's one-sided value with this group as the control.</summary>
    public double CriticalValue { get; internal init; }

    /// <summary>Which mean is the best: Highest or Lowest.</summary>
    public string Best { get; }

    /// <summary>The method's name, for people to read.</summary>
    public string Method { get; }

    /// <summary>The level at which all the intervals hold together.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>Those that the critical value rests on.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The mean on the scale of the data: transformed back, if it was transformed.</summary>
    public double OriginalMean => transform.Undo(Mean);

    /// <summary>On the log scale, the ratio of the geometric mean to the best of the others; otherwise null.</summary>
    public double? Ratio => AsRatio(Difference);

    /// <summary>The lower limit of that ratio.</summary>
    public double? RatioLower => AsRatio(Lower);

    /// <summary>Its upper limit.</summary>
    public double? RatioUpper => AsRatio(Upper);

    /// <summary>The scale of the means and differences, such as Log; null for that of the data.</summary>
    public string? Transform => transform.Name();

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; }

    private double? AsRatio(double difference) => transform == Experiments.Transform.Log ? Math.Exp(difference) : null;
}
