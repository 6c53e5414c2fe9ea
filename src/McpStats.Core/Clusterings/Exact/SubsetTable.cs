using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// For every set S of groups, the total weight of its clusterings: Z(S) = Σ w(C) Z(S∖C), over the clusters C that hold
/// its last member. Bit i of a set is the i-th group in the model's order, and each vector lane holds one node of the
/// scalar. Each w(C) is divided by the weights of its members alone, so that Z is at least 1. Under a prior on the
/// number of clusters, Z has a layer for each number. A table is large, so it is filled again and again.
/// </summary>
internal sealed class SubsetTable
{
    /// <summary>Smaller weights are dropped before they can become subnormal, which is slow.</summary>
    private const double LeastLogWeight = -400;

    /// <summary>A larger total is too near overflow to be trusted.</summary>
    private const double LargestTotal = 1e290;

    private readonly ClusterModel model;
    private readonly PartitionPrior prior;

    /// <summary>By set and lane.</summary>
    private readonly double[] weights;

    /// <summary>Z by layer, and in each by set and lane.</summary>
    private readonly double[][] layers;

    // By set: the probability that it is a cluster, and that times its expectation.
    private readonly double[] probabilities;
    private readonly double[] expectations;

    /// <summary>By lane and layer: what turns Z into a probability.</summary>
    private double[][] scales = [];

    public SubsetTable(ClusterModel model, PartitionPrior prior)
    {
        this.model = model;
        this.prior = prior;
        AllGroups = (1 << model.GroupCount) - 1;
        LayerStep = prior.DependsOnCount ? 1 : 0;
        weights = new double[(AllGroups + 1) * Lanes];
        layers = [.. Enumerable.Range(0, LayerStep * model.GroupCount + 1).Select(_ => new double[weights.Length])];
        probabilities = new double[AllGroups + 1];
        expectations = new double[AllGroups + 1];
    }

    public static int Lanes => Vector<double>.Count;

    /// <summary>The set of all the groups.</summary>
    public int AllGroups { get; }

    /// <summary>What one more cluster adds to the layer: 1 or 0.</summary>
    public int LayerStep { get; }

    public int LayerCount => layers.Length;

    /// <summary>The node in each lane, with its whole mass.</summary>
    public GridNode[] Nodes { get; private set; } = [];

    /// <summary>The memory that a table takes.</summary>
    public static long Bytes(int groupCount, PartitionPrior prior)
    {
        int layerCount = prior.DependsOnCount ? groupCount + 1 : 1;
        return (1L << groupCount) * ((1 + layerCount) * Lanes + 2) * sizeof(double);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weight(int set, int lane) => weights[set * Lanes + lane];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Total(int set, int layer, int lane) => layers[layer][set * Lanes + lane];

    /// <summary>The probability of a layer, given the node in this lane.</summary>
    public double LayerProbability(int layer, int lane) => Total(AllGroups, layer, lane) * scales[lane][layer];

    /// <param name="nodes">At most <see cref="Lanes"/>, each holding its measure alone.</param>
    public void Fill(GridNode[] nodes, CancellationToken cancellation)
    {
        var logUnits = new double[nodes.Length];
        for (int lane = 0; lane < nodes.Length; lane++)
        {
            cancellation.ThrowIfCancellationRequested();
            logUnits[lane] = Weigh(lane, nodes[lane].Scalar);
        }

        Recurse(cancellation);
        double[] logTotals = [.. nodes.Select((_, lane) => LogTotal(lane))];
        scales = Array.ConvertAll(logTotals, ScalesOfLayers);
        Nodes =
            [.. nodes.Select((node, lane) => node with { LogMass = node.LogMass + logUnits[lane] + logTotals[lane] })];

        double[] ScalesOfLayers(double logTotal) =>
            [.. layers.Select((_, layer) => Math.Exp(prior.OfCount[layer] - logTotal))];
    }

    /// <summary>The sums over the nodes, whose masses are taken relative to exp(<paramref name="logUnit"/>).</summary>
    public Tally Sum(double logUnit, CancellationToken cancellation)
    {
        Array.Clear(probabilities, 0, probabilities.Length);
        Array.Clear(expectations, 0, expectations.Length);
        for (int lane = 0; lane < Nodes.Length; lane++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddClusters(lane, Math.Exp(Nodes[lane].LogMass - logUnit));
        }

        // A group or a pair gets the sum over the clusters that hold it.
        SubsetConvolution.SumSupersets(probabilities);
        SubsetConvolution.SumSupersets(expectations);
        Tally tally = new(model.GroupCount);
        for (int bit = 0; bit < model.GroupCount; bit++)
        {
            tally.Expectations[model.Order[bit]] = expectations[1 << bit];
            for (int other = 0; other < bit; other++)
            {
                tally[model.Order[bit], model.Order[other]] = probabilities[1 << bit | 1 << other];
            }
        }

        return tally;
    }

    private static Span<Vector<double>> AsVectors(double[] values, int firstSet, int sets) =>
        MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan(firstSet * Lanes, sets * Lanes));

