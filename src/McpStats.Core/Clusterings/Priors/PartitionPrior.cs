using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Priors;

/// <summary>
/// A prior that is a product: one factor for the size of each cluster, and one for their number. That is the form
/// which the recursions and the sampler need. Both factors are held as logarithms.
/// </summary>
internal abstract class PartitionPrior(int groupCount, bool isContiguous) : IClusteringPrior
{
    public abstract string Name { get; }

    /// <summary>Whether only the clusterings that are runs of the sorted groups are allowed.</summary>
    public bool IsContiguous => isContiguous;

    /// <summary>If not, <see cref="OfCount"/> is a constant, and the exact engines need not count clusters.</summary>
    public virtual bool DependsOnCount => false;

    /// <summary>By the number of groups in a cluster.</summary>
    public double[] OfSize { get; private set; } = [];

    /// <summary>By the number of clusters. The entry for none repeats that for one.</summary>
    public double[] OfCount { get; private set; } = [];

    public double AllEqualProbability => Math.Exp(OfCount[1] + OfSize[groupCount]);

    protected int GroupCount => groupCount;

    public double LogProbability(Pattern pattern)
    {
        var sizes = new int[pattern.ClusterCount];
        for (int group = 0; group < groupCount; group++)
        {
            sizes[pattern[group]]++;
        }

        return OfCount[sizes.Length] + sizes.Sum(size => OfSize[size]);
    }

    public Func<int, int, double> PairProbabilities(int[] order)
    {
        if (!IsContiguous)
        {
            double ofAnyPair = PairProbability();
            return (_, _) => ofAnyPair;
        }

        var ranks = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            ranks[order[rank]] = rank;
        }

        Func<int, int, double> ofRanks = RunProbabilities();
        return (i, j) => ofRanks(Math.Min(ranks[i], ranks[j]), Math.Max(ranks[i], ranks[j]));
    }

    /// <summary>That two groups share a cluster, where all clusterings are allowed.</summary>
    protected abstract double PairProbability();

    /// <summary>
    /// That the groups at a lower and a higher rank share a run, where the clusterings are contiguous.
    /// </summary>
    protected abstract Func<int, int, double> RunProbabilities();

    /// <summary>A constructor calls this with the logs of its two factors.</summary>
    protected void Tabulate(Func<int, double> ofSize, Func<int, double> ofCount)
    {
        OfSize = [0, .. Enumerable.Range(1, groupCount).Select(ofSize)];
        OfCount = [ofCount(1), .. Enumerable.Range(1, groupCount).Select(ofCount)];
    }
}
