using MathNet.Numerics;

namespace McpStats.Clusterings.Priors;

/// <summary>
/// The number of clusters less 1 is beta-binomial(k − 1; 1, k), and the clusterings with each number share its
/// probability evenly.
/// </summary>
internal sealed class BetaBinomialPrior : PartitionPrior
{
    /// <summary>By the number of clusters, the log of the number of such clusterings.</summary>
    private readonly double[] logCounts;

    public BetaBinomialPrior(int groupCount, bool contiguous)
        : base(groupCount, contiguous)
    {
        logCounts = contiguous ? [] : ClusteringCounts.LogStirlingNumbers(groupCount);

        // A contiguous clustering is one choice of the gaps to cut.
        Tabulate(_ => 0, count => LogOfOneChoice(count) + (contiguous ? 0 : LogChoices(count) - logCounts[count]));
    }

    public override string Name => "beta-binomial prior";

    public override bool DependsOnCount => true;

    /// <summary>Of the S(k, c) clusterings with c clusters, S(k − 1, c) join the two.</summary>
    protected override double PairProbability()
    {
        double[] logJoining = ClusteringCounts.LogStirlingNumbers(GroupCount - 1);
        return Enumerable.Range(1, GroupCount - 1).Sum(count => Math.Exp(OfCount[count] + logJoining[count]));
    }

    /// <summary>
    /// Each gap is cut with one probability p ~ Beta(1, k), so d gaps all hold with E (1 − p)ᵈ = k / (k + d).
    /// </summary>
    protected override Func<int, int, double> RunProbabilities() =>
        (low, high) => (double)GroupCount / (GroupCount + high - low);

    private double LogChoices(int count) => SpecialFunctions.BinomialLn(GroupCount - 1, count - 1);

    private double LogOfOneChoice(int count) =>
        Math.Log(GroupCount) + SpecialFunctions.BetaLn(count, 2 * GroupCount - count);
}
