using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;

namespace McpStats.Clusterings.Summaries;

/// <param name="Relative">Its probability over that of the best.</param>
internal readonly record struct Ranked(Pattern Pattern, double Probability, double Relative);

/// <summary>The most probable clusterings, best first.</summary>
/// <param name="Hits">The draws on which their probabilities rest; null if those are exact or plain shares.</param>
internal sealed record Ranking(Ranked[] Leaders, int? Hits)
{
    /// <summary>The search's work grows as the square of this.</summary>
    private const int MostSearched = 5_000;

    /// <summary>
    /// The search keeps so many beyond those asked for, since it may reach a good one only through them.
    /// </summary>
    private const int Spare = 40;

    /// <summary>Ranks clusterings by their total weight among the draws.</summary>
    public static Ranking ByWeight(Draw[] draws, int top)
    {
        (Pattern Pattern, double Weight)[] totals = [.. draws
            .GroupBy(draw => draw.Pattern, (pattern, same) => (Pattern: pattern, Weight: same.Sum(draw => draw.Weight)))
            .OrderByDescending(entry => entry.Weight)];
        double sum = totals.Sum(entry => entry.Weight);
        double best = totals[0].Weight;
        IEnumerable<Ranked> ranked =
            totals.Select(entry => new Ranked(entry.Pattern, entry.Weight / sum, entry.Weight / best));
        return new Ranking([.. ranked.Take(top)], null);
    }

    /// <summary>
    /// Ranks clusterings by prior × likelihood. A sampler does not know the sum of that over all clusterings, so the
    /// leaders together get the share of the draws that fell on them, and divide it by their scores.
    /// </summary>
    public static Ranking ByScore(
        ClusterModel model, PartitionPrior prior, Solution solution, int top, AnalysisContext context)
    {
        bool areFew = ClusteringCounts.LogCount(model.GroupCount, prior.IsContiguous) < Math.Log(MostSearched);
        string rule = $"at most {Wording.Count(MostSearched)} where the clusterings are not all listed";
        Require.That(top <= MostSearched || areFew, "Top", rule, top);

        int breadth = Math.Min(top, MostSearched) + Spare;
        IEnumerable<Pattern> commonest = ByWeight(solution.Draws, breadth).Leaders.Select(ranked => ranked.Pattern);
        List<Scored> leaders = new ClusteringSearch(model, prior, breadth, context).From(commonest);
        if (solution.LogEvidence is { } known)
        {
            return new Ranking(WithProbabilities(known), null);
        }

        HashSet<Pattern> leading = [.. leaders.Select(leader => leader.Pattern)];
        int hits = solution.Draws.Count(draw => leading.Contains(draw.Pattern));
        double logOfLeaders = LogWeights.Sum([.. leaders.Select(leader => leader.LogScore)]);
        return new Ranking(WithProbabilities(logOfLeaders - Math.Log((double)hits / solution.Draws.Length)), hits);

        Ranked[] WithProbabilities(double logEvidence) => [.. leaders.Take(top).Select(leader => new Ranked(
            leader.Pattern,
            Probability: Math.Min(1, Math.Exp(leader.LogScore - logEvidence)),
            Relative: Math.Exp(leader.LogScore - leaders[0].LogScore)))];
    }
}
