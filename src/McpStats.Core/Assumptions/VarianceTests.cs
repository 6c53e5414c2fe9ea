using MathNet.Numerics.Statistics;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Assumptions;

/// <summary>Tests that groups, each of two values or more, have one variance.</summary>
internal static class VarianceTests
{
    /// <summary>A sum of squares below this share of the whole is rounding error.</summary>
    private const double Negligible = 1e-20;

    private static readonly TestOutcome TooFewGroups =
        TestOutcome.NotTested("it needs two groups with at least two values each");

    /// <summary>The analysis of variance of the distances from each group's median.</summary>
    public static TestOutcome BrownForsythe(double[][] groups, AnalysisContext context)
    {
        if (groups.Length < 2)
        {
            return TooFewGroups;
        }

        Moments[] distances = Array.ConvertAll(groups, group => DistancesFromMedian(group, context));
        double count = distances.Sum(group => group.Count);
        double mean = distances.Sum(group => group.Count * group.Mean) / count;
        double between = distances.Sum(group => group.Count * Square(group.Mean - mean));
        double within = distances.Sum(group => group.SumOfSquares);
        if (within <= Negligible * count * Square(mean))
        {
            return TestOutcome.NotTested(
                "within each group the values are equally far from the median, as two values always are");
        }

        double f = between / (groups.Length - 1) / (within / (count - groups.Length));
        TestOutcome outcome = new(f, FisherF.UpperTail(f, groups.Length - 1, count - groups.Length));
        if (groups.Any(group => group.Length == 2))
        {
            return outcome.With("Groups of two values bias this test towards finding a difference.");
        }

        return groups.All(group => group.Length == 3)
            ? outcome.With("With three values in each group this test finds almost nothing, so go by Bartlett's.")
            : outcome;
    }

    /// <summary>Σ νᵢ log(s² / sᵢ²), over Bartlett's correction, as chi-square on k − 1 df.</summary>
    public static TestOutcome Bartlett((string Label, Moments Values)[] groups)
    {
        if (groups.Length < 2)
        {
            return TooFewGroups;
        }

        double df = groups.Sum(group => group.Values.Count - 1);
        double pooled = groups.Sum(group => group.Values.SumOfSquares) / df;
        string[] constant =
            [.. groups.Where(group => group.Values.Variance <= Negligible * pooled).Select(group => group.Label)];
        if (constant.Length > 0)
        {
            return TestOutcome.NotTested(
                $"there is no variation in {Wording.Names(constant, 3)}; "
                + "check for coarse rounding, or a floor or ceiling in the response");
        }

        // With r = sᵢ² / s², Σ νᵢ (r − 1) is zero. Adding it makes every term positive, so nothing cancels.
        int rank = groups.Length - 1;
        double correction = 1 + (groups.Sum(group => 1 / (group.Values.Count - 1)) - 1 / df) / (3 * rank);
        double Term(Moments group) => (group.Count - 1) * ExpRemainder(Math.Log(group.Variance / pooled));
        double sum = groups.Sum(group => Term(group.Values));
        double chiSquare = sum / correction;
        return new TestOutcome(chiSquare, FisherF.UpperTail(chiSquare / rank, rank, double.PositiveInfinity));
    }

    private static Moments DistancesFromMedian(double[] values, AnalysisContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        double median = values.Median();
        return Moments.Of(values.Select(value => Math.Abs(value - median)));
    }
}
