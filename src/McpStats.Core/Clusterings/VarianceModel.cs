using McpStats.Clusterings.Models;
using McpStats.Experiments;

namespace McpStats.Clusterings;

/// <summary>
/// Sets up Kim's model for some groups, once it has checked that they and the priors suit each other.
/// </summary>
internal static class VarianceModel
{
    /// <summary>
    /// The ratio of any two sums of squares stays within this, so that their products fit in a double.
    /// </summary>
    private const double WidestRatio = 1e140;

    /// <summary>A smaller variance could not be divided by <see cref="WidestRatio"/>.</summary>
    private const double LeastVariance = 1e-280;

    private static Mention PriorMean => Mention.Option(nameof(DirichletGibbs.PriorMean));

    private static Mention PriorRate => Mention.Option(nameof(DirichletGibbs.PriorRate));

    public static EqualVariances Of(Moments[] groups, string[] labels, DirichletGibbs options, AnalysisContext context)
    {
        double[]? priorMeans = options.PriorMean?.ToArray();
        if (priorMeans is not null && priorMeans.Length != groups.Length)
        {
            throw new McpStatsException(
                "MismatchedLengths",
                $"{PriorMean} has {Wording.Count(priorMeans.Length, "value")}, but there are {groups.Length} groups.",
                $"Give one value for each group, in the order {Wording.Names(labels)}.")
            {
                Target = nameof(options.PriorMean),
            };
        }

        double[] variances = [.. groups.Where(group => group.SumOfSquares > 0).Select(group => group.Variance)];
        if (variances.Length == 0 || variances.Max() < LeastVariance)
        {
            throw new McpStatsException(
                "NoVariation",
                $"There are no variances to compare: each of {Wording.Names(labels)} has one value or is "
                + $"constant (to 1e-140).");
        }

        double unit = variances.Max();
        double rate = options.PriorRate ?? options.PriorShape * variances.Min();
        double farthestMean = priorMeans?.Select((mean, i) => Math.Abs(groups[i].MeanMinus(mean))).Max() ?? 0;
        bool isTooSmall = Math.Min(variances.Min(), rate) * WidestRatio < unit;
        bool isTooLarge = rate > unit * WidestRatio || farthestMean > Math.Sqrt(unit) * Math.Sqrt(WidestRatio);
        if (isTooSmall || isTooLarge)
        {
            throw new McpStatsException(
                "ScalesTooFarApart",
                $"The groups' variances, {PriorRate} and the squared distances to {PriorMean} differ by a factor of "
                + $"more than 1e140.",
                "Check that they are in the same units.");
        }

        WarnOfGroupsWithoutSpread(groups, labels, rate, context);
        GammaPrior meanWeight = new(options.MeanWeightShape, options.MeanWeightRate);
        return new EqualVariances(groups, unit, new GammaPrior(options.PriorShape, rate), priorMeans, meanWeight);
    }

    private static void WarnOfGroupsWithoutSpread(
        Moments[] groups, string[] labels, double rate, AnalysisContext context)
    {
        string[] single = [.. labels.Where((_, i) => groups[i].Count == 1)];
        if (single.Length > 0)
        {
            context.Warn(
                "GroupOfOne",
                $"A single value says next to nothing of a variance, so the results for {Wording.Names(single)} come "
                + $"from the prior.");
        }

        string[] constant = [.. labels.Where((_, i) => groups[i].Count > 1 && groups[i].SumOfSquares == 0)];
        if (constant.Length > 0)
        {
            context.Warn(
                "ConstantGroup",
                $"The values of {Wording.Names(constant)} do not vary, so the results there depend on {PriorRate}, "
                + $"which is now {Wording.Number(rate, 4)}.",
                "If the values were rounded, give them in full.");
        }
    }
}
