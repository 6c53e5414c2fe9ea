using McpStats.Clusterings.Models;
using McpStats.Clusterings.Summaries;
using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Clusterings;

/// <summary>The rows of a posterior of equal means.</summary>
internal sealed class MeanResults(Fit fit, GroupMeans means, double? threshold, ClusteringProcedure options, AnalysisContext context)
    : ClusteringResults(fit, means.Analysis, [.. means.Labels], options, context)
{
    private const int MostGroupsForAllCurves = 20;
    private const int PointsInCurve = 101;
    private const double TailOffCurve = 0.001;

    private readonly double unit = ((EqualMeans)fit.Model).Unit;

    private protected override string Parameter => "Mean";

    private protected override double? Observed(int group) => means.Origin + means.Centred[group];

    private protected override double FromExpectation(double expectation) => FromParameter(expectation);

    private protected override double FromParameter(double parameter) => means.Origin + unit * parameter;

    private protected override double FromDifference(double difference) => unit * difference;

    private protected override EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab posterior) => new MeanEquality(figures)
    {
        GroupMean = Estimate(group),
        VersusMean = Estimate(versus),
        Difference = unit * (Fit.Solution.Means.Expectations[group] - Fit.Solution.Means.Expectations[versus]),
        Threshold = threshold,
        ProbabilityAbove = threshold is { } x ? posterior.Above(x / unit) : null,
    };

    private protected override DensityPoint[] Densities()
    {
        int[] order = [.. Fit.Model.Order.OrderBy(Estimate)];
        IEnumerable<(int Group, int Versus)> pairs = order.Length <= MostGroupsForAllCurves
            ? PairTable.PairsOf(order.Length)
            : order.Skip(1).Zip(order, (first, second) => (Math.Max(first, second), Math.Min(first, second)));
        List<(int Group, int? Versus)> curves = [.. means.Labels.Select((_, group) => (group, (int?)null)), .. pairs.Select(pair => (pair.Group, (int?)pair.Versus))];
        (Marginals posteriors, Mixtures best) = (Marginals, Best!);
        return [.. InParallel("Drawing densities", curves, curve => Curve(curve.Group, curve.Versus, posteriors, best)).SelectMany(points => points)];
    }

    private DensityPoint[] Curve(int group, int? versus, Marginals posteriors, Mixtures best)
    {
        Mixture averaged = posteriors.AsMixture(group, versus).Sketch;
        Mixture? underBest = versus is null ? best.Of(group, null) : null;
        double from = Math.Min(averaged.Limit(TailOffCurve, -1), underBest?.Limit(TailOffCurve, -1) ?? double.PositiveInfinity);
        double to = Math.Max(averaged.Limit(TailOffCurve, 1), underBest?.Limit(TailOffCurve, 1) ?? double.NegativeInfinity);
        return [.. Enumerable.Range(0, PointsInCurve).Select(point => from + (to - from) * point / (PointsInCurve - 1)).Select(x => versus is { } other
            ? new DensityPoint(means.Labels[group], means.Labels[other], FromDifference(x), (1 - ProbabilityEqual(group, other)) * averaged.Density(x) / unit, null)
            : new DensityPoint(means.Labels[group], null, FromParameter(x), averaged.Density(x) / unit, underBest!.Density(x) / unit))];
    }
}
