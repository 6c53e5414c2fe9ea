using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Models;

/// <summary>A clustering that can be changed a group at a time, with the weight of each cluster at one value of the scalar.</summary>
internal sealed class Partition(ClusterModel model, PartitionPrior prior)
{
    private readonly Cluster[] clusters = new Cluster[model.GroupCount + 1];
    private readonly double[] logWeights = new double[model.GroupCount + 1];
    private readonly double[] logWeightsIfJoined = new double[model.GroupCount + 1];
    private readonly double[] logOdds = new double[model.GroupCount + 1];
    private int count;

    /// <summary>Each group's cluster, from 0 without gaps. After changing it, call <see cref="Refresh"/>.</summary>
    public int[] Labels { get; } = new int[model.GroupCount];

    public double Scalar { get; private set; }

    public Cluster[] Groups { get; private set; } = [];

    public ReadOnlySpan<Cluster> Clusters => clusters.AsSpan(0, count);

    /// <summary>
    /// The log of prior × likelihood, given the scalar. It is summed afresh, so that a clustering always gets the same digits:
    /// ranks would otherwise tell apart, by their rounding alone, chains that rest on the same one.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double LogTotal(Pattern pattern)
    {
        double sum = prior.OfCount[pattern.ClusterCount];
        foreach (Cluster cluster in pattern.Pool(Groups))
        {
            sum += LogWeight(cluster);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogWeight(in Cluster cluster) => prior.OfSize[cluster.Size] + model.LogWeight(cluster, Scalar);

    /// <summary>The log odds of two clusters against their union, where there are <paramref name="countIfMerged"/> with it.</summary>
    [MethodImpl(Compile.Hot)]
    public double LogOddsOfSplit(in Cluster first, in Cluster second, int countIfMerged) =>
        LogWeight(first) + LogWeight(second) - LogWeight(first.With(second)) + prior.OfCount[countIfMerged + 1] - prior.OfCount[countIfMerged];

    public void Load(Pattern pattern, double scalar)
    {
        pattern.ToArray().CopyTo(Labels, 0);
        Refresh(scalar);
    }

    /// <summary>Pools the clusters afresh, which also clears the rounding that moves have left.</summary>
    [MethodImpl(Compile.Hot)]
    public void Refresh(double scalar)
    {
        (Scalar, Groups) = (scalar, model.Groups(scalar));
        Array.Clear(clusters, 0, clusters.Length);
        count = 0;
        for (int group = 0; group < Labels.Length; group++)
        {
            clusters[Labels[group]] = clusters[Labels[group]].With(Groups[group]);
            count = Math.Max(count, Labels[group] + 1);
        }

        for (int cluster = 0; cluster < count; cluster++)
        {
            logWeights[cluster] = LogWeight(clusters[cluster]);
        }
    }

    /// <summary>Takes a group out, and gives the log odds of its joining each cluster or, last, starting one. <see cref="Place"/> must follow.</summary>
    [MethodImpl(Compile.Hot)]
    public Span<double> Lift(int group)
    {
        int home = Labels[group];
        double atHome = logWeights[home];
        Cluster lifted = Groups[group];
        if (clusters[home].Size == 1)
        {
            count--;
            (clusters[home], logWeights[home]) = (clusters[count], logWeights[count]);
            Relabel(count, home);
            home = count;
        }
        else
        {
            clusters[home] = clusters[home].TryRemove(lifted, out Cluster rest) ? rest : PoolWithout(group);
            logWeights[home] = LogWeight(clusters[home]);
        }

        Labels[group] = home;
        (clusters[count], logWeights[count]) = (default, 0);
        for (int cluster = 0; cluster <= count; cluster++)
        {
            logWeightsIfJoined[cluster] = cluster == home ? atHome : LogWeight(clusters[cluster].With(lifted));
            logOdds[cluster] = logWeightsIfJoined[cluster] - logWeights[cluster];
        }

        logOdds[count] += prior.OfCount[count + 1] - prior.OfCount[count];
        return logOdds.AsSpan(0, count + 1);
    }

    [MethodImpl(Compile.Hot)]
    public void Place(int group, int cluster)
    {
        (Labels[group], clusters[cluster], logWeights[cluster]) = (cluster, clusters[cluster].With(Groups[group]), logWeightsIfJoined[cluster]);
        count = Math.Max(count, cluster + 1);
    }

    public void Merge(int first, int second)
    {
        Relabel(Math.Max(first, second), Math.Min(first, second));
        Relabel(count - 1, Math.Max(first, second));
        Refresh(Scalar);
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
