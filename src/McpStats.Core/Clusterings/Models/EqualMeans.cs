using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>
/// Neath and Cavanaugh's model: by BIC a clustering weighs SSE^(−N/2) N^(−clusters/2). The first factor is
/// ∫ t^(N/2−1) exp(−t SSE/2) dt, and t is the scalar. The units are such that SSE is N when all means are distinct.
/// </summary>
internal sealed class EqualMeans : ClusterModel
{
    /// <summary>Stands for a known variance.</summary>
    private const double MostDegreesOfFreedom = 1e12;

    private readonly Cluster[] groups;
    private readonly TabulatedT?[] byClusterCount;
    private readonly double errorDf;
    private readonly double observations;
    private readonly double logPenalty;

    public EqualMeans(IndependentMeans means)
        : base(Enumerable.Range(0, means.GroupCount).OrderBy(i => means.Centred[i]).ThenBy(i => means.Counts[i]).ThenBy(i => means.Source.Labels[i], StringComparer.Ordinal))
    {
        errorDf = Math.Min(means.Error.DegreesOfFreedom, MostDegreesOfFreedom);

        observations = errorDf + GroupCount;
        logPenalty = -0.5 * Math.Log(means.Source.Errors.Counts.Sum());
        Unit = Math.Sqrt(means.Error.MeanSquare * (errorDf / observations));
        groups = [.. means.Centred.Select((mean, i) => new Cluster(1, means.Counts[i], mean / Unit, 0))];
        if (groups.Any(group => Math.Abs(group.Mean) > 1e100))
        {
            throw new McpStatsException("NoVariation", "There is no variation to judge differences by: the means lie more than 1e100 standard deviations apart.");
        }

        byClusterCount = new TabulatedT?[GroupCount + 1];
        Grid = new ScalarGrid(u => LogGamma.LogDensity(u, observations / 2), 0, observations / 2);
    }

    public double Unit { get; }

    public override string ScalarName => "RelativePrecision";

    public override bool ParametersNeedScalar => false;

    public override int MostGroupsToList => 10;

    public override Cluster[] Groups(double scalar) => groups;

    [MethodImpl(Compile.Hot)]
    public override double LogWeight(in Cluster cluster, double scalar) => logPenalty - 0.5 * scalar * cluster.SumOfSquares;

    [MethodImpl(Compile.Hot)]
    public override double Expectation(in Cluster cluster) => cluster.Mean;

    public override double NextScalar(Partition state, RandomStream random) => random.NextChiSquare(observations) / (observations + Spread(state.Clusters));

    /// <summary>Equations 3.3 and 3.4.</summary>
    [MethodImpl(Compile.Hot)]
    public override Distribution Parameter(Cluster[] clusters, int cluster, int? versus)
    {
        double df = DegreesOfFreedom(clusters), variance = (observations + Spread(clusters)) / df;
        (double mean, double share) = versus is { } other ? (clusters[other].Mean, 1 / clusters[other].Count) : (0, 0);
        return new Distribution(clusters[cluster].Mean - mean, Math.Sqrt(variance * (1 / clusters[cluster].Count + share)), byClusterCount[clusters.Length] ??= new TabulatedT(df));
    }

    [MethodImpl(Compile.Hot)]
    public override void DrawParameters(Cluster[] clusters, RandomStream random, double[] parameters)
    {
        double variance = (observations + Spread(clusters)) / random.NextChiSquare(DegreesOfFreedom(clusters));
        for (int i = 0; i < clusters.Length; i++)
        {
            parameters[i] = clusters[i].Mean + random.NextNormal() * Math.Sqrt(variance / clusters[i].Count);
        }
    }

    /// <summary>The integral has a closed form, given here as one term at its peak.</summary>
    public override Node[] Likelihood(Pattern pattern)
    {
        double growth = Spread(pattern.Pool(groups)) / observations;
        return [new Node(0, 1 / (1 + growth), pattern.ClusterCount * logPenalty - observations / 2 * Elementary.Log1p(growth))];
    }

    [MethodImpl(Compile.Hot)]
    private static double Spread(ReadOnlySpan<Cluster> clusters)
    {
        double sum = 0;
        foreach (ref readonly Cluster cluster in clusters)
        {
            sum += cluster.SumOfSquares;
        }

        return sum;
    }

    private double DegreesOfFreedom(Cluster[] clusters) => errorDf + GroupCount - clusters.Length;
}
