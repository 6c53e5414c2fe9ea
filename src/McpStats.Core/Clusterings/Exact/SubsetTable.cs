using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// For every set S of groups, Z(S) = Σ w(C) Z(S∖C) over the clusters C that hold its last member: the total weight of its clusterings.
/// Each vector lane holds one node of the scalar. Bit i is the i-th group in the model's order. Each w(C) is divided by the
/// weights of its members alone, so that Z is at least 1. Under a prior on the number of clusters, Z has a layer for each number.
/// </summary>
internal sealed class SubsetTable
{
    /// <summary>Smaller weights are dropped before they can become subnormal, which is slow.</summary>
    private const double LeastLogWeight = -400;

    private readonly ClusterModel model;
    private readonly PartitionPrior prior;
    private readonly int all;
    private readonly int layerStep;
    private readonly double[] weights;
    private readonly double[][] layers;

    /// <summary>By lane and layer: what turns Z into a probability.</summary>
    private readonly double[][] scales;

    /// <param name="nodes">At most <see cref="Lanes"/>, each holding its measure alone.</param>
    public SubsetTable(ClusterModel model, PartitionPrior prior, Node[] nodes, CancellationToken cancellation)
    {
        (this.model, this.prior, all, layerStep) = (model, prior, (1 << model.GroupCount) - 1, prior.DependsOnCount ? 1 : 0);
        weights = new double[(all + 1) * Lanes];
        layers = [.. Enumerable.Range(0, layerStep * model.GroupCount + 1).Select(_ => new double[weights.Length])];
        double[] logUnits = [.. nodes.Select((node, lane) => Weigh(lane, node.Scalar))];
        layers[0].AsSpan(0, Lanes).Fill(1);
        for (int bit = 0; bit < model.GroupCount; bit++)
        {
            for (int layer = 0, sets = 1 << bit; layer <= bit * layerStep; layer++)
            {
                SubsetConvolution.Add(AsVectors(layers[layer + layerStep], sets, sets), AsVectors(weights, sets, sets), AsVectors(layers[layer], 0, sets), cancellation);
            }
        }

        double[] logTotals = [.. nodes.Select((_, lane) => Logs.Sum([.. layers.Select((layer, count) => Math.Log(layer[all * Lanes + lane]) + prior.OfCount[count])]))];
        if (layers.Any(layer => layer.Skip(all * Lanes).Any(total => !(total < 1e290))))
        {
            throw new McpStatsException(
                "PriorTooExtreme",
                "The prior puts odds of more than 1e290 against distinct groups, which the exact answer cannot hold.", $"Check its parameters, or sample instead by giving {Mention.Option("Iterations")} without {Mention.Option("Exact")}.");
        }

        scales = [.. logTotals.Select(logTotal => layers.Select((_, count) => Math.Exp(prior.OfCount[count] - logTotal)).ToArray())];
        Nodes = [.. nodes.Select((node, lane) => node with { LogMass = node.LogMass + logUnits[lane] + logTotals[lane] })];
    }

    public static int Lanes => Vector<double>.Count;

    /// <summary>Each with its whole mass.</summary>
    public Node[] Nodes { get; }

    /// <summary>Sums over the nodes, whose masses are taken relative to exp(<paramref name="logUnit"/>). C is a cluster with probability w(C) Z(rest) / Z(all).</summary>
    [MethodImpl(Compile.Hot)]
    public Tally Sum(double logUnit)
    {
        double[] shares = new double[all + 1], expectations = new double[all + 1];
        for (int lane = 0; lane < Nodes.Length; lane++)
        {
            double mass = Math.Exp(Nodes[lane].LogMass - logUnit);
            Subsets subsets = new(model, Nodes[lane].Scalar);
            for (int set = 1; set <= all; set++)
            {
                double rest = 0;
                for (int layer = 0; layer < layers.Length - layerStep; layer++)
                {
                    rest += layers[layer][(all - set) * Lanes + lane] * scales[lane][layer + layerStep];
                }

                double share = weights[set * Lanes + lane] * rest * mass;
                shares[set] += share;
                expectations[set] += share * model.Expectation(subsets[set]);
            }
        }

        SubsetConvolution.SumSupersets(shares);
        SubsetConvolution.SumSupersets(expectations);
        Tally tally = new(model.GroupCount);
        for (int bit = 0; bit < model.GroupCount; bit++)
        {
            tally.Expectations[model.Order[bit]] = expectations[1 << bit];
            for (int other = 0; other < bit; other++)
            {
                tally[model.Order[bit], model.Order[other]] = shares[1 << bit | 1 << other];
            }
        }

        return tally;
    }

    /// <summary>Draws from the posterior at one node.</summary>
    public List<Draw> Draw(int lane, int count, RandomStream random)
    {
        List<Draw> draws = new(count);
        int[] labels = new int[model.GroupCount];
        Allotment byLayer = new(count, 1, random);
        for (int layer = 0; layer < layers.Length; layer++)
        {
            Split(all, layer, 0, byLayer.Take(layers[layer][all * Lanes + lane] * scales[lane][layer]));
        }

        return draws;

        // Draws that have agreed so far share one pass over the clusters of the set's first member. Near neighbours come first, and mostly end it early.
        [MethodImpl(Compile.Hot)]
        void Split(int set, int layer, int label, int share)
        {
            if (set == 0 || share == 0)
            {
                draws.AddRange(share == 0 ? [] : Enumerable.Repeat(new Draw(new Pattern(labels), Nodes[lane].Scalar), share));
                return;
            }

            Allotment allotment = new(share, layers[layer][set * Lanes + lane], random);
            double[] totals = layers[layer - layerStep];
            int first = set & -set, others = set - first, partners = 0;
            do
            {
                if (allotment.Take(weights[(first + partners) * Lanes + lane] * totals[(others - partners) * Lanes + lane]) is > 0 and int taken)
                {
                    for (int bit = 0; bit < labels.Length; bit++)
                    {
                        labels[model.Order[bit]] = (set >> bit & 1) == 1 ? label : labels[model.Order[bit]];
                    }

                    Split(others - partners, layer - layerStep, label + 1, taken);
                }

                partners = (partners - others) & others;
            }
            while (partners != 0 && allotment.Left > 0);
        }
    }

    private static Span<Vector<double>> AsVectors(double[] values, int firstSet, int sets) => MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan(firstSet * Lanes, sets * Lanes));

    /// <summary>Fills a lane with w, and returns the log weight of the clustering with all groups apart, by which Z is then too small.</summary>
    [MethodImpl(Compile.Hot)]
    private double Weigh(int lane, double scalar)
    {
        Subsets subsets = new(model, scalar);
        for (int set = 1; set <= all; set++)
        {
            Cluster cluster = subsets[set];
            double logWeight = cluster.Size == 1 ? 0
                : prior.OfSize[cluster.Size] - cluster.Size * prior.OfSize[1] + model.LogWeight(cluster, scalar) - subsets.LogWeightApart(set);
            weights[set * Lanes + lane] = logWeight > LeastLogWeight ? Math.Exp(logWeight) : 0;
        }

        return model.GroupCount * prior.OfSize[1] + subsets.LogWeightApart(all);
    }
}
