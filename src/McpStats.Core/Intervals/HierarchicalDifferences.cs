using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals;

/// <summary>The joint posterior of the differences μᵢ − μⱼ, in units of s: their exact moments, and draws of their largest deviation.</summary>
internal sealed class HierarchicalDifferences
{
    /// <summary>Up to this many groups, the variances of all pairs are kept.</summary>
    private const int MaxTabulated = 1000;

    private readonly HierarchicalModel model;
    private readonly double[] ownVariances;
    private readonly double[] cumulativeWeights;
    private readonly MeanCovariance covariance;
    private readonly double[][]? variances;

    public HierarchicalDifferences(HierarchicalModel model)
    {
        if (model.DegreesOfFreedom <= 2)
        {
            throw new McpStatsException(
                "NoErrorDegreesOfFreedom",
                "With three groups and one degree of freedom for error, the differences have no finite posterior variance. Use -As Group, or Get-TukeyInterval.");
        }

        this.model = model;
        int k = model.Means.GroupCount;
        double total = 0;
        cumulativeWeights = Array.ConvertAll(model.Weights, weight => total += weight);
        Shifts = [.. Enumerable.Range(0, k).Select(model.MeanShift)];
        ownVariances = [.. Enumerable.Range(0, k).Select(i => model.Average(node => MeanErrorVariance(node) * model.Group(i, node).OwnVariance))];
        covariance = new MeanCovariance(ownVariances, [.. Enumerable.Range(0, k).Select(Loadings)]);
        variances = k > MaxTabulated ? null : [.. Enumerable.Range(0, k).Select(i => Enumerable.Range(0, i).Select(j => covariance.OfDifference(i, j)).ToArray())];
    }

    /// <summary>E(μᵢ − yᵢ).</summary>
    public double[] Shifts { get; }

    public double Variance(int i, int j) => variances is null ? covariance.OfDifference(i, j) : i > j ? variances[i][j] : variances[j][i];

    /// <summary>Draws of the largest |μᵢ − μⱼ − E(μᵢ − μⱼ)| / SD(μᵢ − μⱼ).</summary>
    /// <param name="stratified">Spreads the draws evenly over g, from which most of their variation comes when many groups differ little.</param>
    [MethodImpl(Compile.Hot)]
    public double[] DrawLargestDeviations(int count, bool stratified, RandomStream random, CancellationToken cancellation)
    {
        double[] largest = new double[count], deviations = new double[Shifts.Length], scores = new double[Shifts.Length];
        double df = model.DegreesOfFreedom;
        for (int draw = 0; draw < count; draw++)
        {
            cancellation.ThrowIfCancellationRequested();
            int found = Array.BinarySearch(cumulativeWeights, stratified ? (draw + random.NextUniform()) / count : random.NextUniform());
            HierarchicalModel.Node node = model.Nodes[Math.Min(found < 0 ? ~found : found, model.Nodes.Length - 1)];
            double sigma = Math.Sqrt(node.ErrorVariance * df / random.NextChiSquare(df));
            double centreError = sigma * Math.Sqrt(node.CentreVariance) * random.NextNormal();
            for (int i = 0; i < deviations.Length; i++)
            {
                HierarchicalModel.GroupGivenRatio group = model.Group(i, node);
                deviations[i] = group.Shift - Shifts[i] + group.Shrinkage * centreError + sigma * Math.Sqrt(group.OwnVariance) * random.NextNormal();
            }

            largest[draw] = LargestDeviation(deviations, scores);
        }

        return largest;
    }

    /// <summary>
    /// The largest |eᵢ − eⱼ| / SD, without visiting all pairs. A pair's variance is at least aᵢ + aⱼ, the groups' own parts, so by
    /// Cauchy-Schwarz its squared ratio is at most the sum of the scores (eᵢ − c)² / aᵢ, for any centre c. Few pairs pass that test.
    /// </summary>
    /// <param name="scores">Working space, one a group.</param>
    [MethodImpl(Compile.Hot)]
    public double LargestDeviation(double[] deviations, double[] scores)
    {
        double centre = 0, precision = 0;
        int high = 0, low = 0;
        for (int i = 0; i < deviations.Length; i++)
        {
            double weight = 1 / ownVariances[i];
            centre += weight * deviations[i];
            precision += scores[i] = weight;
            high = deviations[i] > deviations[high] ? i : high;
            low = deviations[i] < deviations[low] ? i : low;
        }

        centre /= precision;
        for (int i = 0; i < deviations.Length; i++)
        {
            scores[i] *= Square(deviations[i] - centre);
        }

        double best = high == low ? 0 : Square(deviations[high] - deviations[low]) / Variance(high, low);
        for (int i = 0; i < deviations.Length; i++)
        {
            for (int j = 0; 2 * scores[i] > best && j < deviations.Length; j++)
            {
                if (scores[i] + scores[j] > best && Square(deviations[i] - deviations[j]) is var gap && gap > best * (ownVariances[i] + ownVariances[j]))
                {
                    best = Math.Max(best, gap / Variance(i, j));
                }
            }
        }

        return Math.Sqrt(best);
    }

    /// <summary>E(σ² | g).</summary>
    private double MeanErrorVariance(HierarchicalModel.Node node) => node.ErrorVariance / (1 - 2 / model.DegreesOfFreedom);

    /// <summary>What group i shares with the others at each node: the doubt about g, and that about μ₀.</summary>
    private double[] Loadings(int i)
    {
        var loadings = new double[2 * model.Nodes.Length];
        for (int j = 0; j < model.Nodes.Length; j++)
        {
            HierarchicalModel.Node node = model.Nodes[j];
            HierarchicalModel.GroupGivenRatio group = model.Group(i, node);
            loadings[2 * j] = Math.Sqrt(model.Weights[j]) * (group.Shift - Shifts[i]);
            loadings[2 * j + 1] = Math.Sqrt(model.Weights[j] * MeanErrorVariance(node) * node.CentreVariance) * group.Shrinkage;
        }

        return loadings;
    }
}
