using MathNet.Numerics;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings;

/// <summary>What a Dirichlet process prior says of the two extreme clusterings, by Antoniak's formula.</summary>
public sealed class DirichletPrior : ResultRow
{
    private DirichletPrior(int groupCount, double concentration)
        : base(default) => (GroupCount, Concentration) = (groupCount, concentration);

    public int GroupCount { get; }

    /// <summary>α.</summary>
    public double Concentration { get; }

    public double AllEqualProbability => Math.Exp(-Surprise(GroupCount, Concentration, 1));

    public double AllDistinctProbability => Math.Exp(-Surprise(GroupCount, Concentration, -1));

    /// <summary>The number of clusterings: the Bell number. Exact up to 22 groups, and infinite beyond 218, where a double ends.</summary>
    public double HypothesisCount
    {
        get
        {
            // Bell's triangle: a row starts with the end of the last, and each entry adds the one above its neighbour.
            double[] row = [1];
            while (row.Length < GroupCount && double.IsFinite(row[row.Length - 1]))
            {
                double entry = row[row.Length - 1];
                row = [entry, .. row.Select(above => entry += above)];
            }

            return row[row.Length - 1];
        }
    }

    public double Log10HypothesisCount => PartitionPrior.LogClusteringCount(GroupCount, contiguous: false) / Math.Log(10);

    /// <summary>From whichever is given. With none, all equal and all distinct are equally likely: α^(k−1) = (k − 1)!.</summary>
    public static DirichletPrior Of(int groupCount, double? concentration = null, double? allEqual = null, double? allDistinct = null)
    {
        Require.GroupCount(groupCount);
        return new DirichletPrior(
            groupCount,
            concentration is { } alpha ? Require.ModeratePositive(alpha, nameof(Concentration))
            : allEqual is { } equal ? Solve(groupCount, RequireProbability(equal, nameof(AllEqualProbability)), 1)
            : allDistinct is { } distinct ? Solve(groupCount, RequireProbability(distinct, nameof(AllDistinctProbability)), -1)
            : Math.Exp(SpecialFunctions.FactorialLn(groupCount - 1) / (groupCount - 1)));
    }

    internal static double RequireProbability(double value, string name) => Require.ModeratePositive(Require.Probability(value, name), name);

    /// <summary>−log of the probability that all are equal, Σ log(1 + α/i), or with a <paramref name="power"/> of −1 that all are distinct.</summary>
    private static double Surprise(int groupCount, double concentration, int power) =>
        Enumerable.Range(1, groupCount - 1).Sum(i => Elementary.Log1p(power > 0 ? concentration / i : i / concentration));

    private static double Solve(int groupCount, double probability, int power) =>
        Math.Exp(power * Roots.OfIncreasing(x => Math.Log(Surprise(groupCount, Math.Exp(power * x), power) / -Math.Log(probability)), 0, 1));
}
