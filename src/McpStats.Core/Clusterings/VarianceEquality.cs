namespace McpStats.Clusterings;

/// <summary>Whether two variances are equal, and their ratio.</summary>
public sealed class VarianceEquality : EqualityPair
{
    internal VarianceEquality(in EqualityFigures figures)
        : base(figures)
    {
    }

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <inheritdoc/>
    public override double ProbabilityEqual => base.ProbabilityEqual;

    /// <summary>1 over the posterior mean of the precision.</summary>
    public double GroupVariance { get; internal init; }

    /// <summary>The same for the other group.</summary>
    public double VersusVariance { get; internal init; }

    /// <summary>GroupVariance / VersusVariance.</summary>
    public double Ratio => GroupVariance / VersusVariance;
}
