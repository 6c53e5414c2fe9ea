using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Rows;

/// <summary>Makes the rows of the most probable clusterings.</summary>
internal static class ClusteringRows
{
    /// <summary>A share of fewer draws has a standard error above a tenth of itself.</summary>
    private const int LeastHits = 100;

    public static RankedClustering[] Of(Posterior posterior)
    {
        if (posterior.Ranking.Hits is int hits and < LeastHits)
        {
            string draws = Wording.Count(posterior.Solved.Solution.Draws.Length);
            posterior.Context.Warn(
                "RareClusterings",
                $"No clustering stands out: the leading ones got {hits} of {draws} draws, so Probability is rough, "
                + "and 0 means too small to measure. RelativeProbability is exact.",
                "The probabilities of the pairs say more.");
        }

        return [.. posterior.Ranking.Leaders.Select((ranked, i) => new RankedClustering(posterior.Analysis)
        {
            Rank = i + 1,
            Probability = ranked.Probability,
            PriorProbability = Math.Exp(posterior.Solved.Prior.LogProbability(ranked.Pattern)),
            RelativeProbability = ranked.Relative,
            Clustering = InLabels(ranked.Pattern, posterior.Labels),
            Pattern = ranked.Pattern.ToString(),
            ClusterCount = ranked.Pattern.ClusterCount,
            Method = posterior.Method,
            Bic = posterior.Bic(ranked.Pattern),
        })];
    }

    private static string InLabels(Pattern pattern, IReadOnlyList<string> labels) => string.Join(
        " | ", pattern.Members().Select(members => string.Join(" = ", members.Select(group => labels[group]))));
}
