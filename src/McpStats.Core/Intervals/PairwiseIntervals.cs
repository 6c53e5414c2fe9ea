using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;
using static McpStats.Intervals.PairwiseIntervalMethod;

namespace McpStats.Intervals;

/// <summary>The classical intervals for all pairs, other than Tukey's.</summary>
public sealed record PairwiseIntervals : ConfidenceProcedure
{
    /// <summary>How the intervals allow for one another.</summary>
    public PairwiseIntervalMethod Method { get; init; } = Bonferroni;

    /// <inheritdoc/>
    public override ProcedureDescription Description => Method switch
    {
        Lsd => new("Lsd", "Fisher's least significant difference, whose level holds for each pair alone"),
        Bonferroni => new("Bonferroni", "t intervals with Bonferroni's adjustment for all pairs"),
        Sidak => new("Sidak", "t intervals with the adjustment of Šidák (1967)") { Literature = [Papers.Sidak] },
        Scheffe => new("Scheffe", "the simultaneous intervals of Scheffé (1953)") { Literature = [Papers.Scheffe] },
        _ => GamesHowellIntervals.Description,
    };

    internal override IEnumerable<Procedure> Variants =>
        Choices.Of<PairwiseIntervalMethod>().Select(method => this with { Method = method });

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        Choices.Require(Method, nameof(Method));
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        if (Method == GamesHowell)
        {
            return GamesHowellIntervals.Tabulate(experiment, ConfidenceLevel, context);
        }

        GroupMeans means = experiment.Means(context);
        int k = means.GroupCount;
        int pairCount = k * (k - 1) / 2;
        Adjustment adjustment = Method switch
        {
            Lsd => new Adjustment.None(1 - ConfidenceLevel),
            Bonferroni => new Adjustment.Bonferroni(ConfidenceLevel, pairCount),
            Sidak => new Adjustment.Sidak(ConfidenceLevel, pairCount),
            _ => new Adjustment.Scheffe(ConfidenceLevel, k),
        };
        return adjustment.Intervals(means, Method == Lsd ? "LSD" : Method.ToString(), ConfidenceLevel);
    }
}
