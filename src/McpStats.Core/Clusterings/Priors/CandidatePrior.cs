using System.Text.RegularExpressions;
using McpStats.Clusterings.Models;
using McpStats.Experiments;

namespace McpStats.Clusterings.Priors;

/// <summary>A user's own list of the clusterings that are possible, with their prior weights.</summary>
internal sealed class CandidatePrior : IClusteringPrior
{
    private readonly Dictionary<Pattern, double> probabilities = [];

    /// <param name="candidates">Each is written as the rows write a Clustering or a Pattern.</param>
    /// <param name="weights">Positive, and one for each candidate; null if they are equally likely.</param>
    public CandidatePrior(
        IReadOnlyList<string> candidates, IReadOnlyList<double>? weights, IReadOnlyList<string> labels, bool ignoreCase)
    {
        GroupFinder groups = new(labels, ignoreCase);
        double total = weights?.Sum() ?? candidates.Count;
        List<Pattern> patterns = [];
        for (int i = 0; i < candidates.Count; i++)
        {
            Pattern pattern = FromNumbers(candidates[i], labels) ?? FromLabels(candidates[i], groups, labels.Count);
            if (probabilities.ContainsKey(pattern))
            {
                throw Invalid(candidates[i], $"is the same as {Wording.Quote(candidates[patterns.IndexOf(pattern)])}");
            }

            probabilities.Add(pattern, (weights?[i] ?? 1) / total);
            patterns.Add(pattern);
        }

        Patterns = patterns;
    }

    public IReadOnlyList<Pattern> Patterns { get; }

    public string Name => Wording.Count(Patterns.Count, "candidate");

    public double LogProbability(Pattern pattern) => Math.Log(probabilities[pattern]);

    public Func<int, int, double> PairProbabilities(int[] order) => (i, j) =>
        Patterns.All(pattern => pattern[i] == pattern[j])
            ? 1
            : Patterns.Where(pattern => pattern[i] == pattern[j]).Sum(pattern => probabilities[pattern]);

    /// <summary>Reads 1,1,2, which serves where a label holds = or |. Null if the text is not of that form.</summary>
    private static Pattern? FromNumbers(string candidate, IReadOnlyList<string> labels)
    {
        if (!Regex.IsMatch(candidate, @"^\s*[0-9]+(\s*,\s*[0-9]+)+\s*$") || labels.Contains(candidate.Trim()))
        {
            return null;
        }

        string[] clusters = Array.ConvertAll(candidate.Split(','), number => number.Trim());
        return clusters.Length == labels.Count
            ? new Pattern(Factor.FromLabels("Cluster", clusters).Codes)
            : throw Invalid(candidate, $"gives the clusters of {clusters.Length} groups, and there are {labels.Count}");
    }

    /// <summary>Reads A = B | C. A group that is not named stands alone.</summary>
    private static Pattern FromLabels(string candidate, GroupFinder groups, int groupCount)
    {
        // A cluster is numbered by its first member, so the numbers of the groups that stand alone stay free.
        int[] clusters = [.. Enumerable.Range(0, groupCount)];
        HashSet<int> named = [];
        foreach (string cluster in candidate.Split('|'))
        {
            int? first = null;
            foreach (string label in cluster.Split('='))
            {
                int group = groups.IndexOf(label.Trim(), $"The candidate {Wording.Quote(candidate)}");
                if (!named.Add(group))
                {
                    throw Invalid(candidate, $"names {Wording.Quote(label.Trim())} twice");
                }

                first ??= group;
                clusters[group] = first.Value;
            }
        }

        return new Pattern(clusters);
    }

    private static McpStatsException Invalid(string candidate, string fault) =>
        new("InvalidCandidate", $"The candidate {Wording.Quote(candidate)} {fault}.") { Target = candidate };
}
