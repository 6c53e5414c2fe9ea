using McpStats.Clusterings.Summaries;
using McpStats.Comparisons;

namespace McpStats.Clusterings.Rows;

/// <summary>The posterior densities of the means and their differences, as points for a plot.</summary>
/// <param name="unit">The length in the data that the model counts as 1.</param>
internal sealed class DensityCurves(Posterior posterior, double unit)
{
    /// <summary>
    /// More groups have too many pairs to look at, so only neighbours in order of estimate get a curve.
    /// </summary>
    private const int MostGroupsForAllPairs = 20;

    private const int PointsInCurve = 101;

    /// <summary>A curve leaves out this probability at each end.</summary>
    private const double TailLeftOut = 0.001;

    private readonly Marginals marginals = posterior.Marginals;
    private readonly Mixtures underBest = posterior.UnderBest!;

    public DensityPoint[] Points()
    {
        int k = posterior.Labels.Count;
        (int Group, int Versus)[] pairs = [.. k <= MostGroupsForAllPairs ? PairTable.PairsOf(k) : Neighbours()];
        DensityPoint[][] curves = posterior.Context.MapInParallel(
            "Drawing densities",
            k + pairs.Length,
            i => i < k ? OfMean(i) : OfDifference(pairs[i - k].Group, pairs[i - k].Versus));
        return [.. curves.SelectMany(points => points)];
    }

    /// <summary>Evenly spaced values that span all of these distributions.</summary>
    private static IEnumerable<double> Span(params Mixture[] mixtures)
    {
        double from = mixtures.Min(mixture => mixture.Limit(TailLeftOut, -1));
        double to = mixtures.Max(mixture => mixture.Limit(TailLeftOut, 1));
        return Enumerable.Range(0, PointsInCurve).Select(point => from + (to - from) * point / (PointsInCurve - 1));
    }

    private IEnumerable<(int Group, int Versus)> Neighbours()
    {
        int[] order = [.. posterior.Solved.Model.Order.OrderBy(posterior.Estimate)];
        return order.Skip(1).Zip(order, (first, second) => (Math.Max(first, second), Math.Min(first, second)));
    }

    private DensityPoint[] OfMean(int group)
    {
        Mixture averaged = marginals.MixtureOf(group).Reduced;
        Mixture best = underBest.Of(group);
        return [.. Span(averaged, best).Select(x => new DensityPoint(
            posterior.Labels[group],
            versus: null,
            posterior.FromParameter(x),
            averaged.Density(x) / unit,
            best.Density(x) / unit))];
    }

    private DensityPoint[] OfDifference(int group, int versus)
    {
        Mixture slab = marginals.MixtureOfDifference(group, versus).Reduced;
        double area = 1 - posterior.ProbabilityEqual(group, versus);
        return [.. Span(slab).Select(x => new DensityPoint(
            posterior.Labels[group],
            posterior.Labels[versus],
            posterior.FromDifference(x),
            area * slab.Density(x) / unit,
            bestDensity: null))];
    }
}
