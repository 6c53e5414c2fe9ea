using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Sampling;
using McpStats.Numerics;

namespace McpStats.Clusterings;

/// <summary>Chooses among the ways to solve a model, and keeps their limits.</summary>
/// <param name="inTrial">
/// Whether this is one of many simulated experiments, which need only the pairs' probabilities.
/// </param>
internal sealed class Engines(ClusteringProcedure options, bool inTrial, AnalysisContext context)
{
    // In a trial, listing is the quickest way up to the first number of groups, and the recursion up to the second.
    private const int MostGroupsListedInTrial = 6;
    private const int MostGroupsExactInTrial = 12;

    // These short chains fix a probability near 0.05 to about 0.01.
    private const int ChainsInTrial = 2;
    private const int BurnInInTrial = 200;
    private const int IterationsInTrial = 1_000;

    /// <summary>This comes before the prior is built, as that takes long for thousands of groups.</summary>
    public static void RequireFewEnough(int groupCount, Phrase remedy)
    {
        if (groupCount > Sampler.MostGroups)
        {
            throw new McpStatsException(
                "TooManyGroups",
                $"There are {Wording.Count(groupCount)} groups, and even the sampler is limited to "
                + $"{Sampler.MostGroups}.",
                remedy);
        }
    }

    public static SolvedModel OverCandidates(ClusterModel model, CandidatePrior prior) =>
        new(model, prior, Listing.Solve(model, prior, prior.Patterns), "exact");

    /// <param name="mostGroupsExact">
    /// Up to so many groups, the answer is exact unless the options ask for chains.
    /// </param>
    public SolvedModel Solve(
        ClusterModel model, PartitionPrior prior, IReadOnlyList<string> labels, int mostGroupsExact)
    {
        bool areFew = model.GroupCount <= (inTrial ? MostGroupsExactInTrial : mostGroupsExact);
        if (prior.IsContiguous || options.Exact || (areFew && options.SamplerOption is null))
        {
            return new SolvedModel(
                model, prior, Exact(model, prior), prior.IsContiguous ? "contiguous, exact" : "exact");
        }

        return Sample(model, prior, labels, "Gibbs", (start, random) => new GibbsChain(model, prior, start, random));
    }

    public SolvedModel AsPublished(EqualVariances model, PartitionPrior prior, IReadOnlyList<string> labels) => Sample(
        model, prior, labels, "Gibbs as published", (start, random) => new PublishedChain(model, prior, start, random));

    private Solution Exact(ClusterModel model, PartitionPrior prior)
    {
        if (inTrial ? model.GroupCount <= MostGroupsListedInTrial : Listing.IsQuick(model, prior))
        {
            return Listing.Solve(model, prior);
        }

        int drawCount = inTrial ? 0 : Solution.DrawCount(model.GroupCount);
        if (prior.IsContiguous)
        {
            return RunRecursion.Solve(model, prior, drawCount, options.Seed, context);
        }

        int most = SubsetRecursion.MostGroups(prior);
        if (model.GroupCount > most)
        {
            string circumstance = prior.DependsOnCount ? " under this prior" : "";
            throw new McpStatsException(
                "TooManyGroups",
                $"The exact answer is limited to {most} groups{circumstance}, and there are {model.GroupCount}.",
                $"Leave out {Mention.Option(nameof(options.Exact))} to use the sampler, which takes up to "
                + $"{Sampler.MostGroups}.");
        }

        return new SubsetRecursion(model, prior, drawCount, options.Seed, context).Solve();
    }

    private SolvedModel Sample(
        ClusterModel model,
        PartitionPrior prior,
        IReadOnlyList<string> labels,
        string engine,
        Func<Pattern, RandomStream, IChain> startChain)
    {
        ClusteringProcedure run = !inTrial ? options : options with
        {
            Chains = options.Chains ?? ChainsInTrial,
            BurnIn = options.BurnIn ?? BurnInInTrial,
            Iterations = options.Iterations ?? IterationsInTrial,
        };
        (Solution solution, Trace[] traces) = new Sampler(model, labels, startChain, run, context).Solve();
        return new SolvedModel(model, prior, solution, engine) { Traces = traces };
    }
}
