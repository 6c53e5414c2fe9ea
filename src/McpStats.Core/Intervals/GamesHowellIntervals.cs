using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// Tukey's intervals for unequal variances: each pair has Welch's standard error and degrees of freedom.
/// </summary>
internal static class GamesHowellIntervals
{
    private const string Name = "Games-Howell";

    public static ProcedureDescription Description => new(
        "GamesHowell",
        "the simultaneous intervals of Games and Howell (1976), "
        + "which give each pair its own standard error and degrees of freedom")
    {
        Needs = DataNeeded.SeparateGroups,
        PoolsVariances = false,
        Literature =
        [
            "Games, P. A. and Howell, J. F. (1976). Pairwise multiple comparison procedures with unequal n's and/or "
            + "variances: a Monte Carlo study. Journal of Educational Statistics 1, 113–125.",
        ],
    };

    public static PairTable Tabulate(Experiment experiment, double level, AnalysisContext context)
    {
        WelchErrors welch = new(experiment, Name, nameof(TukeyIntervals), control: null, context);
        GroupMeans means = experiment.Means(context);
        Adjustment range = new Adjustment.Range(level, means.GroupCount);
        Func<double, double> criticalValue = range.TabulatedCriticalValue();
        return new PairTable(means, Name, (i, j) => criticalValue(welch.DegreesOfFreedom(i, j)))
        {
            ConfidenceLevel = level,
            StandardError = welch.StandardError,
            MeanStandardError = welch.MeanStandardError,
            OwnDf = welch.DegreesOfFreedom,
            PValue = (i, j, t) => welch.StandardError(i, j) > 0 ? range.PValue(t, welch.DegreesOfFreedom(i, j)) : null,
            CreateRow = content => new GamesHowellPair(content),
        };
    }
}