    /// <summary>
    /// Fills a lane with w. Returns the log weight of all the groups apart, by which Z is then too small.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private double Weigh(int lane, double scalar)
    {
        Subsets subsets = new(model, scalar);
        for (int set = 1; set <= AllGroups; set++)
        {
            Cluster cluster = subsets[set];
            double logWeight = 0;
            if (cluster.Size > 1)
            {
                double logPriorRatio = prior.OfSize[cluster.Size] - cluster.Size * prior.OfSize[1];
                logWeight = logPriorRatio + model.LogWeight(cluster, scalar) - subsets.LogWeightApart(set);
            }

            weights[set * Lanes + lane] = logWeight > LeastLogWeight ? Math.Exp(logWeight) : 0;
        }

        return model.GroupCount * prior.OfSize[1] + subsets.LogWeightApart(AllGroups);
    }

    /// <summary>The sets whose last member is the next group follow from the sets of the groups before it.</summary>
    private void Recurse(CancellationToken cancellation)
    {
        Array.ForEach(layers, layer => Array.Clear(layer, 0, layer.Length));
        layers[0].AsSpan(0, Lanes).Fill(1);
        for (int bit = 0; bit < model.GroupCount; bit++)
        {
            int sets = 1 << bit;
            for (int layer = 0; layer <= bit * LayerStep; layer++)
            {
                SubsetConvolution.Add(
                    AsVectors(layers[layer + LayerStep], sets, sets),
                    AsVectors(weights, sets, sets),
                    AsVectors(layers[layer], 0, sets),
                    cancellation);
            }
        }
    }

    private double LogTotal(int lane)
    {
        double[] totals = [.. layers.Select((_, layer) => Total(AllGroups, layer, lane))];
        if (!Array.TrueForAll(totals, total => total < LargestTotal))
        {
            throw new McpStatsException(
                "PriorTooExtreme",
                "The prior puts odds of more than 1e290 against distinct groups, which the exact answer cannot hold.",
                $"Check its parameters, or sample instead by giving {Mention.Option("Iterations")} "
                + $"without {Mention.Option("Exact")}.");
        }

        return LogWeights.Sum([.. totals.Select((total, layer) => Math.Log(total) + prior.OfCount[layer])]);
    }

    /// <summary>C is a cluster with the probability w(C) Z(rest) / Z(all).</summary>
    [MethodImpl(Compile.Hot)]
    private void AddClusters(int lane, double mass)
    {
        Subsets subsets = new(model, Nodes[lane].Scalar);
        double[] scale = scales[lane];
        for (int set = 1; set <= AllGroups; set++)
        {
            double rest = 0;
            for (int layer = 0; layer < layers.Length - LayerStep; layer++)
            {
                rest += Total(AllGroups - set, layer, lane) * scale[layer + LayerStep];
            }

            double probability = Weight(set, lane) * rest * mass;
            probabilities[set] += probability;
            expectations[set] += probability * model.Expectation(subsets[set]);
        }
    }
}
