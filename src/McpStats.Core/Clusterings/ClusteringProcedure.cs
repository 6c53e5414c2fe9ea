using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>A posterior over the ways to divide the groups into clusters of equals. A null option is left to the analysis.</summary>
public abstract record ClusteringProcedure : Procedure<ResultRow>
{
    private const int MaxChains = 64;
    private const int MaxIterations = 1_000_000_000;

    /// <summary>The diagnostics split each chain in two, and need two draws in each half.</summary>
    private const int LeastIterations = 4;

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
    private protected string? SamplerOption => this switch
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
        return Fit(experiment, context);
    }

    /// <summary>The procedure itself. The options have been checked.</summary>
    private protected abstract ClusteringResults Fit(Experiment experiment, AnalysisContext context);

    private protected sealed override IEnumerable<ResultRow> Analyse(Experiment experiment, AnalysisContext context) =>
        Fit(experiment, context).Rows(As);

    private static void RequireWithin(int? value, string name, int least, int most)
    {
        if (value < least || value > most)
        {
            Require.That(false, name, $"from {least} to {Wording.Count(most)}", value.Value);
        }
    }
}
