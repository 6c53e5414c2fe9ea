using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals;

/// <summary>
/// Intervals against a control for unequal variances. Each comparison has Welch's standard error and degrees of
/// freedom, and Šidák's level for k − 1 comparisons.
/// </summary>
internal static class WelchControlIntervals
{
    private const string Name = "Dunnett (unequal variances)";

    public static ProcedureDescription Description => new(
        "Dunnett",
        "intervals for each group against a control, with the standard errors and degrees of freedom of Welch (1947) "
        + "and the adjustment of Šidák (1967)")
    {
        Needs = DataNeeded.SeparateGroups,
        PoolsVariances = false,
        Literature =
        [
            "Welch, B. L. (1947). The generalization of 'Student's' problem when several different population "
            + "variances are involved. Biometrika 34, 28–35.",
            Papers.Sidak,
        ],
    };

    public static PairTable Tabulate(
        Experiment experiment, int control, Alternative alternative, double level, AnalysisContext context)
    {
        WelchErrors welch = new(experiment, Name, nameof(DunnettIntervals), control, context);
        GroupMeans means = experiment.Means(context);
        int comparisons = means.GroupCount - 1;
        int sides = alternative == Alternative.TwoSided ? 2 : 1;
        double tail = -Expm1(Math.Log(level) / comparisons) / sides;
        string method = sides == 2 ? Name : $"{Name}, one-sided";
        return new PairTable(means, method, (i, j) => StudentT.UpperQuantile(tail, welch.DegreesOfFreedom(i, j)))
        {
            ConfidenceLevel = level,
            Control = control,
            Alternative = alternative,
            StandardError = welch.StandardError,
            MeanStandardError = welch.MeanStandardError,
            OwnDf = welch.DegreesOfFreedom,
            PValue = (i, j, t) => welch.StandardError(i, j) > 0 ? PValue(t, welch.DegreesOfFreedom(i, j)) : null,
        };

        // 1 − (1 − p)^(k − 1)
        double PValue(double t, double df)
        {
            double alone = Math.Min(1, sides * StudentT.UpperTail(alternative.Towards(t), df));
            return -Expm1(comparisons * Log1p(-alone));
        }
    }
}
