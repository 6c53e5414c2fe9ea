namespace McpStats.Clusterings;

/// <summary>The posterior comparison of two groups, averaged over clusterings.</summary>
public abstract class EqualityPair : ResultRow
{
    private readonly EqualityFigures figures;

    private protected EqualityPair(in EqualityFigures figures)
        : base(figures.Analysis) => this.figures = figures;

    // PowerShell lists a subclass's properties first, so subclasses override these three to keep them in front.
    public virtual string Group => figures.Group;

    public virtual string Versus => figures.Versus;

    public virtual double ProbabilityEqual => figures.ProbabilityEqual;

    /// <summary>The equal-tailed limit of the difference or ratio, for this pair alone.</summary>
    public double Lower => figures.Lower;

    public double Upper => figures.Upper;

    /// <summary>That Group's is greater than Versus's.</summary>
    public double ProbabilityGreater => figures.ProbabilityGreater;

    public double ProbabilityLess => figures.ProbabilityLess;

    /// <summary>The standard error of ProbabilityEqual; 0 when it is exact.</summary>
    public double MonteCarloError => figures.MonteCarloError;

    public string Method => figures.Method;

    public double ConfidenceLevel => figures.ConfidenceLevel;

    /// <summary>What is compared: Mean or Variance.</summary>
    public string Quantity => this is VarianceEquality ? "Variance" : "Mean";
}

/// <summary>Whether two means are equal, and how far apart they are.</summary>
public sealed class MeanEquality : EqualityPair
{
    internal MeanEquality(in EqualityFigures figures)
        : base(figures)
    {
    }

    public override string Group => base.Group;

    public override string Versus => base.Versus;

    public override double ProbabilityEqual => base.ProbabilityEqual;

    public double GroupMean { get; internal init; }

    public double VersusMean { get; internal init; }

    /// <summary>The posterior mean of the difference: GroupMean − VersusMean.</summary>
    public double Difference { get; internal init; }

    public double? Threshold { get; internal init; }

    /// <summary>That the difference exceeds the Threshold; null without one.</summary>
    public double? ProbabilityAbove { get; internal init; }
}

/// <summary>Whether two variances are equal, and their ratio.</summary>
public sealed class VarianceEquality : EqualityPair
{
    internal VarianceEquality(in EqualityFigures figures)
        : base(figures)
    {
    }

    public override string Group => base.Group;

    public override string Versus => base.Versus;

    public override double ProbabilityEqual => base.ProbabilityEqual;

    /// <summary>1 over the posterior mean of the precision.</summary>
    public double GroupVariance { get; internal init; }

    public double VersusVariance { get; internal init; }

    public double Ratio => GroupVariance / VersusVariance;
}

internal readonly record struct EqualityFigures(
    AnalysisName Analysis,
    string Group,
    string Versus,
    double ProbabilityEqual,
    double Lower,
    double Upper,
    double ProbabilityGreater,
    double ProbabilityLess,
    double MonteCarloError,
    string Method,
    double ConfidenceLevel);
