using McpStats.Experiments;

namespace McpStats.Decisions;

/// <summary>A contrast as a Bayes decision rule judges it. There is no interval, p-value or level.</summary>
public sealed class ContrastDecision : ResultRow
{
    internal ContrastDecision(GroupMeans means, string contrast, string method)
        : base(means.Analysis)
    {
        Contrast = contrast;
        Method = method;
        Transform = means.Transform.Name();
        Within = means.Within;
    }

    /// <summary>The contrast's name.</summary>
    public string Contrast { get; }

    /// <summary>The weighted sum of the means.</summary>
    public double Estimate { get; internal init; }

    /// <summary>The standard error of the estimate.</summary>
    public double StandardError { get; internal init; }

    /// <summary>The number of standard errors that the estimate must exceed.</summary>
    public double CriticalValue { get; internal init; }

    /// <summary>CriticalValue × StandardError.</summary>
    public double Margin => CriticalValue * StandardError;

    /// <summary>Greater or Less than zero, or Undecided.</summary>
    public string Decision => Verdicts.OfSign(Estimate, Significant).ToString();

    /// <summary>Whether the estimate exceeds the margin in size.</summary>
    public bool Significant => Math.Abs(Estimate) > Margin;

    /// <summary>The method's name, for people to read.</summary>
    public string Method { get; }

    /// <summary>The degrees of freedom that the critical value rests on.</summary>
    public double DegreesOfFreedom { get; internal init; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }

    /// <summary>The loss from a wrong decision over that from a missed one.</summary>
    public double LossRatio { get; internal init; }

    /// <summary>γ², given or estimated; null for Waller-Duncan, which averages over it.</summary>
    public double? VarianceRatio { get; internal init; }

    /// <summary>The F of the model's test that the means are equal.</summary>
    public double FRatio { get; internal init; }

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; }
}
