using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Intervals;

/// <summary>A short way to call <see cref="TukeyIntervals"/> on means that are in hand.</summary>
public static class Tukey
{
    /// <summary>An interval and an adjusted p-value for every pair, each made as it is enumerated.</summary>
    public static IEnumerable<Pair> Intervals(GroupMeans means, double confidenceLevel = 0.95) =>
        new TukeyIntervals { ConfidenceLevel = Require.ConfidenceLevel(confidenceLevel) }.Tabulate(means).Rows();
}
