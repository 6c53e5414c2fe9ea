using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>
/// Neath and Cavanaugh's model. By BIC, a clustering weighs SSE^(−M/2) N^(−clusters/2), where N is the number of
/// observations and M = r + k. The two are equal in a one-way layout. The df that blocks use up are no evidence about
/// the groups, so they count in N alone. The first factor is ∫ t^(M/2−1) exp(−t SSE/2) dt, and t is the scalar.
/// The units are such that SSE is M when all the means are distinct.
/// </summary>
internal sealed class EqualMeans : ClusterModel
{
    /// <summary>Stands for the infinite df of a known variance.</summary>
    private const double MostDegreesOfFreedom = 1e12;

    /// <summary>The squares of larger standardized means, and their sums, would overflow.</summary>
    private const double LargestMean = 1e100;

    private readonly Cluster[] groups;
    private readonly TabulatedT?[] tByClusterCount;

    /// <summary>M.</summary>
    private readonly double totalDf;

    /// <summary>log N^(−1/2), which each cluster pays.</summary>
    private readonly double logPenalty;

    public EqualMeans(IndependentMeans means)
        : base(InOrder(means))
    {
        double errorDf = Math.Min(means.Error.DegreesOfFreedom, MostDegreesOfFreedom);
        totalDf = errorDf + GroupCount;
        logPenalty = -0.5 * Math.Log(means.Source.Errors.Counts.Sum());
        Unit = Math.Sqrt(means.Error.MeanSquare * (errorDf / totalDf));
        groups = [.. means.Centred.Select((mean, i) => new Cluster(1, means.Counts[i], mean / Unit, 0))];
        if (groups.Any(group => Math.Abs(group.Mean) > LargestMean))
        {
            throw new McpStatsException(
                "NoVariation",
                "There is no variation to judge differences by: the means lie more than 1e100 "
                + "standard deviations apart.");
        }

        tByClusterCount = new TabulatedT?[GroupCount + 1];
        Grid = new ScalarGrid(u => LogGamma.LogDensity(u, totalDf / 2), peak: 0, shape: totalDf / 2);
    }

    /// <summary>The length in the data that counts as 1.</summary>
    public double Unit { get; }

    public override string ScalarName => "RelativePrecision";

    public override bool ParametersNeedScalar => false;

    public override int MostGroupsToList => 10;

    public override Cluster[] Groups(double scalar, Cluster[]? room = null) => groups;

    [MethodImpl(Compile.Hot)]
    public override double LogWeight(in Cluster cluster, double scalar) =>
        logPenalty - 0.5 * scalar * cluster.SumOfSquares;

    [MethodImpl(Compile.Hot)]
    public override double Expectation(in Cluster cluster) => cluster.Mean;

    public override double NextScalar(
        ReadOnlySpan<Cluster> clusters, int[] labels, double scalar, RandomStream random) =>
        random.NextChiSquare(totalDf) / ErrorSumOfSquares(clusters);

    /// <summary>Equations 3.3 and 3.4.</summary>
    [MethodImpl(Compile.Hot)]
    public override ConditionalPosterior Parameter(Cluster[] clusters, int cluster, int? versus)
    {
        double df = totalDf - clusters.Length;
        double errorVariance = ErrorSumOfSquares(clusters) / df;
        double location = clusters[cluster].Mean;
        double relativeVariance = 1 / clusters[cluster].Count;
        if (versus is { } other)
        {
            location -= clusters[other].Mean;
            relativeVariance += 1 / clusters[other].Count;
        }

        TabulatedT t = tByClusterCount[clusters.Length] ??= new TabulatedT(df);
        return new ConditionalPosterior(location, Math.Sqrt(errorVariance * relativeVariance), t);
    }

    [MethodImpl(Compile.Hot)]
    public override void DrawParameters(ReadOnlySpan<Cluster> clusters, RandomStream random, double[] parameters)
    {
        double variance = ErrorSumOfSquares(clusters) / random.NextChiSquare(totalDf - clusters.Length);
        for (int i = 0; i < clusters.Length; i++)
        {
            parameters[i] = clusters[i].Mean + random.NextNormal() * Math.Sqrt(variance / clusters[i].Count);
        }
    }

    /// <summary>The integral has a closed form, which is given here as one term at its peak.</summary>
    public override GridNode[] Likelihood(Pattern pattern)
    {
        double growth = LackOfFit(pattern.Pool(groups)) / totalDf;
        double logWeight = pattern.ClusterCount * logPenalty - totalDf / 2 * Elementary.Log1p(growth);
        return [new GridNode(0, 1 / (1 + growth), logWeight)];
    }

    /// <summary>
    /// Equation 3.2 in the data's units: M log(SSE / M) + (clusters + 1) log N. The 1 counts the variance.
    /// </summary>
    public double Bic(Pattern pattern) =>
        2 * totalDf * Math.Log(Unit) - 2 * (Likelihood(pattern)[0].LogMass + logPenalty);

    /// <summary>Ties are broken by the count and the label, so that the order of the groups cannot matter.</summary>
    private static IEnumerable<int> InOrder(IndependentMeans means) => Enumerable.Range(0, means.GroupCount)
        .OrderBy(i => means.Centred[i])
        .ThenBy(i => means.Counts[i])
        .ThenBy(i => means.Source.Labels[i], StringComparer.Ordinal);

    /// <summary>The sum of squares of the groups about their clusters' means.</summary>
    [MethodImpl(Compile.Hot)]
    private static double LackOfFit(ReadOnlySpan<Cluster> clusters)
    {
        double sum = 0;
        foreach (ref readonly Cluster cluster in clusters)
        {
            sum += cluster.SumOfSquares;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ErrorSumOfSquares(ReadOnlySpan<Cluster> clusters) => totalDf + LackOfFit(clusters);
}
