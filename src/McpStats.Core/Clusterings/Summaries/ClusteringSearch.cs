using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Sampling;
using McpStats.Comparisons;

namespace McpStats.Clusterings.Summaries;

/// <summary>A clustering with the log of prior × likelihood, and the value of the scalar that suits it best.</summary>
internal sealed record Scored(Pattern Pattern, double LogScore, double Scalar);

/// <summary>
/// Finds the most probable clusterings where there are too many to list. Draws alone will not do, as the best of ten
/// billion may never be drawn. The search starts from the commonest draws and the best contiguous clusterings, and
/// scores each exactly. It moves single groups and merges clusters until no neighbour of a leader can join the leaders.
/// </summary>
/// <param name="breadth">The number of leaders to keep.</param>
internal sealed class ClusteringSearch(ClusterModel model, PartitionPrior prior, int breadth, AnalysisContext context)
{
    /// <summary>
    /// A neighbour is first judged at its leader's scalar, which can understate its log score by about this.
    /// </summary>
    private const double Allowance = 1;

    private readonly HashSet<Pattern> seen = [];
    private readonly HashSet<Pattern> explored = [];
    private readonly ClusteringState state = new(model, prior);
    private List<Scored> leaders = [];

    /// <summary>The log score that a neighbour must beat at first sight, to be worth scoring exactly.</summary>
    private double Cutoff => leaders.Count < breadth
        ? double.NegativeInfinity
        : leaders[breadth - 1].LogScore - (model.Grid is null ? 0 : Allowance);

    public List<Scored> From(IEnumerable<Pattern> commonest)
    {
        Admit(commonest);

        // The best contiguous clusterings depend on the scalar, which in turn is that of the best clustering.
        double scalar = 0;
        while (scalar != leaders[0].Scalar)
        {
            scalar = leaders[0].Scalar;
            Admit(new BestRuns(model, prior, scalar, context.Cancellation).Take(2 * breadth));
        }

        while (!prior.IsContiguous && leaders.Exists(leader => !explored.Contains(leader.Pattern)))
        {
            Admit([.. leaders.Where(leader => explored.Add(leader.Pattern)).SelectMany(Neighbours)]);
        }

        return leaders;
    }

    private void Admit(IEnumerable<Pattern> patterns)
    {
        Pattern[] fresh = [.. patterns.Where(seen.Add)];
        var scored = new Scored[fresh.Length];
        context.InParallel(fresh.Length, i => scored[i] = Score(fresh[i]));
        leaders = [.. leaders.Concat(scored).OrderByDescending(leader => leader.LogScore).Take(breadth)];
    }

    private Scored Score(Pattern pattern)
    {
        GridNode[] nodes = model.Likelihood(pattern);
        return new Scored(pattern, prior.LogProbability(pattern) + GridNode.LogSum(nodes), GridNode.Peak(nodes).Scalar);
    }

    private IEnumerable<Pattern> Neighbours(Scored leader)
    {
        // How many will need exploring is not known beforehand, but it is seldom more than a few times the breadth.
        context.Report("Ranking clusterings", 1 - Math.Exp(-0.5 * explored.Count / breadth));
        state.Load(leader.Pattern, leader.Scalar);
        double leastGain = Cutoff - leader.LogScore;
        List<Move> moves = [];
        AddMovesOfGroups(moves, leastGain);
        AddMerges(moves, leastGain);
        return moves.OrderByDescending(move => move.Gain).Take(breadth).Select(move => move.ApplyTo(leader.Pattern));
    }

    private void AddMovesOfGroups(List<Move> moves, double leastGain)
    {
        for (int group = 0; group < model.GroupCount; group++)
        {
            ReadOnlySpan<double> logOdds = state.Lift(group);
            int home = state.Labels[group];
            for (int cluster = 0; cluster < logOdds.Length; cluster++)
            {
                double gain = logOdds[cluster] - logOdds[home];
                if (cluster != home && gain > leastGain)
                {
                    bool isNew = cluster == logOdds.Length - 1;
                    moves.Add(new Move(gain, group, isNew ? null : MemberOf(cluster), WithItsCluster: false));
                }
            }

            state.Place(group, home);
        }
    }

    private void AddMerges(List<Move> moves, double leastGain)
    {
        int count = state.Clusters.Length;
        foreach ((int first, int second) in PairTable.PairsOf(count))
        {
            double gain = -state.LogOddsOfSplit(state.Clusters[first], state.Clusters[second], count - 1);
            if (gain > leastGain)
            {
                moves.Add(new Move(gain, MemberOf(first), MemberOf(second), WithItsCluster: true));
            }
        }
    }

    /// <summary>Lifting a group may renumber the clusters, so a move names a cluster by one of its members.</summary>
    private int MemberOf(int cluster) => Array.IndexOf(state.Labels, cluster);

    /// <summary>
    /// A group, or its whole cluster, joins the cluster of a partner. With no partner it starts a new one.
    /// </summary>
    /// <param name="Gain">What that adds to the log score.</param>
    private readonly record struct Move(double Gain, int Group, int? Partner, bool WithItsCluster)
    {
        public Pattern ApplyTo(Pattern pattern)
        {
            int destination = Partner is { } partner ? pattern[partner] : pattern.ClusterCount;
            int[] labels = pattern.ToArray();
            for (int member = 0; member < labels.Length; member++)
            {
                if (member == Group || (WithItsCluster && pattern[member] == pattern[Group]))
                {
                    labels[member] = destination;
                }
            }

            return new Pattern(labels);
        }
    }
}
