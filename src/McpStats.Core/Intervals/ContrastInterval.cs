namespace McpStats.Intervals;

/// <summary>The estimate of a contrast, with its interval.</summary>
public sealed class ContrastInterval : ResultRow
{
    internal ContrastInterval(AnalysisName analysis, string contrast, string method)
        : base(analysis) => (Contrast, Method) = (contrast, method);

    public string Contrast { get; }

    public double Estimate { get; internal init; }

    public double StandardError { get; internal init; }

    public double CriticalValue { get; internal init; }

    public double Margin => CriticalValue * StandardError;

    public double Lower => Estimate - Margin;

    public double Upper => Estimate + Margin;

    /// <summary>Adjusted for the method's family.</summary>
    public double PValue { get; internal init; }

    public bool Significant => Math.Abs(Estimate) > Margin;

    public string Method { get; }

    public double ConfidenceLevel { get; internal init; }

    public double DegreesOfFreedom { get; internal init; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; internal init; }
}
