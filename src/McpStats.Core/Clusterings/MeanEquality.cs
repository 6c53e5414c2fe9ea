namespace McpStats.Clusterings;

/// <summary>Whether two means are equal, and how far apart they are.</summary>
public sealed class MeanEquality : EqualityPair
{
    internal MeanEquality(in EqualityFigures figures)
        : base(figures)
    {
    }

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <inheritdoc/>
    public override double ProbabilityEqual => base.ProbabilityEqual;

    /// <summary>The posterior mean of the group's mean.</summary>
    public double GroupMean { get; internal init; }

    /// <summary>The same for the other group.</summary>
    public double VersusMean { get; internal init; }

    /// <summary>The posterior mean of the difference: GroupMean − VersusMean.</summary>
    public double Difference { get; internal init; }

    /// <summary>The difference that matters in practice, if one was given.</summary>
    public double? Threshold { get; internal init; }

    /// <summary>That the difference exceeds the Threshold; null without one.</summary>
    public double? ProbabilityAbove { get; internal init; }

    /// <summary>On the log scale, the ratio of the two geometric means; otherwise null.</summary>
    public double? Ratio => AsRatio(Difference);

    /// <summary>The lower limit of that ratio.</summary>
    public double? RatioLower => AsRatio(Lower);

    /// <summary>Its upper limit.</summary>
    public double? RatioUpper => AsRatio(Upper);

    private double? AsRatio(double difference) => IsOnLogScale ? Math.Exp(difference) : null;
}
