using McpStats.Experiments;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>The data and levels that the hierarchical models cannot take.</summary>
internal static class HierarchicalLimits
{
    /// <summary>Beyond this F, the squares of the standardized means would overflow.</summary>
    private const double LargestFRatio = 1e200;

    /// <summary>With fewer groups, the posterior of τ cannot be normalized.</summary>
    public static void RequireSomethingToShrink(RotatedMeans means, HierarchicalPrior prior)
    {
        int k = means.Values.Length;
        if (prior == HierarchicalPrior.Robust && k < 4)
        {
            throw new McpStatsException(
                "TooFewGroups",
                $"The robust prior needs at least four groups to learn how far they spread, and there are {k}.",
                UseTukey())
            {
                Target = k,
            };
        }

        if (k < 3)
        {
            throw new McpStatsException(
                "TooFewGroups",
                "The hierarchical model needs at least three groups to learn how far they spread, and there are two.",
                UseTukey())
            {
                Target = k,
            };
        }

        double unit = Math.Sqrt(means.Error.MeanSquare);
        double f = means.Values.Select((value, i) => means.Counts[i] * Square(value / unit)).Sum() / (k - 1);
        if (!(f < LargestFRatio))
        {
            throw new McpStatsException(
                "NoVariation",
                "The variation within groups is nothing beside that between them (F is above 1e200), "
                + "so there is nothing to shrink.",
                UseTukey());
        }
    }

    /// <param name="df">Those of the posterior of σ.</param>
    public static void RequireVariance(int groupCount, double df)
    {
        if (df <= 2)
        {
            throw new McpStatsException(
                "NoErrorDegreesOfFreedom",
                $"With {groupCount} groups and one degree of freedom for error, "
                + "the differences have no finite posterior variance.",
                $"Ask for each group's own interval, or use {Mention.Procedure(nameof(TukeyIntervals))}.");
        }
    }

    public static void RequireDrawnLevel(double level) => Require.That(
        Math.Min(level, 1 - level) > 0.99e-5,
        "ConfidenceLevel",
        "from 0.00001 to 0.99999 for hierarchical intervals whose limits are simulated",
        level);

    private static Phrase UseTukey() => $"Use {Mention.Procedure(nameof(TukeyIntervals))}.";
}
