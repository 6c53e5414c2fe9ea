using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>So many successes in so many trials.</summary>
internal readonly record struct Binomial(double Successes, double Trials)
{
    public double Share => Successes / Trials;

    /// <summary>p(1 − p), the variance of one trial.</summary>
    public double Variance => Share * Failures.Share;

    /// <summary>The same trials, with the failures counted in place of the successes.</summary>
    public Binomial Failures => new(Trials - Successes, Trials);
}

/// <summary>Reads an experiment as each group's successes and trials, and checks that they can be taken so.</summary>
internal static class Binomials
{
    private const string Method = "The comparison of proportions";

    /// <summary>Counts that are truly binomial draw the warning about overdispersion this seldom.</summary>
    private const double OverdispersionLevel = 0.01;

    /// <summary>A proportion that gives a count of successes to within this is taken to give that count.</summary>
    private const double CountRounding = 0.05;

    /// <summary>Rounding a standard deviation for print moves the sum of squares by less than this share.</summary>
    private const double SpreadRounding = 0.05;

    private static Phrase AnalysePercentages =>
        $"Take the percentage of each plot or tray as one observation, and use "
        + $"{Mention.Procedure(nameof(TukeyIntervals), nameof(Transform), nameof(Transform.Arcsine))}.";

    public static Binomial[] Of(Experiment experiment, AnalysisContext context)
    {
        experiment.RequireTwoGroups();
        experiment.RequireOneWay(Method, AnalysePercentages);
        if (experiment.Transform != Transform.None)
        {
            throw Require.Conflict(nameof(Transform), "with proportions, which are compared as counts of successes");
        }

        if (experiment.Observations is not { } rows)
        {
            return [.. experiment.Groups.Select((group, i) => FromSummary(experiment, i))];
        }

        var groups = new Binomial[experiment.Labels.Length];
        for (int row = 0; row < rows.Centred.Length; row++)
        {
            Binomial count = FromRow(rows, row);
            ref Binomial sum = ref groups[rows.Group.Codes[row]];
            sum = new Binomial(sum.Successes + count.Successes, sum.Trials + count.Trials);
        }

        if (rows.Totals is not null)
        {
            WarnOfOverdispersion(experiment, rows, groups, context);
        }

        return groups;
    }

    private static Binomial FromRow(Observations rows, int row)
    {
        double successes = rows.Origin + rows.Centred[row];
        double trials = rows.Totals?[row] ?? 1;
        Require.Count(trials, "A total");
        if (successes >= 0 && successes <= trials && successes == Math.Floor(successes))
        {
            return new Binomial(successes, trials);
        }

        string label = rows.Group.Levels[rows.Group.Codes[row]];
        throw new McpStatsException(
            "NotACount",
            $"{Wording.Number(successes)} in the group {Wording.Quote(label)} is not a count of successes "
            + $"from 0 to its total of {Wording.Number(trials)}.",
            $"Give each row's successes as the response, and all its trials as {Mention.Option("Total")}.")
        {
            Target = successes,
        };
    }

    /// <summary>The mean of zeros and ones is their share of ones, and their sum of squares is np(1 − p).</summary>
    private static Binomial FromSummary(Experiment experiment, int index)
    {
        Moments summary = experiment.Groups[index];
        double successes = summary.Count * summary.Mean;
        Binomial group = new(Math.Round(successes), summary.Count);
        double sumOfSquares = group.Trials * group.Variance;
        bool isNearCount = Math.Abs(successes - group.Successes) <= CountRounding;
        bool isCount = summary.Mean is >= 0 and <= 1 && (isNearCount || IsRoundedShare(summary.Mean, group));
        bool spreadFits = Math.Abs(summary.SumOfSquares - sumOfSquares) <= SpreadRounding * sumOfSquares;
        if (isCount && (spreadFits || !experiment.HasSpreads))
        {
            return group;
        }

        string label = experiment.Labels[index];
        throw new McpStatsException(
            "NotACount",
            $"The summary of {Wording.Quote(label)}, with the mean {Wording.Number(summary.Mean)}, is not that of "
            + $"{Wording.Number(summary.Count)} passes and failures.",
            $"Give each proportion from 0 to 1 with all its digits, or give counts with {Mention.Option("Total")}.")
        {
            Target = label,
        };
    }

    /// <summary>Whether this is the group's share, to so many decimals that no other count would round to it.</summary>
    private static bool IsRoundedShare(double printed, Binomial group)
    {
        int decimals = (int)Math.Ceiling(Math.Log10(group.Trials));
        return Math.Round(group.Share, decimals, MidpointRounding.AwayFromZero) == printed;
    }

    /// <summary>Pearson's test that the rows of each group share its proportion.</summary>
    private static void WarnOfOverdispersion(
        Experiment experiment, Observations rows, Binomial[] groups, AnalysisContext context)
    {
        double chiSquare = 0;
        for (int row = 0; row < rows.Centred.Length; row++)
        {
            Binomial group = groups[rows.Group.Codes[row]];
            if (group.Variance > 0)
            {
                // With the factor N / (N − 1), a group's terms add up on average to exactly its rows less one.
                Binomial count = FromRow(rows, row);
                double variance = count.Trials * group.Variance * group.Trials / (group.Trials - 1);
                chiSquare += Elementary.Square(count.Successes - count.Trials * group.Share) / variance;
            }
        }

        double df = experiment.Groups.Where((_, i) => groups[i].Variance > 0).Sum(group => group.Count - 1);
        if (df > 0 && FisherF.UpperTail(chiSquare / df, df, double.PositiveInfinity) < OverdispersionLevel)
        {
            context.Warn(
                "Overdispersion",
                $"The counts within a group vary {Wording.Number(chiSquare / df, 3)} times as much as chance allows "
                + $"(overdispersion, on {Wording.Number(df)} df), so these intervals are too short.",
                AnalysePercentages);
        }
    }
}
