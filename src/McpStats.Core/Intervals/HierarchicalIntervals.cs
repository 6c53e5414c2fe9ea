using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals.Hierarchy;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// The hierarchical model of Neath and Cavanaugh, in which the true means come from one normal distribution. A pair's
/// interval is its posterior mean ± c × its posterior standard deviation, with c such that all pairs hold together.
/// </summary>
public sealed record HierarchicalIntervals : ConfidenceProcedure
{
    internal const string Method = "Hierarchical";

    /// <summary>
    /// Up to this many adjusted means, pairs take their exact covariance. That makes each draw cost the square of the
    /// number of groups, so more of them take effective counts, which are made for differences.
    /// </summary>
    private const int MaxGroupsForExactPairs = 100;

    /// <summary>The seed of the draws that c is found from.</summary>
    public int Seed { get; init; } = Defaults.Seed;

    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "Hierarchical",
        "simultaneous posterior intervals in the hierarchical model of Neath and Cavanaugh, "
        + "which shrinks the means towards their centre")
    {
        Literature = [Papers.NeathCavanaugh],
    };

    /// <summary>Each group's shrunken mean, with an interval that holds for that group alone.</summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public IEnumerable<HierarchicalMean> Groups(Experiment experiment, AnalysisContext? context = null) =>
        ForEachFamily(experiment, context, (family, part) => Marginals(family, part).Groups(part));

    /// <summary>The model's three parameters, with their intervals.</summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public IEnumerable<HierarchicalParameter> Parameters(Experiment experiment, AnalysisContext? context = null) =>
        ForEachFamily(experiment, context, (family, part) => Marginals(family, part).Parameters(part));

    internal override PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context) =>
        Tabulate(experiment, context, critical => critical.Roughly(random, context.Cancellation));

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context) =>
        Tabulate(experiment, context, critical => critical.Precisely(Seed, context));

    private HierarchicalMarginals Marginals(Experiment experiment, AnalysisContext context) =>
        new(new HierarchicalModel(RotatedMeans.Of(experiment.Means(context), context), context), ConfidenceLevel);

    private PairTable Tabulate(Experiment experiment, AnalysisContext context, Func<DrawnCriticalValue, double> solve)
    {
        DrawnCriticalValue.RequireLevel(ConfidenceLevel);
        GroupMeans means = experiment.Means(context);
        bool isExact = means.Errors.AreIndependent || means.GroupCount <= MaxGroupsForExactPairs;
        RotatedMeans components = isExact ? RotatedMeans.Of(means, context) : new(means.AsIndependent(context));
        HierarchicalModel model = new(components, context);
        HierarchicalDifferences differences = new(model, context);
        double critical = solve(new DrawnCriticalValue(differences, ConfidenceLevel));
        return new PairTable(means, means.NameWithCommonDf(Method), (_, _) => critical)
        {
            ConfidenceLevel = ConfidenceLevel,
            Estimates = [.. means.Centred.Select((mean, i) => mean + model.Unit * differences.Shifts[i])],
            StandardError = (i, j) => model.Unit * Math.Sqrt(differences.Variance(i, j)),
            MeanStandardError = isExact ? i => model.Unit * Math.Sqrt(differences.MeanVariance(i)) : null,
            CommonDf = means.CommonDf + means.GroupCount - 2,
        };
    }
}
