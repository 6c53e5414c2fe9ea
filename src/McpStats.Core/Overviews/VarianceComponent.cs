using McpStats.Experiments;

namespace McpStats.Overviews;

/// <summary>The variance that one source adds to an observation.</summary>
public sealed class VarianceComponent : ResultRow
{
    internal VarianceComponent(Experiment experiment, string source, double variance, double total)
        : base(experiment.Analysis)
    {
        Source = source;
        Variance = variance;
        Share = variance / total;
        Transform = experiment.Transform.Name();
    }

    /// <summary>The random term, or Error.</summary>
    public string Source { get; }

    /// <summary>The estimate, which is never below zero.</summary>
    public double Variance { get; }

    /// <summary>Its square root, in the units of the data.</summary>
    public double StandardDeviation => Math.Sqrt(Variance);

    /// <summary>Its share of the sum of all the variances, from 0 to 1.</summary>
    public double Share { get; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }
}
