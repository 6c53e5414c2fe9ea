using MathNet.Numerics;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings;

/// <summary>What a Dirichlet process prior says of the two extreme clusterings, by Antoniak's formula.</summary>
public sealed class DirichletPrior : ResultRow
{
    private DirichletPrior(int groupCount, double concentration)
        : base(default)
    {
        GroupCount = groupCount;
        Concentration = concentration;
    }

    /// <summary>k.</summary>
    public int GroupCount { get; }

    /// <summary>α.</summary>
    public double Concentration { get; }

    /// <summary>The probability that all the groups form one cluster.</summary>
    public double AllEqualProbability => Math.Exp(LogAllEqual(GroupCount, Concentration));

    /// <summary>The probability that each group stands alone.</summary>
    public double AllDistinctProbability => Math.Exp(LogAllDistinct(GroupCount, Concentration));

    /// <summary>
    /// The Bell number, which counts the clusterings. It is exact up to 22 groups, and infinite beyond 218.
    /// </summary>
    public double HypothesisCount => ClusteringCounts.BellNumber(GroupCount);

    /// <summary>Its logarithm, which is finite for any number of groups.</summary>
    public double Log10HypothesisCount => ClusteringCounts.LogBellNumber(GroupCount) / Math.Log(10);

    /// <summary>
    /// The prior with the first of these that is given. With none, all equal and all distinct are equally likely, and
    /// α^(k−1) = (k − 1)!.
    /// </summary>
    /// <exception cref="McpStatsException">A value is out of range.</exception>
    public static DirichletPrior Of(
        int groupCount, double? concentration = null, double? allEqual = null, double? allDistinct = null)
    {
        int k = Require.GroupCount(groupCount);
        if (concentration is { } alpha)
        {
            return new DirichletPrior(k, Require.ModeratePositive(alpha, nameof(Concentration)));
        }

        // The log of minus a log probability is nearly linear in log α, so each search is short.
        if (allEqual is { } equal)
        {
            double target = Math.Log(RequireProbability(equal, nameof(AllEqualProbability)));
            double logAlpha = Roots.OfIncreasing(x => Math.Log(LogAllEqual(k, Math.Exp(x)) / target), 0, 1);
            return new DirichletPrior(k, Math.Exp(logAlpha));
        }

        if (allDistinct is { } distinct)
        {
            double target = Math.Log(RequireProbability(distinct, nameof(AllDistinctProbability)));
            double logReciprocal = Roots.OfIncreasing(x => Math.Log(LogAllDistinct(k, Math.Exp(-x)) / target), 0, 1);
            return new DirichletPrior(k, Math.Exp(-logReciprocal));
        }

        return new DirichletPrior(k, Math.Exp(SpecialFunctions.FactorialLn(k - 1) / (k - 1)));
    }

    internal static double RequireProbability(double value, string name) =>
        Require.ModeratePositive(Require.Probability(value, name), name);

    /// <summary>Each further group joins the i before it with the probability i / (i + α).</summary>
    private static double LogAllEqual(int groupCount, double alpha) =>
        -Enumerable.Range(1, groupCount - 1).Sum(i => Elementary.Log1p(alpha / i));

    /// <summary>Each further group starts a cluster with the probability α / (i + α).</summary>
    private static double LogAllDistinct(int groupCount, double alpha) =>
        -Enumerable.Range(1, groupCount - 1).Sum(i => Elementary.Log1p(i / alpha));
}
