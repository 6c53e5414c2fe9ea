using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// The collapsed Gibbs sampler. An iteration tries some splits and merges, draws the scalar, and then draws each
/// group's cluster given the rest.
/// </summary>
internal sealed class GibbsChain : IChain
{
    /// <summary>
    /// A pair can be estimated at the update of either group. With more groups, using both costs more than it gains.
    /// </summary>
    private const int MostGroupsForBothSides = 64;

    /// <summary>
    /// One more split or merge is tried for each so many groups, which keeps them a small part of the work.
    /// </summary>
    private const int GroupsForEachSplit = 8;

    private readonly ClusterModel model;
    private readonly RandomStream random;
    private readonly ClusteringState state;
    private readonly SplitMerge splitMerge;

    public GibbsChain(ClusterModel model, PartitionPrior prior, Pattern start, RandomStream random)
    {
        this.model = model;
        this.random = random;
        state = new ClusteringState(model, prior);
        state.Load(start, GridNode.Peak(model.Likelihood(start)).Scalar);
        splitMerge = new SplitMerge(state, random);
    }

    [MethodImpl(Compile.Hot)]
    public void Advance(Tally tally)
    {
        int[] labels = state.Labels;
        for (int attempt = 0; attempt <= labels.Length / GroupsForEachSplit; attempt++)
        {
            splitMerge.Attempt();
        }

        state.Refresh(model.Grid is null ? 1 : model.NextScalar(state.Clusters, labels, state.Scalar, random));
        bool bothSides = labels.Length <= MostGroupsForBothSides;
        double share = bothSides ? 0.5 : 1;
        for (int group = 0; group < labels.Length; group++)
        {
            Span<double> chances = state.Lift(group);
            state.Place(group, LogWeights.Choose(chances, random));

            // Rao-Blackwell: the chance of joining another group's cluster varies less than the outcome does.
            int others = bothSides ? labels.Length : group;
            for (int other = 0; other < others; other++)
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

    [MethodImpl(Compile.Hot)]
    public (Draw Draw, double LogDensity) Snapshot()
    {
        Pattern pattern = new(state.Labels);
        double logMeasure = model.Grid?.LogMeasure(state.Scalar) ?? 0;
        return (new Draw(pattern, state.Scalar), state.LogTotal(pattern) + logMeasure);
    }
}
