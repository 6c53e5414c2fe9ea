using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// Any set of the sorted groups as a cluster. It is joined from two small tables, one for the low bits of the set and
/// one for the high bits.
/// </summary>
internal sealed class Subsets
{
    private readonly int lowBits;
    private readonly Entry[] low;
    private readonly Entry[] high;

    public Subsets(ClusterModel model, double scalar)
    {
        lowBits = model.GroupCount / 2;
        low = Tabulate(model, scalar, model.Order.AsSpan(0, lowBits));
        high = Tabulate(model, scalar, model.Order.AsSpan(lowBits));
    }

    public Cluster this[int set]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => low[set & (low.Length - 1)].Pooled.With(high[set >> lowBits].Pooled);
    }

    /// <summary>The model's log weight of the members, each as a cluster of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogWeightApart(int set) =>
        low[set & (low.Length - 1)].LogWeightApart + high[set >> lowBits].LogWeightApart;

    /// <summary>Each member doubles the table: the sets so far, and then each of them with that member.</summary>
    private static Entry[] Tabulate(ClusterModel model, double scalar, ReadOnlySpan<int> members)
    {
        Cluster[] groups = model.Groups(scalar);
        var sets = new Entry[1 << members.Length];
        for (int bit = 0; bit < members.Length; bit++)
        {
            Cluster group = groups[members[bit]];
            double logWeight = model.LogWeight(group, scalar);
            for (int set = 0; set < 1 << bit; set++)
            {
                sets[set + (1 << bit)] = new Entry(sets[set].Pooled.With(group), sets[set].LogWeightApart + logWeight);
            }
        }

        return sets;
    }

    private readonly record struct Entry(Cluster Pooled, double LogWeightApart);
}
