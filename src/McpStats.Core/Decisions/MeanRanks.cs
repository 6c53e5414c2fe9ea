using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Decisions;

/// <summary>
/// The groups' mean ranks among all N values, which Dunn's test compares as means whose variance is known.
/// </summary>
internal static class MeanRanks
{
    private const string Method = "Dunn's test";

    public static GroupMeans Of(Experiment experiment, AnalysisContext context)
    {
        Observations rows = experiment.Rows(Method);
        if (rows.FirstDesignOption == "Block")
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                $"{Method} works on independent groups, so it cannot honour {Mention.Option("Block")}.",
                $"To rank within complete blocks, use {Mention.Option("Method", "Nemenyi")}.")
            {
                Target = "Block",
            };
        }

        experiment.RequireOneWay(Method);
        double[] ranks = Ranks.Of(rows.Centred, context.Cancellation);
        var sums = new double[experiment.Labels.Length];
        var counts = new double[sums.Length];
        double middle = (ranks.Length + 1) / 2.0;
        double sumOfSquares = 0;
        for (int row = 0; row < ranks.Length; row++)
        {
            sums[rows.Group.Codes[row]] += ranks[row];
            counts[rows.Group.Codes[row]]++;
            sumOfSquares += Elementary.Square(ranks[row] - middle);
        }

        // The variance of the ranks, ties and all, is Dunn's N(N + 1)/12 − Σ(t³ − t) / 12(N − 1).
        var variance = ErrorTerm.Estimated(sumOfSquares, ranks.Length - 1);
        ErrorTerm known = variance with { DegreesOfFreedom = double.PositiveInfinity };
        double[] meanRanks = [.. sums.Select((sum, group) => sum / counts[group])];
        return new GroupMeans(experiment.Labels, 0, meanRanks, counts, known)
        {
            Analysis = experiment.Analysis,
            Quantity = Quantity.MeanRank,
        };
    }
}
