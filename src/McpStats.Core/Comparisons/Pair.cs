using McpStats.Experiments;

namespace McpStats.Comparisons;

/// <summary>The comparison of two groups: the row of every interval and decision method.</summary>
/// <remarks>Choices are given as text, because ConvertTo-Json would write an enum as a number.</remarks>
public class Pair : ResultRow
{
    private readonly PairHeader header;
    private readonly PairFigures figures;

    internal Pair(in PairContent content)
        : base(content.Header.Family.Analysis)
    {
        header = content.Header;
        figures = content.Figures;
        PValue = content.PValue;
    }

    // PowerShell lists a subclass's properties first, so subclasses override the labels to keep them in front.

    /// <summary>The label of the later group.</summary>
    public virtual string Group => header.Labels[figures.Group];

    /// <summary>The label of the earlier group, or of the control.</summary>
    public virtual string Versus => header.Labels[figures.Versus];

    /// <summary>The method's estimate of the group's mean, which may be adjusted or shrunken.</summary>
    public double GroupMean => header.Means[figures.Group];

    /// <summary>The same for the other group.</summary>
    public double VersusMean => header.Means[figures.Versus];

    /// <summary>GroupMean − VersusMean.</summary>
    public double Difference => figures.Difference;

    /// <summary>That of the difference.</summary>
    public double StandardError => figures.StandardError;

    /// <summary>The number of standard errors that a difference must exceed.</summary>
    public double CriticalValue => figures.CriticalValue;

    /// <summary>The least significant difference, CriticalValue × StandardError.</summary>
    public double Margin => figures.Margin;

    /// <summary>The lower limit of the difference; null for a method that gives no interval.</summary>
    public double? Lower => figures.Lower;

    /// <summary>Its upper limit.</summary>
    public double? Upper => figures.Upper;

    /// <summary>Adjusted for the family; null for a method that has none.</summary>
    public double? PValue { get; }

    /// <summary>Whether the method finds that the two groups differ.</summary>
    public bool Significant => figures.Significant;

    /// <summary>The method's name, for people to read.</summary>
    public string Method => Family.Method!;

    /// <summary>Null for a rule that has no level.</summary>
    public double? ConfidenceLevel => Family.ConfidenceLevel;

    /// <summary>Those that the critical value rests on.</summary>
    public double DegreesOfFreedom => figures.DegreesOfFreedom;

    /// <summary>On the log scale, the ratio of the two geometric means; otherwise null.</summary>
    public double? Ratio => AsRatio(Difference);

    /// <summary>The lower limit of that ratio.</summary>
    public double? RatioLower => AsRatio(Lower);

    /// <summary>Its upper limit.</summary>
    public double? RatioUpper => AsRatio(Upper);

    /// <summary>The standard error of GroupMean alone; null if the method has none.</summary>
    public double? GroupStandardError => header.StandardErrors?[figures.Group];

    /// <summary>The same for VersusMean.</summary>
    public double? VersusStandardError => header.StandardErrors?[figures.Versus];

    /// <summary>What is compared: Mean, MeanRank or Proportion.</summary>
    public string Quantity => Family.Quantity.ToString();

    /// <summary>The scale of the means and differences, such as Log; null for that of the data.</summary>
    public string? Transform => Family.Transform.Name();

    /// <summary>Which differences the method looks for: TwoSided, Greater or Less.</summary>
    public string Alternative => Family.Alternative.ToString();

    /// <summary>The label of the control; null where all pairs are compared.</summary>
    public string? Control => Family.Control;

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within => Family.Within;

    internal PairFamily Family => header.Family;

    internal PairContent Content => new(header, figures, PValue);

    /// <summary>Whether the other pairs of this family may have other degrees of freedom.</summary>
    public bool HasOwnDegreesOfFreedom() => header.HasOwnDf;

    private double? AsRatio(double? difference) =>
        Family.Transform == Experiments.Transform.Log && difference is { } logRatio ? Math.Exp(logRatio) : null;
}
