using McpStats.Comparisons;

namespace McpStats.Intervals.Hierarchy;

/// <summary>What the intervals of the pairs are made from under either prior, in units of s.</summary>
/// <param name="Shifts">E(μᵢ − yᵢ).</param>
/// <param name="Variance">Var(μᵢ − μⱼ).</param>
/// <param name="MeanVariance">Var(μᵢ).</param>
internal sealed record ShrunkenPairs(
    double[] Shifts,
    Func<int, int, double> Variance,
    Func<int, double> MeanVariance,
    double CriticalValue,
    double DegreesOfFreedom)
{
    public Func<PairContent, Pair>? CreateRow { get; init; }
}
