using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>A gamma distribution by its shape and rate.</summary>
internal readonly record struct GammaPrior(double Shape, double Rate);

/// <summary>
/// Kim's model. Each cluster's precision is Gamma(a, b), so one with D df and the sum of squares W weighs
/// bᵃ Γ(a + D/2) / (Γ(a) (b + W/2)^(a + D/2)). The means have a flat prior, or normal priors of weight β: the scalar.
/// </summary>
internal sealed class EqualVariances : ClusterModel
{
    private const int MostTabulated = 4096;

    private readonly Cluster[] withinGroups;
    private readonly double[] logConstants;
    private readonly double logPriorConstant;

    /// <param name="unit">The variance that counts as 1.</param>
    public EqualVariances(Moments[] groups, double unit, GammaPrior precision, double[]? priorMeans, GammaPrior meanWeight)
        : base(Enumerable.Range(0, groups.Length).OrderBy(i => groups[i].Count > 1 ? groups[i].Variance : 0))
    {
        (Unit, Precision, MeanWeight) = (unit, precision with { Rate = precision.Rate / unit }, meanWeight);
        withinGroups = [.. groups.Select(group => new Cluster(1, priorMeans is null ? group.Count - 1 : group.Count, 0, group.SumOfSquares / unit))];
        Offsets = priorMeans is null ? [] : [.. groups.Select((group, i) => group.MeanMinus(priorMeans[i]) / Math.Sqrt(unit))];
        logConstants = [.. Enumerable.Range(0, (int)Math.Min(withinGroups.Sum(group => group.Count) + 1, MostTabulated)).Select(df => LogGamma.LogConstant(precision.Shape + df / 2.0))];
        logPriorConstant = precision.Shape * Math.Log(Precision.Rate / precision.Shape) - logConstants[0];
        if (priorMeans is not null)
        {
            Grid = new ScalarGrid(LogMeasure, Roots.OfIncreasing(u => -MeasureSlope(Math.Exp(u)), 0, 1), meanWeight.Shape + GroupCount / 2.0);
        }
    }

    public double Unit { get; }

    public GammaPrior Precision { get; }

    public GammaPrior MeanWeight { get; }

    /// <summary>Each group's mean less its prior mean; empty under the flat prior.</summary>
    public double[] Offsets { get; }

    public override string ScalarName => "MeanWeight";

    public override bool ParametersNeedScalar => Offsets.Length > 0;

    public override int MostGroupsToList => ParametersNeedScalar ? 6 : 8;

    [MethodImpl(Compile.Hot)]
    public override Cluster[] Groups(double scalar)
    {
        Cluster[] groups = ParametersNeedScalar ? new Cluster[GroupCount] : withinGroups;
        for (int i = 0; i < Offsets.Length; i++)
        {
            double n = withinGroups[i].Count;
            groups[i] = new Cluster(1, n, 0, withinGroups[i].SumOfSquares + n * scalar / (n + scalar) * Offsets[i] * Offsets[i]);
        }

        return groups;
    }

    /// <summary>In Stirling's form, and without the factor exp(−D/2), whose product is the same for every clustering.</summary>
    [MethodImpl(Compile.Hot)]
    public override double LogWeight(in Cluster cluster, double scalar)
    {
        double shape = Shape(cluster), constant = cluster.Count < MostTabulated ? logConstants[(int)cluster.Count] : LogGamma.LogConstant(shape);
        return logPriorConstant + constant - shape * Math.Log(Rate(cluster) / shape);
    }

    [MethodImpl(Compile.Hot)]
    public override double Expectation(in Cluster cluster) => Shape(cluster) / Rate(cluster);

    /// <summary>Draws the precisions, the means given them, and β given both.</summary>
    [MethodImpl(Compile.Hot)]
    public override double NextScalar(Partition state, RandomStream random)
    {
        Span<double> roots = stackalloc double[state.Clusters.Length];
        for (int i = 0; i < roots.Length; i++)
        {
            roots[i] = Math.Sqrt(random.NextGamma(Shape(state.Clusters[i])) / Rate(state.Clusters[i]));
        }

        double sum = 0;
        for (int i = 0; i < Offsets.Length; i++)
        {
            double n = withinGroups[i].Count, weight = n + state.Scalar;
            sum += Elementary.Square(roots[state.Labels[i]] * Offsets[i] * n / weight + random.NextNormal() / Math.Sqrt(weight));
        }

        return NextMeanWeight(sum, random);
    }

    /// <summary>Kim's Step 3, given Σ τᵢ (θᵢ − μᵢ)².</summary>
    public double NextMeanWeight(double sumOfSquares, RandomStream random) => random.NextGamma(MeanWeight.Shape + GroupCount / 2.0) / (MeanWeight.Rate + sumOfSquares / 2);

    /// <summary>A variance alone is its ratio to one that is known.</summary>
    public override Distribution Parameter(Cluster[] clusters, int cluster, int? versus)
    {
        (double precision, double df) = versus is { } other ? (Expectation(clusters[other]), 2 * Shape(clusters[other])) : (1, StudentT.NormalLimit);
        LogF variate = new(df, 2 * Shape(clusters[cluster]));
        return new Distribution(Math.Log(precision / Expectation(clusters[cluster])), variate.Spread, variate);
    }

    [MethodImpl(Compile.Hot)]
    public override void DrawParameters(Cluster[] clusters, RandomStream random, double[] parameters)
    {
        for (int i = 0; i < clusters.Length; i++)
        {
            parameters[i] = -Math.Log(Expectation(clusters[i])) - LogGamma.Next(Shape(clusters[i]), random);
        }
    }

    private double Shape(in Cluster cluster) => Precision.Shape + cluster.Count / 2;

    private double Rate(in Cluster cluster) => Precision.Rate + cluster.SumOfSquares / 2;

    /// <summary>The prior of u = log β, times Π √(β / (nᵢ + β)), up to a constant.</summary>
    [MethodImpl(Compile.Hot)]
    private double LogMeasure(double u)
    {
        double beta = Math.Exp(u), sum = MeanWeight.Shape * u - MeanWeight.Rate * beta;
        foreach (Cluster group in withinGroups)
        {
            sum += 0.5 * (u - Math.Log(group.Count + beta));
        }

        return sum;
    }

    private double MeasureSlope(double beta) => MeanWeight.Shape - MeanWeight.Rate * beta + withinGroups.Sum(group => 0.5 * group.Count / (group.Count + beta));
}
