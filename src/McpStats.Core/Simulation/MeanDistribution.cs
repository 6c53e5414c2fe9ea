using McpStats.Numerics;

namespace McpStats.Simulation;

/// <summary>
/// The shape of true means that are drawn for each trial. Every shape is scaled alike: the variance among the k true
/// means, with the divisor k − 1, is on average the one that was asked for.
/// </summary>
public enum MeanDistribution
{
    /// <summary>Independent normal values, as most Bayesian methods assume.</summary>
    Normal,

    /// <summary>
    /// Independent values of Student's t on 3 degrees of freedom, so that a few groups stand far out.
    /// </summary>
    HeavyTailed,

    /// <summary>The last k / 2 groups, rounded down, share one mean, and the others share a lower one.</summary>
    TwoClusters,

    /// <summary>The last group stands above the others, which are equal.</summary>
    LoneWinner,
}

/// <summary>Draws true means of each shape.</summary>
internal static class MeanDistributions
{
    /// <summary>The fewest whole df at which Student's t has a variance to scale by.</summary>
    private const double HeavyTailDf = 3;

    /// <summary>The true mean of one of k groups, for means whose variance is 1.</summary>
    public static double Draw(this MeanDistribution shape, int group, int k, RandomStream random) => shape switch
    {
        MeanDistribution.Normal => random.NextNormal(),

        // Z / √(χ² / ν) has the variance ν / (ν − 2).
        MeanDistribution.HeavyTailed =>
            random.NextNormal() * Math.Sqrt((HeavyTailDf - 2) / random.NextChiSquare(HeavyTailDf)),
        MeanDistribution.TwoClusters => InTwoClusters(group, k, highCount: k / 2),
        _ => InTwoClusters(group, k, highCount: 1),
    };

    /// <summary>If m of k means stand at d and the rest at 0, their variance is d² m(k − m) / k(k − 1).</summary>
    private static double InTwoClusters(int group, int groupCount, int highCount)
    {
        int lowCount = groupCount - highCount;
        return group < lowCount ? 0 : Math.Sqrt(groupCount * (groupCount - 1.0) / highCount / lowCount);
    }
}
