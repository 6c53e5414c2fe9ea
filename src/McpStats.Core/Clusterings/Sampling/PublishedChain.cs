using System.Runtime.CompilerServices;
using MathNet.Numerics;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Kim's Steps 1 to 3 as printed. They do not sample the paper's model, since equation 2.5 lacks a factor 2^((nᵢ+s)/2)
/// and the precisions are drawn without the means' prior. They do come near the paper's tables.
/// </summary>
internal sealed class PublishedChain : IChain
{
    private readonly EqualVariances model;
    private readonly PartitionPrior prior;
    private readonly RandomStream random;
    private readonly Cluster[] groups;

    /// <summary>Each group's cluster. Clusters keep their numbers, so some of those may be vacant.</summary>
    private readonly int[] labels;

    // By cluster.
    private readonly int[] sizes;
    private readonly double[] precisions;
    private readonly double[] logPrecisions;
    private readonly double[] logChances;

    /// <summary>Each group's Σ (x − θ)².</summary>
    private readonly double[] squares;

    /// <summary>For each group, the log of the part of equation 2.5 that does not change.</summary>
    private readonly double[] logNewConstants;
    private int clusterCount;
    private double meanWeight = 1;

    public PublishedChain(EqualVariances model, PartitionPrior prior, Pattern start, RandomStream random)
    {
        this.model = model;
        this.prior = prior;
        this.random = random;
        groups = model.Groups(0);
        labels = start.ToArray();
        clusterCount = start.ClusterCount;
        sizes = new int[labels.Length + 1];
        precisions = new double[sizes.Length];
        logPrecisions = new double[sizes.Length];
        logChances = new double[sizes.Length];
        squares = Array.ConvertAll(groups, group => group.SumOfSquares);
        logNewConstants = Array.ConvertAll(groups, LogNewConstant);
        Array.ForEach(labels, label => sizes[label]++);
        DrawPrecisions();
    }

    [MethodImpl(Compile.Hot)]
    public void Advance(Tally tally)
    {
        for (int group = 0; group < labels.Length; group++)
        {
            Reassign(group);
        }

        double[] departures = DrawMeans();
        DrawPrecisions();
        double sumOfSquares = 0;
        for (int group = 0; group < labels.Length; group++)
        {
            double precision = precisions[labels[group]];
            sumOfSquares += precision * departures[group] * departures[group];
            tally.Expectations[group] += precision;
            for (int other = 0; other < group; other++)
            {
                tally[group, other] += labels[group] == labels[other] ? 1 : 0;
            }
        }

        meanWeight = model.NextMeanWeight(sumOfSquares, random);
    }

    public (Draw Draw, double LogDensity) Snapshot()
    {
        double[] logVariances = Array.ConvertAll(labels, label => -logPrecisions[label]);
        double logLikelihood = Enumerable.Range(0, labels.Length).Sum(group => LogLikelihood(group, labels[group]));
        return (new Draw(new Pattern(labels), meanWeight, LogVariances: logVariances), logLikelihood);
    }

    private double LogNewConstant(Cluster group)
    {
        (double shape, double rate) = model.Precision;
        return prior.OfSize[1] + SpecialFunctions.GammaLn(shape + group.Count / 2) - SpecialFunctions.GammaLn(shape)
            + shape * Math.Log(rate);
    }

    /// <summary>Step 1, by equations 2.5 and 2.6.</summary>
    [MethodImpl(Compile.Hot)]
    private void Reassign(int group)
    {
        sizes[labels[group]]--;
        if (sizes[labels[group]] == 0)
        {
            clusterCount--;
        }

        int vacant = Array.IndexOf(sizes, 0);
        int choices = Math.Max(vacant, Array.FindLastIndex(sizes, size => size > 0)) + 1;
        for (int cluster = 0; cluster < choices; cluster++)
        {
            logChances[cluster] = sizes[cluster] == 0
                ? double.NegativeInfinity
                : Math.Log(sizes[cluster]) + LogLikelihood(group, cluster);
        }

        double shape = model.Precision.Shape + groups[group].Count / 2;
        logChances[vacant] = logNewConstants[group] + prior.OfCount[clusterCount + 1] - prior.OfCount[clusterCount]
            - shape * Math.Log(2 * model.Precision.Rate + squares[group]);
        int chosen = LogWeights.Choose(logChances.AsSpan(0, choices), random);
        labels[group] = chosen;
        sizes[chosen]++;
        if (chosen == vacant)
        {
            clusterCount++;
            DrawPrecision(chosen, groups[group].Count, squares[group]);
        }
    }

    /// <summary>The first half of Step 2. Returns each θᵢ − μᵢ.</summary>
    [MethodImpl(Compile.Hot)]
    private double[] DrawMeans()
    {
        var departures = new double[labels.Length];
        for (int group = 0; group < labels.Length; group++)
        {
            double n = groups[group].Count;
            double weight = n + meanWeight;
            double noise = random.NextNormal() / Math.Sqrt(weight * precisions[labels[group]]);
            departures[group] = n * model.Offsets[group] / weight + noise;
            squares[group] =
                groups[group].SumOfSquares + n * Elementary.Square(model.Offsets[group] - departures[group]);
        }

        return departures;
    }

    /// <summary>The second half of Step 2.</summary>
    private void DrawPrecisions()
    {
        var counts = new double[sizes.Length];
        var sums = new double[sizes.Length];
        for (int group = 0; group < labels.Length; group++)
        {
            counts[labels[group]] += groups[group].Count;
            sums[labels[group]] += squares[group];
        }

        for (int cluster = 0; cluster < sizes.Length; cluster++)
        {
            if (sizes[cluster] > 0)
            {
                DrawPrecision(cluster, counts[cluster], sums[cluster]);
            }
        }
    }

    private void DrawPrecision(int cluster, double observations, double sumOfSquares)
    {
        (double shape, double rate) = model.Precision;
        precisions[cluster] = random.NextGamma(shape + observations / 2) / (rate + sumOfSquares / 2);
        logPrecisions[cluster] = Math.Log(precisions[cluster]);
    }

    private double LogLikelihood(int group, int cluster) =>
        (groups[group].Count * logPrecisions[cluster] - precisions[cluster] * squares[group]) / 2;
}
