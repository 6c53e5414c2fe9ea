using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Sampling;

namespace McpStats.Clusterings;

/// <summary>A model and its prior, with the posterior that an engine found.</summary>
/// <param name="Engine">What the rows' Method calls the engine.</param>
internal sealed record SolvedModel(ClusterModel Model, IClusteringPrior Prior, Solution Solution, string Engine)
{
    /// <summary>Empty when the answer is exact.</summary>
    public Trace[] Traces { get; init; } = [];

    /// <summary>Whether the draws come from Kim's sampler as printed, which the model does not describe.</summary>
    public bool IsAsPublished => Solution.Draws is [{ LogVariances: not null }, ..];
}
