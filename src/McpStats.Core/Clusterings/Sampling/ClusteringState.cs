using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// A clustering that can be changed a group at a time, with each cluster's weight at one value of the scalar.
/// </summary>
internal sealed class ClusteringState(ClusterModel model, PartitionPrior prior)
{
    // Each has room for one cluster more than there are, which is the empty one that a group may start.
    private readonly Cluster[] clusters = new Cluster[model.GroupCount + 1];
    private readonly double[] logWeights = new double[model.GroupCount + 1];
    private readonly double[] logWeightsIfJoined = new double[model.GroupCount + 1];
    private readonly double[] logOdds = new double[model.GroupCount + 1];
    private readonly Cluster[] roomForGroups = new Cluster[model.GroupCount];
    private readonly Cluster[] roomForTotal = new Cluster[model.GroupCount];
    private int count;

    /// <summary>Each group's cluster, from 0 without gaps. After changing it, call <see cref="Refresh"/>.</summary>
    public int[] Labels { get; } = new int[model.GroupCount];

    public double Scalar { get; private set; }

    /// <summary>Each group as a cluster of one, at this value of the scalar.</summary>
    public Cluster[] Groups { get; private set; } = [];

    public ReadOnlySpan<Cluster> Clusters => clusters.AsSpan(0, count);

    /// <summary>
    /// The log of prior × likelihood, given the scalar. It is summed afresh, so that a clustering always gets the same
    /// digits. Otherwise ranks would tell apart, by their rounding alone, chains that rest on the same clustering.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double LogTotal(Pattern pattern)
    {
        double sum = prior.OfCount[pattern.ClusterCount];
        foreach (Cluster cluster in pattern.Pool(Groups, roomForTotal))
        {
            sum += LogWeight(cluster);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogWeight(in Cluster cluster) => prior.OfSize[cluster.Size] + model.LogWeight(cluster, Scalar);

    /// <summary>
    /// The log odds of two clusters against their union, with which there are so many clusters in all.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double LogOddsOfSplit(in Cluster first, in Cluster second, int countIfMerged)
    {
        double ofClusters = LogWeight(first) + LogWeight(second) - LogWeight(first.With(second));
        return ofClusters + prior.OfCount[countIfMerged + 1] - prior.OfCount[countIfMerged];
    }

    public void Load(Pattern pattern, double scalar)
    {
        pattern.ToArray().CopyTo(Labels, 0);
        Refresh(scalar);
    }

    /// <summary>Pools the clusters afresh, which also clears the rounding that moves have left.</summary>
    [MethodImpl(Compile.Hot)]
    public void Refresh(double scalar)
    {
        Scalar = scalar;
        Groups = model.Groups(scalar, roomForGroups);
        Array.Clear(clusters, 0, clusters.Length);
        count = 0;
        for (int group = 0; group < Labels.Length; group++)
        {
            int cluster = Labels[group];
            clusters[cluster] = clusters[cluster].With(Groups[group]);
            count = Math.Max(count, cluster + 1);
        }

        for (int cluster = 0; cluster < count; cluster++)
        {
            logWeights[cluster] = LogWeight(clusters[cluster]);
        }
    }

    /// <summary>
    /// Takes a group out, and gives the log odds of its joining each cluster or, last, of its starting one. Its label
    /// then says where it came from. <see cref="Place"/> must follow.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public Span<double> Lift(int group)
    {
        double logWeightAtHome = logWeights[Labels[group]];
        int home = Remove(group);
        Labels[group] = home;
        clusters[count] = default;
        logWeights[count] = 0;
        Cluster lifted = Groups[group];
        for (int cluster = 0; cluster <= count; cluster++)
        {
            logWeightsIfJoined[cluster] = cluster == home ? logWeightAtHome : LogWeight(clusters[cluster].With(lifted));
            logOdds[cluster] = logWeightsIfJoined[cluster] - logWeights[cluster];
        }

        logOdds[count] += prior.OfCount[count + 1] - prior.OfCount[count];
        return logOdds.AsSpan(0, count + 1);
    }

    /// <summary>Puts the group that was lifted into a cluster.</summary>
    [MethodImpl(Compile.Hot)]
    public void Place(int group, int cluster)
    {
        Labels[group] = cluster;
        clusters[cluster] = clusters[cluster].With(Groups[group]);
        logWeights[cluster] = logWeightsIfJoined[cluster];
        count = Math.Max(count, cluster + 1);
    }

    /// <summary>Joins two clusters. The last cluster takes the number that falls free.</summary>
    public void Merge(int first, int second)
    {
        int freed = Math.Max(first, second);
        Relabel(freed, Math.Min(first, second));
        Relabel(count - 1, freed);
        Refresh(Scalar);
    }

    /// <summary>
    /// Returns the number of the cluster that the group has left, which is that of the empty one if it was alone.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Remove(int group)
    {
        int home = Labels[group];
        if (clusters[home].Size > 1)
        {
            clusters[home] = clusters[home].TryRemove(Groups[group], out Cluster rest) ? rest : PoolWithout(group);
            logWeights[home] = LogWeight(clusters[home]);
            return home;
        }

        // The last cluster fills the gap.
        count--;
        clusters[home] = clusters[count];
        logWeights[home] = logWeights[count];
        Relabel(count, home);
        return count;
    }

    [MethodImpl(Compile.Hot)]
    private void Relabel(int from, int to)
    {
        foreach (ref int label in Labels.AsSpan())
        {
            label = label == from ? to : label;
        }
    }

    [MethodImpl(Compile.Hot)]
    private Cluster PoolWithout(int group)
    {
        Cluster rest = default;
        for (int other = 0; other < Labels.Length; other++)
        {
            if (Labels[other] == Labels[group] && other != group)
            {
                rest = rest.With(Groups[other]);
            }
        }

        return rest;
    }
}
