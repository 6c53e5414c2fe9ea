using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Dahl's sequentially allocated move, which crosses valleys that one group at a time cannot. Two groups are picked. If
/// they share a cluster, its other members are allocated between them in random order, each by its odds. If they do
/// not, the reverse of that is proposed.
/// </summary>
internal sealed class SplitMerge(ClusteringState state, RandomStream random)
{
    /// <summary>
    /// The other members of the two groups' clusters, and for each whether it goes with the second group.
    /// </summary>
    private readonly int[] others = new int[state.Labels.Length];
    private readonly bool[] joinsSecond = new bool[state.Labels.Length];

    [MethodImpl(Compile.Hot)]
    public void Attempt()
    {
        int groupCount = state.Labels.Length;
        int first = random.NextIndex(groupCount);
        int second = (first + 1 + random.NextIndex(groupCount - 1)) % groupCount;

        // Metropolis and Hastings accept a move whose log ratio exceeds this.
        double logUniform = Math.Log(1 - random.NextUniform());
        if (state.Labels[first] == state.Labels[second])
        {
            AttemptSplit(first, second, logUniform);
        }
        else
        {
            AttemptMerge(first, second, logUniform);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void AttemptSplit(int first, int second, double logUniform)
    {
        int[] labels = state.Labels;
        int clusterCount = state.Clusters.Length;
        (Cluster left, Cluster right, double logProposal) = Allocate(first, second);
        if (logUniform < state.LogOddsOfSplit(left, right, clusterCount) - logProposal)
        {
            labels[second] = clusterCount;
            for (int i = 0; i < left.Size + right.Size - 2; i++)
            {
                labels[others[i]] = joinsSecond[i] ? clusterCount : labels[first];
            }

            state.Refresh(state.Scalar);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void AttemptMerge(int first, int second, double logUniform)
    {
        int left = state.Labels[first];
        int right = state.Labels[second];
        double logOdds = -state.LogOddsOfSplit(state.Clusters[left], state.Clusters[right], state.Clusters.Length - 1);

        // The reverse allocation has a probability of at most 1, so most merges fail before it is worked out.
        if (logUniform < logOdds && logUniform < logOdds + Allocate(first, second).LogProbability)
        {
            state.Merge(left, right);
        }
    }

    /// <summary>Allocates at random if the two groups are together, and otherwise as the members now stand.</summary>
    [MethodImpl(Compile.Hot)]
    private (Cluster First, Cluster Second, double LogProbability) Allocate(int first, int second)
    {
        int[] labels = state.Labels;
        bool isSplit = labels[first] == labels[second];
        int count = ShuffleOthers(first, second);
        Cluster left = state.Groups[first];
        Cluster right = state.Groups[second];
        double leftWeight = state.LogWeight(left);
        double rightWeight = state.LogWeight(right);
        double logProbability = 0;
        for (int i = 0; i < count; i++)
        {
            Cluster largerLeft = left.With(state.Groups[others[i]]);
            Cluster largerRight = right.With(state.Groups[others[i]]);
            double largerLeftWeight = state.LogWeight(largerLeft);
            double largerRightWeight = state.LogWeight(largerRight);
            double logOddsOfRight = largerRightWeight - rightWeight - (largerLeftWeight - leftWeight);

            // The chance is that of the likelier side, so that the exponential cannot overflow.
            bool rightIsLikelier = logOddsOfRight > 0;
            double chance = 1 / (1 + Math.Exp(-Math.Abs(logOddsOfRight)));
            bool takesLikelier = isSplit
                ? random.NextUniform() < chance
                : rightIsLikelier == (labels[others[i]] == labels[second]);
            logProbability += Math.Log(chance) - (takesLikelier ? 0 : Math.Abs(logOddsOfRight));
            joinsSecond[i] = takesLikelier == rightIsLikelier;
            if (joinsSecond[i])
            {
                (right, rightWeight) = (largerRight, largerRightWeight);
            }
            else
            {
                (left, leftWeight) = (largerLeft, largerLeftWeight);
            }
        }

        return (left, right, logProbability);
    }

    /// <summary>Lists the other members in random order, by Fisher and Yates, and returns their number.</summary>
    [MethodImpl(Compile.Hot)]
    private int ShuffleOthers(int first, int second)
    {
        int[] labels = state.Labels;
        int count = 0;
        for (int group = 0; group < labels.Length; group++)
        {
            bool isMember = labels[group] == labels[first] || labels[group] == labels[second];
            if (isMember && group != first && group != second)
            {
                int place = random.NextIndex(count + 1);
                others[count] = others[place];
                others[place] = group;
                count++;
            }
        }

        return count;
    }
}
