namespace McpStats.Clusterings.Priors;

/// <summary>Every clustering is equally likely.</summary>
internal sealed class UniformPrior : PartitionPrior
{
    public UniformPrior(int groupCount, bool contiguous)
        : base(groupCount, contiguous)
    {
        double logTotal = ClusteringCounts.LogCount(groupCount, contiguous);
        Tabulate(_ => 0, _ => -logTotal);
    }

    public override string Name => "uniform prior";

    /// <summary>The clusterings that join two groups are those of k − 1, with the two as one.</summary>
    protected override double PairProbability() =>
        Math.Exp(ClusteringCounts.LogBellNumber(GroupCount - 1) - ClusteringCounts.LogBellNumber(GroupCount));

    /// <summary>Each gap between neighbours is cut with the probability ½.</summary>
    protected override Func<int, int, double> RunProbabilities() => (low, high) => Math.Pow(0.5, high - low);
}
