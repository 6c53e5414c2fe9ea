using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Exact;

/// <summary>Visits every clustering, where they are few. Then even the mixtures are exact, and tiny probabilities keep their digits.</summary>
internal static class Listing
{
    public static bool IsQuick(ClusterModel model, PartitionPrior prior) => model.GroupCount <= (prior.IsContiguous ? 15 : model.MostGroupsToList);

    [MethodImpl(Compile.Hot)]
    public static Solution Solve(ClusterModel model, PartitionPrior prior)
    {
        List<Draw> draws = [];
        Extend(new int[model.GroupCount], 1, 1);
        double logEvidence = Logs.Sum([.. draws.Select(draw => draw.Weight)]);
        Draw[] listed = [.. draws.Select(draw => draw with { Weight = Math.Exp(draw.Weight - logEvidence) })];
        Tally means = new(model.GroupCount);
        foreach ((Pattern pattern, double scalar, double weight, _) in listed)
        {
            Cluster[] clusters = pattern.Pool(model.Groups(scalar));
            for (int group = 0; group < model.GroupCount; group++)
            {
                means.Expectations[group] += weight * model.Expectation(clusters[pattern[group]]);
                for (int versus = 0; versus < group; versus++)
                {
                    means[group, versus] += pattern[group] == pattern[versus] ? weight : 0;
                }
            }
        }

        return new Solution(means, listed) { IsListed = true, LogEvidence = logEvidence };

        // Weights are logs until the evidence is known.
        void Extend(int[] labels, int placed, int clusterCount)
        {
            if (placed == labels.Length)
            {
                Pattern pattern = new(labels);
                double logPrior = prior.LogProbability(pattern);
                draws.AddRange(model.Likelihood(pattern).Select(node => new Draw(pattern, node.Scalar, logPrior + node.LogMass)));
                return;
            }

            for (int cluster = prior.IsContiguous ? clusterCount - 1 : 0; cluster <= clusterCount; cluster++)
            {
                labels[model.Order[placed]] = cluster;
                Extend(labels, placed + 1, Math.Max(clusterCount, cluster + 1));
            }
        }
    }
}
