using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Decisions;

/// <summary>
/// The critical values q / √2 of a multiple range test, indexed by the number of means p that a range spans.
/// </summary>
internal static class CriticalRanges
{
    private static readonly BoundedCache<(PairwiseTestMethod, int, double, double), double[]> Known = new(256);

    public static double[] For(PairwiseTestMethod method, GroupMeans means, double level, AnalysisContext context) =>
        For(method, means.GroupCount, means.CommonDf, level, context);

    public static double[] For(
        PairwiseTestMethod method, int groupCount, double df, double level, AnalysisContext context) =>
        Known.Get((method, groupCount, df, level), _ => Compute(method, groupCount, df, level, context));

    private static double[] Compute(
        PairwiseTestMethod method, int groupCount, double df, double level, AnalysisContext context)
    {
        double[] critical =
            context.MapInParallel("Critical ranges", groupCount + 1, span => span < 2 ? 0 : Quantile(span));

        // A wider range must not pass more easily than one inside it. The plain quantiles of Duncan's test and of
        // REGWQ can let it.
        for (int span = 3; span <= groupCount; span++)
        {
            critical[span] = Math.Max(critical[span], critical[span - 1]);
        }

        return critical;

        double Quantile(int span)
        {
            double logLevel = Exponent(method, span, groupCount) * Math.Log(level);
            return new StudentizedRange(span, df).QuantileOfLog(logLevel) / Elementary.Sqrt2;
        }
    }

    /// <summary>A range of p means is tested at the level (1 − α) to this power.</summary>
    private static double Exponent(PairwiseTestMethod method, int span, int groupCount) => method switch
    {
        PairwiseTestMethod.Duncan => span - 1,
        PairwiseTestMethod.Regwq when span < groupCount - 1 => (double)span / groupCount,
        _ => 1,
    };
}
