using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// Visits every clustering, where they are few. Then even the mixtures are exact, and tiny probabilities keep their
/// digits.
/// </summary>
internal static class Listing
{
    /// <summary>So many groups have 16,384 contiguous clusterings.</summary>
    private const int MostGroupsInRuns = 15;

    public static bool IsQuick(ClusterModel model, PartitionPrior prior) =>
        model.GroupCount <= (prior.IsContiguous ? MostGroupsInRuns : model.MostGroupsToList);

    /// <summary>Over all the clusterings that the prior allows.</summary>
    public static Solution Solve(ClusterModel model, PartitionPrior prior)
    {
        List<Pattern> patterns = [];
        Extend(new int[model.GroupCount], placed: 1, clusterCount: 1);
        return Solve(model, prior, patterns);

        // The next group in order joins a cluster or starts one. In a run it can join only the last.
        void Extend(int[] labels, int placed, int clusterCount)
        {
            if (placed == labels.Length)
            {
                patterns.Add(new Pattern(labels));
                return;
            }

            for (int cluster = prior.IsContiguous ? clusterCount - 1 : 0; cluster <= clusterCount; cluster++)
            {
                labels[model.Order[placed]] = cluster;
                Extend(labels, placed + 1, Math.Max(clusterCount, cluster + 1));
            }
        }
    }

    /// <summary>Over these clusterings.</summary>
    [MethodImpl(Compile.Hot)]
    public static Solution Solve(ClusterModel model, IClusteringPrior prior, IReadOnlyList<Pattern> patterns)
    {
        List<Draw> terms = new(patterns.Count);
        List<double> logWeights = new(patterns.Count);
        foreach (Pattern pattern in patterns)
        {
            double logPrior = prior.LogProbability(pattern);
            foreach (GridNode node in model.Likelihood(pattern))
            {
                terms.Add(new Draw(pattern, node.Scalar));
                logWeights.Add(logPrior + node.LogMass);
            }
        }

        double logEvidence = LogWeights.Sum([.. logWeights]);
        var listed = new Draw[terms.Count];
        Tally means = new(model.GroupCount);
        for (int i = 0; i < listed.Length; i++)
        {
            listed[i] = terms[i] with { Weight = Math.Exp(logWeights[i] - logEvidence) };
            Add(listed[i], model, means);
        }

        return new Solution(means, listed) { IsListed = true, LogEvidence = logEvidence };
    }

    [MethodImpl(Compile.Hot)]
    private static void Add(in Draw term, ClusterModel model, Tally means)
    {
        Pattern pattern = term.Pattern;
        Cluster[] clusters = pattern.Pool(model.Groups(term.Scalar));
        for (int group = 0; group < model.GroupCount; group++)
        {
            means.Expectations[group] += term.Weight * model.Expectation(clusters[pattern[group]]);
            for (int versus = 0; versus < group; versus++)
            {
                if (pattern[group] == pattern[versus])
                {
                    means[group, versus] += term.Weight;
                }
            }
        }
    }
}
