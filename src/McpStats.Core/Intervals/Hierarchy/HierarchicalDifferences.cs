using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// The joint posterior of the differences μᵢ − μⱼ, in units of s: their exact moments, and draws of their largest
/// deviation.
/// </summary>
internal sealed class HierarchicalDifferences
{
    /// <summary>Up to this many groups the variances of all pairs are kept, which takes 4 MB.</summary>
    private const int MaxTabulated = 1000;

    private readonly HierarchicalModel model;
    private readonly double[] cumulativeWeights;
    private readonly MeanCovariance covariance;
    private readonly double[][]? variances;

    /// <summary>The posterior mean of each component's shift.</summary>
    private readonly double[] componentShifts;

    /// <summary>Numbers aᵢ such that every pair's variance is at least aᵢ + aⱼ.</summary>
    private readonly double[] leastVariances;

    public HierarchicalDifferences(HierarchicalModel model, AnalysisContext context)
    {
        if (model.DegreesOfFreedom <= 2)
        {
            throw new McpStatsException(
                "NoErrorDegreesOfFreedom",
                "With three groups and one degree of freedom for error, the differences have no finite posterior variance.",
                $"Ask for each group's own interval, or use {Mention.Procedure(nameof(TukeyIntervals))}.");
        }

        this.model = model;
        int k = model.GroupCount;
        cumulativeWeights = Vectors.RunningSums(model.Weights);
        componentShifts = new double[k];
        var ownVariances = new double[k];
        for (int i = 0; i < k; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            componentShifts[i] = model.Average(node => model.Component(i, node).Shift);
            ownVariances[i] = model.Average(node => MeanErrorVariance(node) * model.Component(i, node).OwnVariance);
        }

        Shifts = ToGroups(componentShifts, new double[k]);
        double[][] loadings = ForEachGroup(SharedLoadings, context);
        if (model.Means.IsRotated)
        {
            // The groups share the components' own variances. Two groups' weights in them lie √2 apart.
            double[] deviations = Array.ConvertAll(ownVariances, Math.Sqrt);
            covariance = new MeanCovariance(new double[k], ForEachGroup(WithComponents, context));
            leastVariances = [.. Enumerable.Repeat(ownVariances.Min(), k)];

            double[] WithComponents(int i) =>
                [.. loadings[i], .. model.Means.Loadings(i).Zip(deviations, (weight, sd) => weight * sd)];
        }
        else
        {
            covariance = new MeanCovariance(ownVariances, loadings);
            leastVariances = ownVariances;
        }

        if (k <= MaxTabulated)
        {
            variances = ForEachGroup(i => [.. Enumerable.Range(0, i).Select(j => covariance.OfDifference(i, j))], context);
        }
    }

    /// <summary>E(μᵢ − yᵢ).</summary>
    public double[] Shifts { get; }

    /// <summary>Var(μᵢ).</summary>
    public double MeanVariance(int i) => covariance.Between(i, i);

    /// <summary>Var(μᵢ − μⱼ).</summary>
    public double Variance(int i, int j) =>
        variances is null ? covariance.OfDifference(i, j) : variances[Math.Max(i, j)][Math.Min(i, j)];

    /// <summary>Draws of the largest |μᵢ − μⱼ − E(μᵢ − μⱼ)| / SD(μᵢ − μⱼ).</summary>
    /// <param name="stratified">
    /// Spreads the draws evenly over g, from which most of their variation comes when many groups differ little.
    /// </param>
    [MethodImpl(Compile.Hot)]
    public double[] DrawLargestDeviations(int count, bool stratified, RandomStream random, CancellationToken cancellation)
    {
        var largest = new double[count];
        var components = new double[Shifts.Length];
        var deviations = new double[Shifts.Length];
        var scores = new double[Shifts.Length];
        double df = model.DegreesOfFreedom;
        for (int draw = 0; draw < count; draw++)
        {
            cancellation.ThrowIfCancellationRequested();
            RatioNode node = NodeAt(stratified ? (draw + random.NextUniform()) / count : random.NextUniform());
            double sigma = Math.Sqrt(node.ErrorVariance * df / random.NextChiSquare(df));
            double centreError = sigma * Math.Sqrt(node.CentreVariance) * random.NextNormal();
            for (int i = 0; i < components.Length; i++)
            {
                ConditionalMean given = model.Component(i, node);
                double ownError = sigma * Math.Sqrt(given.OwnVariance) * random.NextNormal();
                components[i] = given.Shift - componentShifts[i] + given.Loading * centreError + ownError;
            }

            largest[draw] = LargestDeviation(ToGroups(components, deviations), scores);
        }

        return largest;
    }

