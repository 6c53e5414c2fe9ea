using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Decisions;

/// <summary>
/// The groups' mean ranks within complete blocks, which Nemenyi's test compares as means of known variance.
/// </summary>
internal static class BlockRanks
{
    private const string Method = "Nemenyi's test";

    public static GroupMeans Of(Experiment experiment, AnalysisContext context)
    {
        Observations rows = experiment.Rows(Method);
        double[][] blocks = ValuesByBlock(rows, BlocksOf(experiment, rows));
        int k = experiment.Labels.Length;
        var sums = new double[k];
        double sumOfSquares = 0;
        foreach (double[] block in blocks)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double[] ranks = Ranks.Of(block, context.Cancellation);
            for (int group = 0; group < k; group++)
            {
                sums[group] += ranks[group];
                sumOfSquares += Elementary.Square(ranks[group] - (k + 1) / 2.0);
            }
        }

        // The mean of the blocks' variances of ranks is k(k + 1) / 12, or less if there are ties.
        var variance = ErrorTerm.Estimated(sumOfSquares, blocks.Length * (k - 1.0));
        ErrorTerm known = variance with { DegreesOfFreedom = double.PositiveInfinity };
        double[] meanRanks = Array.ConvertAll(sums, sum => sum / blocks.Length);
        double[] counts = Array.ConvertAll(sums, _ => (double)blocks.Length);
        return new GroupMeans(experiment.Labels, 0, meanRanks, counts, known)
        {
            Analysis = experiment.Analysis,
            Quantity = Quantity.MeanRank,
        };
    }

    /// <summary>
    /// Mean ranks differ by at most k − 1, so with few blocks the test can find nothing whatever the data.
    /// </summary>
    public static void WarnIfPowerless(GroupMeans means, double critical, AnalysisContext context)
    {
        if (critical * means.StandardError(1, 0) >= means.GroupCount - 1)
        {
            context.Warn(
                "TooFewBlocks",
                $"With {Wording.Count((long)means.Errors.Counts[0], "block")}, {Method} cannot find any pair "
                + "significant, not even a group that is always first against one that is always last.",
                $"Add blocks, or compare means with {Mention.Procedure("TukeyIntervals")}.");
        }
    }

    /// <summary>Several columns of blocks, such as site and replicate, make a block of each combination.</summary>
    private static Factor BlocksOf(Experiment experiment, Observations rows)
    {
        string? option = (rows with { Blocks = [] }).FirstDesignOption;
        option ??= experiment.SuppliedError is null ? null : "MeanSquareError";
        if (option is not null)
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                $"{Method} ranks the groups within the blocks of {Mention.Option("Block")}, "
                + $"so it cannot honour {Mention.Option(option)}.")
            {
                Target = option,
            };
        }

        if (rows.Blocks.Count == 0)
        {
            throw Require.Missing(
                "Block",
                $"{Method} ranks the groups within blocks, so it needs {Mention.Option("Block")}.",
                $"For independent groups, use {Mention.Option("Method", "Dunn")}.");
        }

        return rows.Blocks.Aggregate((crossed, factor) => crossed.Cross(factor));
    }

    private static double[][] ValuesByBlock(Observations rows, Factor blocks)
    {
        ILookup<int, int> rowsOfBlock = Enumerable.Range(0, rows.Centred.Length).ToLookup(row => blocks.Codes[row]);
        return [.. rowsOfBlock.Select(block =>
        {
            var values = new double[rows.Group.Levels.Length];
            var counts = new int[values.Length];
            foreach (int row in block)
            {
                values[rows.Group.Codes[row]] = rows.Centred[row];
                counts[rows.Group.Codes[row]]++;
            }

            int odd = Array.FindIndex(counts, count => count != 1);
            return odd < 0 ? values : throw Incomplete(blocks, block.Key, rows.Group.Levels[odd], counts[odd]);
        })];
    }

    private static McpStatsException Incomplete(Factor blocks, int block, string group, int count) => new(
        "IncompleteBlock",
        $"{Method} needs one value of each group in each block, but {blocks.Name} "
        + $"{Wording.Quote(blocks.Levels[block])} has {Wording.Count(count, "value")} of {Wording.Quote(group)}.",
        $"{(count == 0 ? "Leave that block out" : "Average the repeated values")}, "
        + $"or compare means with {Mention.Procedure("TukeyIntervals")}.")
    {
        Target = blocks.Levels[block],
    };
}
