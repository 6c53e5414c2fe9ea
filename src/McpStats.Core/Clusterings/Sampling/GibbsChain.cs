using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>The collapsed Gibbs sampler. An iteration tries some splits and merges, draws the scalar, and then each group's cluster.</summary>
internal sealed class GibbsChain : IChain
{
    /// <summary>A pair can be estimated at the update of either group. With many groups, using both costs more than it gains.</summary>
    private const int MostGroupsForBothSides = 64;

    private readonly ClusterModel model;
    private readonly RandomStream random;
    private readonly Partition state;
    private readonly SplitMerge splitMerge;

    public GibbsChain(ClusterModel model, PartitionPrior prior, Pattern start, RandomStream random)
    {
        (this.model, this.random, state) = (model, random, new Partition(model, prior));
        state.Load(start, Node.Peak(model.Likelihood(start)).Scalar);
        splitMerge = new SplitMerge(state, random);
    }

    [MethodImpl(Compile.Hot)]
    public void Advance(Tally tally)
    {
        int[] labels = state.Labels;
        for (int attempt = labels.Length / 8; attempt >= 0; attempt--)
        {
            splitMerge.Attempt();
        }

        bool bothSides = labels.Length <= MostGroupsForBothSides;
        double share = bothSides ? 0.5 : 1;
        state.Refresh(model.Grid is null ? 1 : model.NextScalar(state, random));
        for (int group = 0; group < labels.Length; group++)
        {
            Span<double> chances = state.Lift(group);
            state.Place(group, Logs.Choose(chances, random));

            // Rao-Blackwell: the chance of joining another group's cluster varies less than the outcome.
            for (int other = 0; other < (bothSides ? labels.Length : group); other++)
            {
                if (other != group)
                {
                    tally[group, other] += share * chances[labels[other]];
                }
            }
        }

        for (int group = 0; group < labels.Length; group++)
        {
            tally.Expectations[group] += model.Expectation(state.Clusters[labels[group]]);
        }
    }

    public (Draw Draw, double LogDensity) Snapshot()
    {
        Pattern pattern = new(state.Labels);
        return (new Draw(pattern, state.Scalar), state.LogTotal(pattern) + (model.Grid?.LogMeasure(state.Scalar) ?? 0));
    }
}
