using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// Simultaneous score intervals for the differences of all pairs of proportions. The values count successes out of
/// <see cref="Observations.Totals"/> or, without totals, each is one trial's 0 or 1.
/// </summary>
public sealed record ProportionIntervals : ConfidenceProcedure
{
    /// <summary>
    /// The largest variance of one trial. It only fills a place, as every pair has an error of its own.
    /// </summary>
    private static readonly ErrorTerm KnownVariance = new(0.25, double.PositiveInfinity);

    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "Proportion",
        "the simultaneous score intervals of Agresti, Bini, Bertaccini and Ryu (2008) for differences of proportions")
    {
        Needs = DataNeeded.SeparateGroups,
        Quantity = Quantity.Proportion,
        PoolsVariances = false,
        AssumesNormalErrors = false,
        Literature =
        [
            "Agresti, A., Bini, M., Bertaccini, B. and Ryu, E. (2008). Simultaneous confidence intervals for comparing "
            + "binomial parameters. Biometrics 64, 1270–1275.",
            "Mee, R. W. (1984). Confidence bounds for the difference between two probabilities. "
            + "Biometrics 40, 1175–1176.",
        ],
    };

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        Binomial[] groups = Binomials.Of(experiment, context);
        double[] shares = Array.ConvertAll(groups, group => group.Share);
        double[] trials = Array.ConvertAll(groups, group => group.Trials);
        GroupMeans means = new(experiment.Labels, 0, shares, trials, KnownVariance)
        {
            Analysis = experiment.Analysis,
            Quantity = Quantity.Proportion,
        };
        Adjustment range = new Adjustment.Range(ConfidenceLevel, groups.Length);
        double critical = range.CriticalValue(double.PositiveInfinity);
        RareOutcomes.WarnOf(groups, experiment.Labels, critical, context);
        Func<int, int, double, double?> pValue = range.PValues(means);
        return new PairTable(means, "Proportions (score intervals)", (_, _) => critical)
        {
            ConfidenceLevel = ConfidenceLevel,
            StandardError = (i, j) => ScoreLimits.ErrorIfEqual(groups[i], groups[j]),
            MeanStandardError = i => Math.Sqrt(groups[i].Variance / groups[i].Trials),
            Limits = (i, j) => ScoreLimits.Of(groups[i], groups[j], critical),

            // Two groups at 0%, or two at 100%, have t = 0 / 0.
            PValue = (i, j, t) => shares[i] == shares[j] ? 1 : pValue(i, j, t),
        };
    }
}
