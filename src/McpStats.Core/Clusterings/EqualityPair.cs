using McpStats.Experiments;

namespace McpStats.Clusterings;

/// <summary>The posterior comparison of two groups, averaged over clusterings.</summary>
public abstract class EqualityPair : ResultRow
{
    private readonly EqualityFigures figures;

    private protected EqualityPair(in EqualityFigures figures)
        : base(figures.Analysis) => this.figures = figures;

    // PowerShell lists a subclass's properties first, so subclasses override these three to keep them in front.

    /// <summary>The label of the later group.</summary>
    public virtual string Group => figures.Group;

    /// <summary>The label of the earlier group.</summary>
    public virtual string Versus => figures.Versus;

    /// <summary>The posterior probability that the two are equal.</summary>
    public virtual double ProbabilityEqual => figures.ProbabilityEqual;

    /// <summary>The lower equal-tailed limit of the difference or ratio, for this pair alone.</summary>
    public double Lower => figures.Lower;

    /// <summary>The upper limit.</summary>
    public double Upper => figures.Upper;

    /// <summary>That Group's is greater than Versus's.</summary>
    public double ProbabilityGreater => figures.ProbabilityGreater;

    /// <summary>That it is less.</summary>
    public double ProbabilityLess => figures.ProbabilityLess;

    /// <summary>The standard error of ProbabilityEqual; 0 when it is exact.</summary>
    public double MonteCarloError => figures.MonteCarloError;

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method => figures.Method;

    /// <summary>The posterior probability between the limits.</summary>
    public double ConfidenceLevel => figures.ConfidenceLevel;

    /// <summary>What is compared: Mean or Variance.</summary>
    public string Quantity => this is VarianceEquality ? "Variance" : "Mean";

    /// <summary>The probability that the two are equal, before the data were seen.</summary>
    public double PriorProbabilityEqual => figures.PriorProbabilityEqual;

    /// <summary>
    /// The evidence for a difference: the prior odds of equality over its posterior odds. It is null where the prior
    /// leaves no doubt, as a list of candidate clusterings may.
    /// </summary>
    public double? BayesFactor =>
        PriorProbabilityEqual is > 0 and < 1 ? Odds(PriorProbabilityEqual) / Odds(ProbabilityEqual) : null;

    /// <summary>The scale of the analysis, such as Log; null for that of the data.</summary>
    public string? Transform => figures.Transform.Name();

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within => figures.Within;

    private protected bool IsOnLogScale => figures.Transform == Experiments.Transform.Log;

    private static double Odds(double probability) => probability / (1 - probability);
}
