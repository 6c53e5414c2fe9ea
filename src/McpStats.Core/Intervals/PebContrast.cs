using McpStats.Experiments;

namespace McpStats.Intervals;

/// <summary>A contrast of shrunken means, with its empirical Bayes interval.</summary>
public sealed class PebContrast : ResultRow
{
    internal PebContrast(GroupMeans means, string contrast, string method)
        : base(means.Analysis)
    {
        Contrast = contrast;
        Method = method;
        Transform = means.Transform.Name();
        Within = means.Within;
    }

    /// <summary>The contrast's name.</summary>
    public string Contrast { get; }

    /// <summary>The weighted sum of the shrunken means.</summary>
    public double Estimate { get; internal init; }

    /// <summary>The scale of its posterior.</summary>
    public double StandardError { get; internal init; }

    /// <summary>The number of standard errors that the estimate must exceed.</summary>
    public double CriticalValue { get; internal init; }

    /// <summary>CriticalValue × StandardError.</summary>
    public double Margin => CriticalValue * StandardError;

    /// <summary>The lower limit.</summary>
    public double Lower => Estimate - Margin;

    /// <summary>The upper limit.</summary>
    public double Upper => Estimate + Margin;

    /// <summary>Whether the estimate exceeds the margin in size.</summary>
    public bool Significant => Math.Abs(Estimate) > Margin;

    /// <summary>The method's name, for people to read.</summary>
    public string Method { get; }

    /// <summary>The level that holds for the method's family.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>The degrees of freedom that the critical value rests on.</summary>
    public double DegreesOfFreedom { get; internal init; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }

    /// <summary>The estimate before shrinking.</summary>
    public double ObservedEstimate { get; internal init; }

    /// <summary>The F of the model's test that the means are equal.</summary>
    public double FRatio { get; internal init; }

    /// <summary>The factor whose level By holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; }
}
