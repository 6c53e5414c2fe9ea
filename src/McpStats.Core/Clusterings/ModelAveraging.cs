using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>Neath and Cavanaugh's posterior over the clusterings of equal means.</summary>
public sealed record ModelAveraging : ClusteringProcedure
{
    /// <summary>The exact answer for so many groups takes about as long as the sampler.</summary>
    private const int MostGroupsExactByDefault = 16;

    /// <summary>Means that are closer than this many standard deviations are tied.</summary>
    private const double TieWidth = 1e-9;

    /// <summary>
    /// The prior on clusterings. Null is the paper's uniform prior, with a warning where that all but rules out that
    /// all the means are equal.
    /// </summary>
    public ClusteringPrior? Prior { get; init; }

    /// <summary>α of the Dirichlet prior. By default, all equal and all distinct are equally likely.</summary>
    public double? Concentration { get; init; }

    /// <summary>Chooses the Dirichlet prior that gives this probability to all the means being equal.</summary>
    public double? AllEqualProbability { get; init; }

    /// <summary>Allows only the clusters of neighbours in the order of the observed means.</summary>
    public bool Contiguous { get; init; }

    /// <summary>
    /// The only clusterings to consider, in place of all of them. Each is written as <c>A = B | C</c>, where a group
    /// that is not named stands alone, or as a pattern such as <c>1,1,2</c>.
    /// </summary>
    public IReadOnlyList<string>? Candidate { get; init; }

    /// <summary>The candidates' prior weights, which need not sum to 1. By default they are equal.</summary>
    public IReadOnlyList<double>? CandidateWeight { get; init; }

    /// <summary>Whether the candidates may name the groups in any case.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>A difference that matters in practice. Each pair gets the probability of exceeding it.</summary>
    public double? Threshold { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("ModelAveraging", "averaging over clusterings of equal means")
        {
            Literature = [Papers.NeathCavanaugh],
        };

    /// <summary>The first option that was given for a prior over all the clusterings, if any.</summary>
    private string? PriorOption => this switch
    {
        { Prior: not null } => nameof(Prior),
        { Concentration: not null } => nameof(Concentration),
        { AllEqualProbability: not null } => nameof(AllEqualProbability),
        _ => null,
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        ValidateCandidates();
        ValidatePrior();
        if (Contiguous && SamplerOption is { } option)
        {
            throw Require.Conflict(option, $"with {Mention.Option(nameof(Contiguous))}, which is always exact");
        }

        if (As == ClusteringOutput.Concentration)
        {
            throw Require.Conflict(
                nameof(As), "as Concentration for means, since their prior has a fixed concentration");
        }

        Require.Finite(Threshold ?? 0, nameof(Threshold));
    }

    private protected override Posterior Fit(Experiment experiment, Engines engines, AnalysisContext context)
    {
        GroupMeans source = experiment.Means(context);
        if (!Contiguous && Candidate is null)
        {
            Engines.RequireFewEnough(
                source.GroupCount, $"{Mention.Option(nameof(Contiguous))} is exact for any number.");
        }

        source.Transform.WarnIfInUnitsOfData(nameof(Threshold), Threshold ?? 0, context);
        IndependentMeans means = source.AsIndependent(context);
        EqualMeans model = new(means);
        if (Candidate is not null)
        {
            CandidatePrior candidates = new(Candidate, CandidateWeight, source.Labels, IgnoreCase);
            return new PosteriorOfMeans(Engines.OverCandidates(model, candidates), means, this, context);
        }

        PartitionPrior prior = PriorFor(source.GroupCount, context);
        if (PriorOption is null)
        {
            WarnIfEqualityIsRuledOut(prior, source.GroupCount, "means", context);
        }

        if (Contiguous)
        {
            WarnOfTies(source, model, context);
        }

        SolvedModel solved = engines.Solve(model, prior, source.Labels, MostGroupsExactByDefault);
        return new PosteriorOfMeans(solved, means, this, context);
    }

    private static void WarnOfTies(GroupMeans means, EqualMeans model, AnalysisContext context)
    {
        List<int> tied = [];
        for (int rank = 1; rank < model.GroupCount; rank++)
        {
            int lower = model.Order[rank - 1];
            int upper = model.Order[rank];
            if (means.Centred[upper] - means.Centred[lower] <= TieWidth * model.Unit)
            {
                tied.AddRange([lower, upper]);
            }
        }

        if (tied.Count > 0 && means.GroupCount > 2)
        {
            string names = Wording.Names(tied.Distinct().Select(group => means.Labels[group]));
            context.Warn(
                "TiedMeans",
                $"The means of {names} are tied, so their order is arbitrary, and "
                + $"{Mention.Option(nameof(Contiguous))} treats them unevenly.",
                "Leave it out to treat them alike.");
        }
    }

    private PartitionPrior PriorFor(int k, AnalysisContext context)
    {
        if (AllEqualProbability is { } probability)
        {
            return AntoniakPrior.WithAllEqual(k, probability, Contiguous, context);
        }

        return Prior switch
        {
            ClusteringPrior.Dirichlet =>
                new AntoniakPrior(k, DirichletPrior.Of(k, Concentration).Concentration, Contiguous),
            ClusteringPrior.BetaBinomial => new BetaBinomialPrior(k, Contiguous),
            _ => new UniformPrior(k, Contiguous),
        };
    }

    private void ValidatePrior()
    {
        Choices.Require(Prior ?? default, nameof(Prior));
        if (AllEqualProbability is { } probability)
        {
            if (Concentration is not null)
            {
                throw Require.Conflict(nameof(AllEqualProbability), $"with {Mention.Option(nameof(Concentration))}");
            }

            if (Prior is { } other and not ClusteringPrior.Dirichlet)
            {
                throw Require.Conflict(
                    nameof(AllEqualProbability),
                    $"with {Mention.Option(nameof(Prior), other.ToString())}, since it chooses a Dirichlet prior");
            }

            DirichletPrior.RequireProbability(probability, nameof(AllEqualProbability));
        }

        if (Concentration is { } alpha)
        {
            if (Prior != ClusteringPrior.Dirichlet)
            {
                throw Require.Conflict(nameof(Concentration), $"without {Mention.Option(nameof(Prior), "Dirichlet")}");
            }

            Require.ModeratePositive(alpha, nameof(Concentration));
        }
    }

    private void ValidateCandidates()
    {
        var candidate = Mention.Option(nameof(Candidate));
        if (Candidate is null)
        {
            if (CandidateWeight is not null)
            {
                throw Require.Conflict(nameof(CandidateWeight), $"without {candidate}");
            }

            return;
        }

        if ((PriorOption ?? SamplerOption ?? (Contiguous ? nameof(Contiguous) : null)) is { } other)
        {
            throw Require.Conflict(other, $"with {candidate}, which lists the clusterings to weigh");
        }

        Require.That(Candidate.Count > 0, nameof(Candidate), "a list of at least one clustering", Candidate.Count);
        if (CandidateWeight is not null && CandidateWeight.Count != Candidate.Count)
        {
            throw new McpStatsException(
                "MismatchedLengths",
                $"{Mention.Option(nameof(CandidateWeight))} has {Wording.Count(CandidateWeight.Count, "value")}, "
                + $"but {candidate} has {Candidate.Count}.",
                "Give one weight for each candidate.")
            {
                Target = nameof(CandidateWeight),
            };
        }

        foreach (double weight in CandidateWeight ?? [])
        {
            Require.ModeratePositive(weight, nameof(CandidateWeight));
        }
    }
}
