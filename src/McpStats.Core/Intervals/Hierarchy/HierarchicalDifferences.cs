using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Numerics;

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
    private readonly MeanCovariance covariance;
    private readonly double[][]? variances;

    /// <summary>The posterior mean of each component's shift.</summary>
    private readonly double[] componentShifts;

    public HierarchicalDifferences(HierarchicalModel model, AnalysisContext context)
    {
        HierarchicalLimits.RequireVariance(model.GroupCount, model.DegreesOfFreedom);

        this.model = model;
        int k = model.GroupCount;
        componentShifts = new double[k];
        var ownVariances = new double[k];
        for (int i = 0; i < k; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            componentShifts[i] = model.Average(node => model.Component(i, node).Shift);
            ownVariances[i] = model.Average(node => MeanErrorVariance(node) * model.Component(i, node).OwnVariance);
        }

        Shifts = model.ToGroups(componentShifts, new double[k]);
        double[][] loadings = ForEachGroup(SharedLoadings, context);
        if (model.Means.IsRotated)
        {
            // The groups share the components' own variances. Two groups' weights in them lie √2 apart.
            double[] deviations = Array.ConvertAll(ownVariances, Math.Sqrt);
            covariance = new MeanCovariance(new double[k], ForEachGroup(WithComponents, context));
            Search = new DeviationSearch([.. Enumerable.Repeat(ownVariances.Min(), k)], Variance);

            double[] WithComponents(int i) =>
                [.. loadings[i], .. model.Means.Loadings(i).Zip(deviations, (weight, sd) => weight * sd)];
        }
        else
        {
            covariance = new MeanCovariance(ownVariances, loadings);
            Search = new DeviationSearch(ownVariances, Variance);
        }

        if (k <= MaxTabulated)
        {
            variances = ForEachGroup(WithEarlierGroups, context);
        }

        double[] WithEarlierGroups(int i) => [.. Enumerable.Range(0, i).Select(j => covariance.OfDifference(i, j))];
    }

    /// <summary>E(μᵢ − yᵢ).</summary>
    public double[] Shifts { get; }

    public DeviationSearch Search { get; }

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
    public double[] DrawLargestDeviations(
        int count, bool stratified, RandomStream random, CancellationToken cancellation)
    {
        var largest = new double[count];
        var scores = new double[Shifts.Length];
        HierarchicalDraws draws = new(model, componentShifts, random);
        for (int draw = 0; draw < count; draw++)
        {
            cancellation.ThrowIfCancellationRequested();
            double position = stratified ? (draw + random.NextUniform()) / count : random.NextUniform();
            largest[draw] = Search.Largest(draws.Next(position), scores);
        }

        return largest;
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
