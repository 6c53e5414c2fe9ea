using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Decisions;

/// <summary>For the tests that were made for pairs with one standard error.</summary>
internal static class CommonError
{
    /// <summary>
    /// Standard errors this far apart draw a warning. A lost plot or two stays below it, and so do counts that differ
    /// by up to a factor of two.
    /// </summary>
    private const double TolerableRatio = 1.5;

    /// <summary>
    /// The root of the pairs' mean variance. For independent means that is s √(2 / n), where n is the harmonic mean of
    /// the counts.
    /// </summary>
    public static Func<int, int, double> Of(GroupMeans means)
    {
        MeanErrors errors = means.Errors;
        double variance = errors.AreIndependent
            ? 2 * errors.Counts.Average(count => 1 / count)
            : Variances(means).Average();
        double error = Math.Sqrt(errors.Reference.MeanSquare * variance);
        return (_, _) => error;
    }

    /// <param name="test">The test's name, as the subject of a sentence.</param>
    public static void WarnIfFarFromCommon(GroupMeans means, string test, bool harmonicMean, AnalysisContext context)
    {
        double ratio = LargestOverSmallest(means);
        if (ratio <= TolerableRatio)
        {
            return;
        }

        string seen = "The counts are very unequal, so that one pair's standard error is "
            + $"{Wording.Number(ratio, 2)} times another's.";
        if (harmonicMean)
        {
            context.Warn(
                "UnequalCounts",
                $"{seen} {Mention.Option("HarmonicMean")} gives all pairs the same one, so {test} will call small "
                + $"groups different too often.",
                $"Leave it out, or use {Mention.Procedure("TukeyIntervals")}.");
        }
        else
        {
            context.Warn(
                "UnequalCounts",
                $"{seen} {test} was made for equal counts, so its error rate may not be the one stated.",
                $"{Mention.Procedure("TukeyIntervals")} holds its level at any counts.");
        }
    }

    private static IEnumerable<double> Variances(GroupMeans means) =>
        PairTable.PairsOf(means.GroupCount).Select(pair => means.Errors.DifferenceVariance(pair.Group, pair.Versus));

    private static double LargestOverSmallest(GroupMeans means)
    {
        if (means.Errors.AreIndependent)
        {
            double[] counts = [.. means.Errors.Counts];
            Array.Sort(counts);
            return Math.Sqrt((1 / counts[0] + 1 / counts[1]) / (1 / counts[^1] + 1 / counts[^2]));
        }

        double smallest = double.PositiveInfinity;
        double largest = 0;
        foreach (double variance in Variances(means))
        {
            smallest = Math.Min(smallest, variance);
            largest = Math.Max(largest, variance);
        }

        return Math.Sqrt(largest / smallest);
    }
}