    /// <summary>
    /// The largest |eᵢ − eⱼ| / SD, without visiting all pairs. A pair's variance is at least aᵢ + aⱼ, so by the
    /// Cauchy-Schwarz inequality its squared ratio is at most the sum of the two scores (eᵢ − c)² / aᵢ, for any centre
    /// c. Few pairs pass that test.
    /// </summary>
    /// <param name="scores">Working space, with room for each group.</param>
    [MethodImpl(Compile.Hot)]
    public double LargestDeviation(double[] deviations, double[] scores)
    {
        (int high, int low) = Score(deviations, scores);
        double best = high == low ? 0 : Square(deviations[high] - deviations[low]) / Variance(high, low);
        for (int i = 0; i < deviations.Length; i++)
        {
            // Of a pair that beats the best, one score must be over half of it.
            for (int j = 0; 2 * scores[i] > best && j < deviations.Length; j++)
            {
                if (scores[i] + scores[j] <= best)
                {
                    continue;
                }

                double squaredGap = Square(deviations[i] - deviations[j]);
                if (squaredGap > best * (leastVariances[i] + leastVariances[j]))
                {
                    best = Math.Max(best, squaredGap / Variance(i, j));
                }
            }
        }

        return Math.Sqrt(best);
    }

    /// <summary>Fills in the scores about the weighted mean, and finds the highest and the lowest deviation.</summary>
    [MethodImpl(Compile.Hot)]
    private (int High, int Low) Score(double[] deviations, double[] scores)
    {
        double weightedSum = 0;
        double totalWeight = 0;
        int high = 0;
        int low = 0;
        for (int i = 0; i < deviations.Length; i++)
        {
            double weight = 1 / leastVariances[i];
            scores[i] = weight;
            weightedSum += weight * deviations[i];
            totalWeight += weight;
            high = deviations[i] > deviations[high] ? i : high;
            low = deviations[i] < deviations[low] ? i : low;
        }

        double centre = weightedSum / totalWeight;
        for (int i = 0; i < deviations.Length; i++)
        {
            scores[i] *= Square(deviations[i] - centre);
        }

        return (high, low);
    }

    private RatioNode NodeAt(double probability)
    {
        int found = Array.BinarySearch(cumulativeWeights, probability);
        int index = found < 0 ? ~found : found;
        return model.Nodes[Math.Min(index, model.Nodes.Length - 1)];
    }

    /// <summary>Turns components back into groups, in the space given if they were rotated.</summary>
    [MethodImpl(Compile.Hot)]
    private double[] ToGroups(double[] components, double[] space)
    {
        if (!model.Means.IsRotated)
        {
            return components;
        }

        for (int group = 0; group < space.Length; group++)
        {
            space[group] = Vectors.Dot(model.Means.Loadings(group), components, components.Length);
        }

        return space;
    }

    private double[][] ForEachGroup(Func<int, double[]> row, AnalysisContext context)
    {
        var rows = new double[model.GroupCount][];
        for (int group = 0; group < rows.Length; group++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            rows[group] = row(group);
        }

        return rows;
    }

    /// <summary>E(σ² | g).</summary>
    private double MeanErrorVariance(RatioNode node) => node.ErrorVariance / (1 - 2 / model.DegreesOfFreedom);

    /// <summary>What a group shares with the others at each node: the doubt about g, and that about μ₀.</summary>
    private double[] SharedLoadings(int group)
    {
        ConditionalMean[] given = model.Group(group);
        var loadings = new double[2 * given.Length];
        for (int index = 0; index < given.Length; index++)
        {
            RatioNode node = model.Nodes[index];
            double weight = model.Weights[index];
            loadings[2 * index] = Math.Sqrt(weight) * (given[index].Shift - Shifts[group]);
            loadings[2 * index + 1] =
                Math.Sqrt(weight * MeanErrorVariance(node) * node.CentreVariance) * given[index].Loading;
        }

        return loadings;
    }
}
