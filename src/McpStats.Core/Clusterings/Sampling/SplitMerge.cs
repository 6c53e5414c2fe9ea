using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Dahl's sequentially allocated move, which crosses valleys that one group at a time cannot. Two groups are picked. If they share a
/// cluster, its other members are dealt between them in random order, each by its odds. If not, the reverse of that is proposed.
/// </summary>
internal sealed class SplitMerge(Partition state, RandomStream random)
{
    private readonly int[] others = new int[state.Labels.Length];
    private readonly bool[] joinsSecond = new bool[state.Labels.Length];

    [MethodImpl(Compile.Hot)]
    public void Attempt()
    {
        int[] labels = state.Labels;
        int first = random.NextIndex(labels.Length), second = (first + 1 + random.NextIndex(labels.Length - 1)) % labels.Length, count = state.Clusters.Length;
        double logUniform = Math.Log(1 - random.NextUniform());
        if (labels[first] != labels[second])
        {
            // The reverse deal has a probability of at most 1, so most merges fail before it is worked out.
            double logOdds = -state.LogOddsOfSplit(state.Clusters[labels[first]], state.Clusters[labels[second]], count - 1);
            if (logUniform < logOdds && logUniform < logOdds + Deal(first, second).LogProbability)
            {
                state.Merge(labels[first], labels[second]);
            }

            return;
        }

        (Cluster left, Cluster right, double logProbability) = Deal(first, second);
        if (logUniform < state.LogOddsOfSplit(left, right, count) - logProbability)
        {
            labels[second] = count;
            for (int i = 0; i < left.Size + right.Size - 2; i++)
            {
                labels[others[i]] = joinsSecond[i] ? count : labels[first];
            }

            state.Refresh(state.Scalar);
        }
    }

    /// <summary>Deals at random if the two groups are together, and otherwise as the members now stand.</summary>
    [MethodImpl(Compile.Hot)]
    private (Cluster First, Cluster Second, double LogProbability) Deal(int first, int second)
    {
        int[] labels = state.Labels;
        int count = 0;
        for (int group = 0; group < labels.Length; group++)
        {
            if ((labels[group] == labels[first] || labels[group] == labels[second]) && group != first && group != second)
            {
                int place = random.NextIndex(count + 1);
                others[count++] = others[place];
                others[place] = group;
            }
        }

        Cluster left = state.Groups[first], right = state.Groups[second];
        double leftWeight = state.LogWeight(left), rightWeight = state.LogWeight(right), logProbability = 0;
        for (int i = 0; i < count; i++)
        {
            Cluster newLeft = left.With(state.Groups[others[i]]), newRight = right.With(state.Groups[others[i]]);
            double newLeftWeight = state.LogWeight(newLeft), newRightWeight = state.LogWeight(newRight);
            double logOdds = newRightWeight - rightWeight - (newLeftWeight - leftWeight), likelier = 1 / (1 + Math.Exp(-Math.Abs(logOdds)));
            joinsSecond[i] = labels[first] == labels[second] ? random.NextUniform() < likelier == logOdds > 0 : labels[others[i]] == labels[second];
            logProbability += Math.Log(likelier) - (joinsSecond[i] == logOdds > 0 ? 0 : Math.Abs(logOdds));
            if (joinsSecond[i])
            {
                (right, rightWeight) = (newRight, newRightWeight);
            }
            else
            {
                (left, leftWeight) = (newLeft, newLeftWeight);
            }
        }

        return (left, right, logProbability);
    }
}
