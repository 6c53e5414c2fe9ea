using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Sampling;

namespace McpStats.Clusterings;

/// <summary>A solved model: all that the rows are made from.</summary>
internal sealed record Fit(ClusterModel Model, PartitionPrior Prior, Solution Solution, Trace[] Traces, string Engine)
{
    /// <summary>Whether the draws come from Kim's sampler as printed, which the model does not describe.</summary>
    public bool IsAsPublished => Solution.Draws[0].LogVariances is not null;
}

/// <summary>The ways to solve a model, and their limits.</summary>
internal static class Engines
{
    public static Fit Exact(ClusterModel model, PartitionPrior prior, int seed, AnalysisContext context)
    {
        if (!prior.IsContiguous && model.GroupCount > SubsetRecursion.MostGroups(prior))
        {
            throw new McpStatsException(
                "TooManyGroups",
                $"The exact answer is limited to {SubsetRecursion.MostGroups(prior)} groups{(prior.DependsOnCount ? " under this prior" : "")}, and there are {model.GroupCount}.",
                $"Leave out {Mention.Option("Exact")} to use the sampler, which takes up to {Sampler.MostGroups}.");
        }

        Solution solution = Listing.IsQuick(model, prior) ? Listing.Solve(model, prior)
            : prior.IsContiguous ? RunRecursion.Solve(model, prior, seed, context)
            : new SubsetRecursion(model, prior, context).Solve(seed);
        return new Fit(model, prior, solution, [], prior.IsContiguous ? "contiguous, exact" : "exact");
    }

    public static Fit Gibbs(ClusterModel model, PartitionPrior prior, string[] labels, ClusteringProcedure options, AnalysisContext context) =>
        Sample(model, prior, "Gibbs", new Sampler(model, labels, (start, random) => new GibbsChain(model, prior, start, random), options, context));

    public static Fit AsPublished(EqualVariances model, PartitionPrior prior, string[] labels, ClusteringProcedure options, AnalysisContext context) =>
        Sample(model, prior, "Gibbs as published", new Sampler(model, labels, (start, random) => new PublishedChain(model, prior, start, random), options, context));

    /// <summary>Comes before the prior is built, as that takes long for thousands of groups.</summary>
    public static void RequireFewEnough(int groupCount, Phrase remedy)
    {
        if (groupCount > Sampler.MostGroups)
        {
            throw new McpStatsException("TooManyGroups", $"There are {Wording.Count(groupCount)} groups, and even the sampler is limited to {Sampler.MostGroups}. {remedy}");
        }
    }

    private static Fit Sample(ClusterModel model, PartitionPrior prior, string engine, Sampler sampler)
    {
        (Solution solution, Trace[] traces) = sampler.Solve();
        return new Fit(model, prior, solution, traces, engine);
    }
}
