using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>
/// Kim's model. Each cluster's precision is Gamma(a, b), so a cluster with D df and the sum of squares W weighs
/// bᵃ Γ(a + D/2) / (Γ(a) (b + W/2)^(a + D/2)). The means have a flat prior, or normal priors that are each worth β
/// observations. In that case β is the scalar.
/// </summary>
internal sealed class EqualVariances : ClusterModel
{
    /// <summary>The gamma function's share of a weight is kept in a table for clusters of fewer df than this.</summary>
    private const int MostTabulatedDf = 4096;

    /// <summary>Each group's df and sum of squares, before its prior mean adds to that sum.</summary>
    private readonly Cluster[] withinGroups;
    private readonly double[] logConstants;
    private readonly double logPriorConstant;

    /// <param name="unit">The variance that counts as 1.</param>
    /// <param name="priorMeans">Null for the flat prior.</param>
    public EqualVariances(
        Moments[] groups, double unit, GammaPrior precision, double[]? priorMeans, GammaPrior meanWeight)
        : base(Enumerable.Range(0, groups.Length).OrderBy(i => groups[i].Count > 1 ? groups[i].Variance : 0))
    {
        Unit = unit;
        Precision = precision with { Rate = precision.Rate / unit };
        MeanWeight = meanWeight;

        // Under the flat prior, each group spends one df on its mean.
        int dfOfMean = priorMeans is null ? 1 : 0;
        withinGroups =
            Array.ConvertAll(groups, group => new Cluster(1, group.Count - dfOfMean, 0, group.SumOfSquares / unit));
        int tableLength = (int)Math.Min(withinGroups.Sum(group => group.Count) + 1, MostTabulatedDf);
        logConstants =
            [.. Enumerable.Range(0, tableLength).Select(df => LogGamma.LogConstant(precision.Shape + df / 2.0))];
        logPriorConstant = precision.Shape * Math.Log(Precision.Rate / precision.Shape) - logConstants[0];
        if (priorMeans is not null)
        {
            Offsets = [.. groups.Select((group, i) => group.MeanMinus(priorMeans[i]) / Math.Sqrt(unit))];
            double peak = Roots.OfIncreasing(u => -SlopeOfLogMeasure(Math.Exp(u)), 0, 1);
            Grid = new ScalarGrid(LogMeasure, peak, meanWeight.Shape + GroupCount / 2.0);
        }
    }

    public double Unit { get; }

    /// <summary>Gamma(a, b).</summary>
    public GammaPrior Precision { get; }

    /// <summary>The prior of β.</summary>
    public GammaPrior MeanWeight { get; }

    /// <summary>Each group's mean less its prior mean; empty under the flat prior.</summary>
    public double[] Offsets { get; } = [];

    public override string ScalarName => "MeanWeight";

    public override bool ParametersNeedScalar => Offsets.Length > 0;

    public override int MostGroupsToList => ParametersNeedScalar ? 6 : 8;

    [MethodImpl(Compile.Hot)]
    public override Cluster[] Groups(double scalar, Cluster[]? room = null)
    {
        if (!ParametersNeedScalar)
        {
            return withinGroups;
        }

        Cluster[] groups = room ?? new Cluster[GroupCount];
        for (int i = 0; i < groups.Length; i++)
        {
            double n = withinGroups[i].Count;
            double conflict = n * scalar / (n + scalar) * Offsets[i] * Offsets[i];
            groups[i] = new Cluster(1, n, 0, withinGroups[i].SumOfSquares + conflict);
        }

        return groups;
    }

    /// <summary>
    /// In Stirling's form, and without the factor exp(−D/2), whose product is the same for every clustering.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public override double LogWeight(in Cluster cluster, double scalar)
    {
        double shape = Shape(cluster);
        double constant = cluster.Count < MostTabulatedDf
            ? logConstants[(int)cluster.Count]
            : LogGamma.LogConstant(shape);
        return logPriorConstant + constant - shape * Math.Log(Rate(cluster) / shape);
    }

    [MethodImpl(Compile.Hot)]
    public override double Expectation(in Cluster cluster) => Shape(cluster) / Rate(cluster);

    /// <summary>Draws the precisions τ, the means θ given them, and β given both.</summary>
    [MethodImpl(Compile.Hot)]
    public override double NextScalar(ReadOnlySpan<Cluster> clusters, int[] labels, double scalar, RandomStream random)
    {
        Span<double> rootPrecisions = stackalloc double[clusters.Length];
        for (int i = 0; i < rootPrecisions.Length; i++)
        {
            rootPrecisions[i] = Math.Sqrt(random.NextGamma(Shape(clusters[i])) / Rate(clusters[i]));
        }

        double sumOfSquares = 0;
        for (int i = 0; i < Offsets.Length; i++)
        {
            // √τ (θ − μ) is normal, with the precision n + β.
            double n = withinGroups[i].Count;
            double weight = n + scalar;
            double centre = rootPrecisions[labels[i]] * Offsets[i] * n / weight;
            sumOfSquares += Elementary.Square(centre + random.NextNormal() / Math.Sqrt(weight));
        }

        return NextMeanWeight(sumOfSquares, random);
    }

    /// <summary>Kim's Step 3, given Σ τᵢ (θᵢ − μᵢ)².</summary>
    public double NextMeanWeight(double sumOfSquares, RandomStream random) =>
        random.NextGamma(MeanWeight.Shape + GroupCount / 2.0) / (MeanWeight.Rate + sumOfSquares / 2);

    /// <summary>
    /// A ratio of variances is a scaled F. A variance alone is its ratio to one that is known to be 1.
    /// </summary>
    public override ConditionalPosterior Parameter(Cluster[] clusters, int cluster, int? versus)
    {
        double otherPrecision = 1;
        double otherDf = StudentT.NormalLimit;
        if (versus is { } other)
        {
            otherPrecision = Expectation(clusters[other]);
            otherDf = 2 * Shape(clusters[other]);
        }

        StandardizedLogF variate = new(otherDf, 2 * Shape(clusters[cluster]));
        double location = Math.Log(otherPrecision / Expectation(clusters[cluster]));
        return new ConditionalPosterior(location, variate.StandardDeviation, variate);
    }

    [MethodImpl(Compile.Hot)]
    public override void DrawParameters(ReadOnlySpan<Cluster> clusters, RandomStream random, double[] parameters)
    {
        for (int i = 0; i < clusters.Length; i++)
        {
            parameters[i] = -Math.Log(Expectation(clusters[i])) - LogGamma.Next(Shape(clusters[i]), random);
        }
    }

    /// <summary>Of the posterior of the cluster's precision.</summary>
    private double Shape(in Cluster cluster) => Precision.Shape + cluster.Count / 2;

    private double Rate(in Cluster cluster) => Precision.Rate + cluster.SumOfSquares / 2;

    /// <summary>The log of the prior of u = log β, times Π √(β / (nᵢ + β)), up to a constant.</summary>
    [MethodImpl(Compile.Hot)]
    private double LogMeasure(double u)
    {
        double beta = Math.Exp(u);
        double sum = MeanWeight.Shape * u - MeanWeight.Rate * beta;
        foreach (Cluster group in withinGroups)
        {
            sum += 0.5 * (u - Math.Log(group.Count + beta));
        }

        return sum;
    }

    private double SlopeOfLogMeasure(double beta) =>
        MeanWeight.Shape - MeanWeight.Rate * beta + withinGroups.Sum(group => 0.5 * group.Count / (group.Count + beta));
}
