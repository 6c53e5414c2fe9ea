using McpStats.Experiments;

namespace McpStats.Clusterings;

/// <summary>
/// What the pairs of means and of variances both hold. <see cref="EqualityPair"/> describes each figure.
/// </summary>
internal readonly record struct EqualityFigures(AnalysisName Analysis, string Group, string Versus)
{
    public required double ProbabilityEqual { get; init; }

    public required double PriorProbabilityEqual { get; init; }

    public required double Lower { get; init; }

    public required double Upper { get; init; }

    public required double ProbabilityGreater { get; init; }

    public required double ProbabilityLess { get; init; }

    public required double MonteCarloError { get; init; }

    public required string Method { get; init; }

    public required double ConfidenceLevel { get; init; }

    public required Transform Transform { get; init; }

    public required string? Within { get; init; }
}
