using System.Runtime.CompilerServices;
using MathNet.Numerics;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Kim's Steps 1 to 3 as printed. They do not sample the paper's model: equation 2.5 lacks a factor 2^((nᵢ+s)/2), and the
/// precisions are drawn without the means' prior. They do come near the paper's tables.
/// </summary>
internal sealed class PublishedChain : IChain
{
    private readonly EqualVariances model;
    private readonly PartitionPrior prior;
    private readonly RandomStream random;
    private readonly Cluster[] groups;
    private readonly int[] labels;
    private readonly int[] sizes;
    private readonly double[] precisions;
    private readonly double[] logPrecisions;
    private readonly double[] logChances;

    /// <summary>Each group's Σ (x − θ)².</summary>
    private readonly double[] squares;

    /// <summary>The part of equation 2.5 that does not change.</summary>
    private readonly double[] logNewConstants;
    private int count;
    private double meanWeight = 1;

    public PublishedChain(EqualVariances model, PartitionPrior prior, Pattern start, RandomStream random)
    {
        (this.model, this.prior, this.random, groups, labels, count) = (model, prior, random, model.Groups(0), start.ToArray(), start.ClusterCount);
        (double shape, double rate) = model.Precision;
        int slots = labels.Length + 1;
        (sizes, precisions, logPrecisions, logChances) = (new int[slots], new double[slots], new double[slots], new double[slots]);
        squares = [.. groups.Select(group => group.SumOfSquares)];
        logNewConstants = [.. groups.Select(group =>
            prior.OfSize[1] + SpecialFunctions.GammaLn(shape + group.Count / 2) - SpecialFunctions.GammaLn(shape) + shape * Math.Log(rate))];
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

        double[] departures = new double[labels.Length];
        for (int group = 0; group < labels.Length; group++)
        {
            double n = groups[group].Count, weight = n + meanWeight;
            departures[group] = n * model.Offsets[group] / weight + random.NextNormal() / Math.Sqrt(weight * precisions[labels[group]]);
            squares[group] = groups[group].SumOfSquares + n * Elementary.Square(model.Offsets[group] - departures[group]);
        }

        DrawPrecisions();
        double sum = 0;
        for (int group = 0; group < labels.Length; group++)
        {
            sum += precisions[labels[group]] * departures[group] * departures[group];
            tally.Expectations[group] += precisions[labels[group]];
            for (int other = 0; other < group; other++)
            {
                tally[group, other] += labels[group] == labels[other] ? 1 : 0;
            }
        }

        meanWeight = model.NextMeanWeight(sum, random);
    }

    public (Draw Draw, double LogDensity) Snapshot() => (
        new Draw(new Pattern(labels), meanWeight, LogVariances: [.. labels.Select(label => -logPrecisions[label])]),
        Enumerable.Range(0, labels.Length).Sum(group => LogLikelihood(group, labels[group])));

    /// <summary>Step 1, by equations 2.5 and 2.6.</summary>
    [MethodImpl(Compile.Hot)]
    private void Reassign(int group)
    {
        int home = labels[group];
        count -= --sizes[home] == 0 ? 1 : 0;
        int vacant = Array.IndexOf(sizes, 0), slots = Math.Max(vacant, Array.FindLastIndex(sizes, size => size > 0)) + 1;
        for (int cluster = 0; cluster < slots; cluster++)
        {
            logChances[cluster] = sizes[cluster] == 0 ? double.NegativeInfinity : Math.Log(sizes[cluster]) + LogLikelihood(group, cluster);
        }

        logChances[vacant] = logNewConstants[group] + prior.OfCount[count + 1] - prior.OfCount[count]
            - (model.Precision.Shape + groups[group].Count / 2) * Math.Log(2 * model.Precision.Rate + squares[group]);
        home = labels[group] = Logs.Choose(logChances.AsSpan(0, slots), random);
        if (sizes[home]++ == 0)
        {
            count++;
            DrawPrecision(home, groups[group].Count, squares[group]);
        }
    }

    private void DrawPrecisions()
    {
        double[] counts = new double[sizes.Length], sums = new double[sizes.Length];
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
        precisions[cluster] = random.NextGamma(model.Precision.Shape + observations / 2) / (model.Precision.Rate + sumOfSquares / 2);
        logPrecisions[cluster] = Math.Log(precisions[cluster]);
    }

    private double LogLikelihood(int group, int cluster) => (groups[group].Count * logPrecisions[cluster] - precisions[cluster] * squares[group]) / 2;
}
