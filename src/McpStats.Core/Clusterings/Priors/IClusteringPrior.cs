using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Priors;

/// <summary>A prior on the clusterings of k groups.</summary>
internal interface IClusteringPrior
{
    /// <summary>What the rows' Method calls it.</summary>
    string Name { get; }

    double LogProbability(Pattern pattern);

    /// <summary>The prior probability that two groups share a cluster, as a function of the two.</summary>
    /// <param name="order">
    /// The groups from the least estimate to the greatest, which contiguous clusterings follow.
    /// </param>
    Func<int, int, double> PairProbabilities(int[] order);
}
