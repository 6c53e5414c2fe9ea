using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// Draws clusterings from a filled <see cref="SubsetTable"/>, a cluster at a time. Draws that have agreed so far share
/// one pass over the next cluster's choices.
/// </summary>
/// <param name="order">The group that each bit stands for.</param>
internal sealed class SubsetDraws(SubsetTable table, int[] order, RandomStream random, CancellationToken cancellation)
{
    private readonly List<Draw> draws = [];
    private readonly int[] labels = new int[order.Length];
    private int lane;

    /// <summary>So many draws from the posterior, given that the scalar is at one of the table's nodes.</summary>
    public List<Draw> Take(int count)
    {
        double logTotal = GridNode.LogSum(table.Nodes);
        SystematicSample byNode = new(count, 1, random);
        for (lane = 0; lane < table.Nodes.Length; lane++)
        {
            SystematicSample byLayer = new(byNode.Take(Math.Exp(table.Nodes[lane].LogMass - logTotal)), 1, random);
            for (int layer = 0; layer < table.LayerCount; layer++)
            {
                Divide(table.AllGroups, layer, label: 0, byLayer.Take(table.LayerProbability(layer, lane)));
            }
        }

        return draws;
    }

    /// <summary>
    /// Makes <paramref name="count"/> draws of the clusters of a set, which are numbered from the label.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Divide(int set, int layer, int label, int count)
    {
        if (count == 0)
        {
            return;
        }

        if (set == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            draws.AddRange(Enumerable.Repeat(new Draw(new Pattern(labels), table.Nodes[lane].Scalar), count));
            return;
        }

        // Each pass tries one set of partners for the first member. Near neighbours come first, and mostly end the loop
        // early.
        SystematicSample shares = new(count, table.Total(set, layer, lane), random);
        int restLayer = layer - table.LayerStep;
        int first = set & -set;
        int others = set - first;
        int partners = 0;
        do
        {
            int cluster = first + partners;
            int share = shares.Take(table.Weight(cluster, lane) * table.Total(set - cluster, restLayer, lane));
            if (share > 0)
            {
                Label(cluster, label);
                Divide(set - cluster, restLayer, label + 1, share);
            }

            // The next larger subset of the others, and after the last one the empty set.
            partners = (partners - others) & others;
        }
        while (partners != 0 && shares.Left > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Label(int cluster, int label)
    {
        for (int bit = 0; bit < labels.Length; bit++)
        {
            if ((cluster >> bit & 1) == 1)
            {
                labels[order[bit]] = label;
            }
        }
    }
}
