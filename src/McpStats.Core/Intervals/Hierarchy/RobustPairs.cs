using McpStats.Comparisons;
using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// Simultaneous intervals under the robust prior. A first run of the chains gives each pair's mean and standard
/// deviation, and a second gives the critical value, which thus allows for the noise in those.
/// </summary>
internal static class RobustPairs
{
    /// <summary>The sweeps of the first run, which fix a difference to about 1% of its standard deviation.</summary>
    private const int MomentSweeps = 8192;

    /// <summary>
    /// Past this many groups the first run keeps one sweep in two, past twice as many one in three, and so on.
    /// </summary>
    private const int GroupsPerThinning = 400;

    private const int MostThinning = 8;

    /// <summary>The sweeps of the second run, which fix the critical value at 95% to about 0.5%.</summary>
    private const int CriticalSweeps = 16_384;

    /// <summary>
    /// At a level near 0 or 1, the second run goes on until it expects this many draws beyond the quantile.
    /// </summary>
    private const int TailDraws = 200;

    /// <summary>Four million draws take 32 MB.</summary>
    private const int MostSweeps = 1 << 22;

    /// <summary>The sweeps of the first run in a trial of a simulation.</summary>
    private const int MomentSweepsInTrial = 256;

    public static ShrunkenPairs Precisely(RobustModel model, double level, int seed, AnalysisContext context)
    {
        HierarchicalLimits.RequireVariance(model.GroupCount, model.DegreesOfFreedom);
        var sampler = RobustSampler.Start(model, seed, context);
        int thinning = Math.Min(MostThinning, 1 + model.GroupCount / GroupsPerThinning);
        int batchLength = MomentSweeps / RobustSampler.BatchCount / thinning;
        RobustDifferences differences = new(sampler, RobustSampler.BatchCount, batchLength, thinning, context);

        double wanted = Math.Clamp(TailDraws / Math.Min(level, 1 - level), CriticalSweeps, MostSweeps);
        double[] largest = differences.DrawLargestDeviations(sampler, RobustSampler.WholeBatches(wanted), context);
        var critical = DrawnQuantile.Of(largest, RobustSampler.BatchCount, level);

        // Each group is judged by its pair with the next, which spares a visit to all pairs.
        RobustSampler.WarnIfRough(Enumerable.Range(1, model.GroupCount - 1).Max(i => RelativeError(i, i - 1)), context);
        double unit = model.Unit;
        return Describe(model, differences, critical.Value) with { CreateRow = Row };

        double RelativeError(int i, int j) =>
            differences.ErrorOfLimits(i, j, critical) / (critical.Value * Math.Sqrt(differences.Variance(i, j)));

        RobustPair Row(PairContent content) => new(content)
        {
            MonteCarloError = unit * differences.ErrorOfLimits(content.Figures.Group, content.Figures.Versus, critical),
        };
    }

    /// <summary>For a simulation, from one short chain.</summary>
    public static ShrunkenPairs Roughly(RobustModel model, double level, RandomStream random, AnalysisContext context)
    {
        HierarchicalLimits.RequireVariance(model.GroupCount, model.DegreesOfFreedom);
        var sampler = RobustSampler.StartInTrial(model, random, context);
        RobustDifferences differences = new(sampler, batchCount: 1, MomentSweepsInTrial, thinning: 1, context);
        double[] largest = differences.DrawLargestDeviations(sampler, DrawnCriticalValue.CountInTrial(level), context);
        return Describe(model, differences, DrawnQuantile.Unbiased(largest, level));
    }

    private static ShrunkenPairs Describe(RobustModel model, RobustDifferences differences, double critical) =>
        new(differences.Shifts, differences.Variance, differences.MeanVariance, critical, model.DegreesOfFreedom);
}
