using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>
/// A posterior over the ways to divide the groups into clusters of equals. An option that is null is left to the
/// analysis.
/// </summary>
public abstract record ClusteringProcedure : Procedure<ResultRow>
{
    private const int MaxChains = 64;
    private const int MaxIterations = 1_000_000_000;

    /// <summary>The diagnostics split each chain in two, and need two draws in each half.</summary>
    private const int LeastIterations = 4;

    /// <summary>A default prior draws a warning if it gives less than this to all the groups being equal.</summary>
    private const double LeastAllEqualProbability = 0.01;

    private protected ClusteringProcedure()
    {
    }

    /// <summary>The rows that a run gives. <see cref="Solve"/> can give them all from one solution.</summary>
    public ClusteringOutput As { get; init; }

    /// <summary>The posterior probability of each interval.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <summary>How many of the most probable clusterings to list.</summary>
    public int Top { get; init; } = 10;

    /// <summary>Sums over all the clusterings, where the sampler would otherwise be used.</summary>
    public bool Exact { get; init; }

    /// <summary>The number of Markov chains.</summary>
    public int? Chains { get; init; }

    /// <summary>The iterations that each chain discards at its start.</summary>
    public int? BurnIn { get; init; }

    /// <summary>The iterations that each chain keeps.</summary>
    public int? Iterations { get; init; }

    /// <summary>The seed of all draws.</summary>
    public int Seed { get; init; } = Defaults.Seed;

    /// <summary>The first of the sampler's options that was given, if any.</summary>
    internal string? SamplerOption => this switch
    {
        { Chains: not null } => nameof(Chains),
        { BurnIn: not null } => nameof(BurnIn),
        { Iterations: not null } => nameof(Iterations),
        _ => null,
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        Require.ConfidenceLevel(ConfidenceLevel, context);
        Choices.Require(As, nameof(As));
        if (Exact && SamplerOption is { } option)
        {
            throw Require.Conflict(option, $"with {Mention.Option(nameof(Exact))}, which runs no chains");
        }

        Require.That(Top >= 1, nameof(Top), "at least 1", Top);
        RequireWithin(Chains, nameof(Chains), 1, MaxChains);
        RequireWithin(BurnIn, nameof(BurnIn), 0, MaxIterations);
        RequireWithin(Iterations, nameof(Iterations), LeastIterations, MaxIterations);
    }

    /// <summary>Finds the posterior for one of <see cref="Experiment.Families"/>.</summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public ClusteringResults Solve(Experiment experiment, AnalysisContext? context = null)
    {
        context ??= new AnalysisContext();
        Prepare(experiment, context);
        return Results(experiment, context);
    }

    /// <summary>A pair counts as found to differ when its probability of equality is below 1 − the level.</summary>
    internal override PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context)
    {
        Engines engines = new(this with { Seed = random.NextIndex(int.MaxValue) }, inTrial: true, context);
        Posterior posterior = Fit(experiment, engines, context);
        return new PairTable(posterior.Compared(), posterior.ModelName, (_, _) => double.NaN)
        {
            ConfidenceLevel = ConfidenceLevel,
            HasIntervals = false,
            Verdict = (group, versus) => posterior.ProbabilityEqual(group, versus) < 1 - ConfidenceLevel,
        };
    }

    /// <param name="quantities">What the groups may be equal in: "means" or "variances".</param>
    private protected static void WarnIfEqualityIsRuledOut(
        PartitionPrior prior, int groupCount, string quantities, AnalysisContext context)
    {
        if (prior.AllEqualProbability < LeastAllEqualProbability)
        {
            context.Warn(
                "PriorAgainstEquality",
                $"The default prior gives less than 1% to all {Wording.Count(groupCount)} {quantities} being equal, so "
                + $"it can find differences where there are none.",
                $"If they might all be equal, give {Mention.Option("AllEqualProbability", "0.5")}. "
                + $"BayesFactor shows what the data add to the prior.");
        }
    }

    /// <summary>The procedure itself. The options have been checked.</summary>
    private protected abstract Posterior Fit(Experiment experiment, Engines engines, AnalysisContext context);

    private protected sealed override IEnumerable<ResultRow> Analyse(Experiment experiment, AnalysisContext context)
    {
        ClusteringResults results = Results(experiment, context);
        if (As == ClusteringOutput.Diagnostic && results.Diagnostics().Length == 0)
        {
            context.Warn(
                "NoChains",
                "The answer is exact, so there are no chains to diagnose.",
                $"To run the sampler, give {Mention.Option(nameof(Iterations))}.");
        }

        return As switch
        {
            ClusteringOutput.Pair => results.Pairs(),
            ClusteringOutput.Clustering => results.Clusterings(),
            ClusteringOutput.Group => results.Groups(),
            ClusteringOutput.Diagnostic => results.Diagnostics(),
            ClusteringOutput.Concentration => [results.Concentration()!],
            _ => [results.Posterior()],
        };
    }

    private static void RequireWithin(int? value, string name, int least, int most)
    {
        if (value < least || value > most)
        {
            Require.That(false, name, $"from {least} to {Wording.Count(most)}", value.Value);
        }
    }

    private ClusteringResults Results(Experiment experiment, AnalysisContext context) =>
        new(Fit(experiment, new Engines(this, inTrial: false, context), context));
}
