using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Comparisons;

namespace McpStats.Clusterings.Summaries;

/// <summary>A clustering with the log of prior × likelihood.</summary>
internal sealed record Scored(Pattern Pattern, double LogScore, double Scalar);

/// <summary>
/// Finds the most probable clusterings where there are too many to list. Draws alone will not do, as the best of ten billion may
/// never be drawn. The search starts from the commonest draws and the best contiguous clusterings, scores each exactly, and moves
/// single groups and merges clusters until no neighbour of those in the lead is good enough to join them.
/// </summary>
internal sealed class ClusteringSearch(ClusterModel model, PartitionPrior prior, int breadth, AnalysisContext context)
{
    private readonly HashSet<Pattern> seen = [];
    private readonly HashSet<Pattern> explored = [];
    private List<Scored> leaders = [];

    /// <summary>Neighbours are first judged at a fixed scalar, which can understate them a little.</summary>
    private double Cutoff => leaders.Count < breadth ? double.NegativeInfinity : leaders[breadth - 1].LogScore - (model.Grid is null ? 0 : 1);

    public List<Scored> From(IEnumerable<Pattern> drawn)
    {
        Admit(drawn.Take(breadth));
        for (double scalar = 0; scalar != leaders[0].Scalar;)
        {
            scalar = leaders[0].Scalar;
            Admit(new RunTable(model, prior, scalar, context.Cancellation, bestOnly: true).Best(2 * breadth, context.Cancellation));
        }

        Partition state = new(model, prior);
        while (leaders.Find(leader => !explored.Contains(leader.Pattern)) is not null)
        {
            Admit([.. leaders.Where(leader => explored.Add(leader.Pattern)).SelectMany(leader => Neighbours(leader, state))]);
        }

        return leaders;
    }

    private void Admit(IEnumerable<Pattern> patterns)
    {
        Pattern[] fresh = [.. patterns.Where(seen.Add)];
        Scored[] scored = new Scored[fresh.Length];
        context.InParallel(fresh.Length, i =>
        {
            Node[] nodes = model.Likelihood(fresh[i]);
            scored[i] = new Scored(fresh[i], prior.LogProbability(fresh[i]) + Node.LogSum(nodes), Node.Peak(nodes).Scalar);
        });
        leaders = [.. leaders.Concat(scored).OrderByDescending(leader => leader.LogScore).Take(breadth)];
    }

    private IEnumerable<Pattern> Neighbours(Scored leader, Partition state)
    {
        // How many will need exploring is not known beforehand, but it is seldom more than a few times the breadth.
        context.Report("Ranking clusterings", 1 - Math.Exp(-0.5 * explored.Count / breadth));
        if (prior.IsContiguous)
        {
            return [];
        }

        state.Load(leader.Pattern, leader.Scalar);
        double least = Cutoff - leader.LogScore;
        List<(double Gain, int Group, int Partner, bool WholeCluster)> moves = [];
        for (int group = 0; group < model.GroupCount; group++)
        {
            // Lifting a group may renumber the clusters, so a destination is named by a member: the group itself for a new cluster.
            ReadOnlySpan<double> logOdds = state.Lift(group);
            int home = state.Labels[group];
            for (int cluster = 0; cluster < logOdds.Length; cluster++)
            {
                if (cluster != home && logOdds[cluster] - logOdds[home] > least)
                {
                    moves.Add((logOdds[cluster] - logOdds[home], group, cluster == logOdds.Length - 1 ? group : Array.IndexOf(state.Labels, cluster), false));
                }
            }

            state.Place(group, home);
        }

        foreach ((int first, int second) in PairTable.PairsOf(state.Clusters.Length))
        {
            if (-state.LogOddsOfSplit(state.Clusters[first], state.Clusters[second], state.Clusters.Length - 1) is double gain && gain > least)
            {
                moves.Add((gain, Array.IndexOf(state.Labels, first), Array.IndexOf(state.Labels, second), true));
            }
        }

        return moves.OrderByDescending(move => move.Gain).Take(breadth).Select(move => Moved(leader.Pattern, move.Group, move.Partner, move.WholeCluster));
    }

    private static Pattern Moved(Pattern pattern, int group, int partner, bool wholeCluster) => new([.. pattern.ToArray().Select((label, member) =>
        member != group && !(wholeCluster && label == pattern[group]) ? label : partner == group ? pattern.ClusterCount : pattern[partner])]);
}
