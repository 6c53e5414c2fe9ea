using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// Tukey's simultaneous intervals yᵢ − yⱼ ± (q / √2) SE for all pairs, in Kramer's form where the standard errors
/// differ. In a mixed model each pair takes its own df.
/// </summary>
public sealed record TukeyIntervals : ConfidenceProcedure
{
    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "Tukey",
        "the simultaneous intervals of Tukey (1953), in the form of Kramer (1956) where standard errors differ, "
        + "with p-values adjusted for all pairs")
    {
        Literature =
        [
            Papers.Tukey,
            "Kramer, C. Y. (1956). Extension of multiple range tests to group means with unequal numbers of "
            + "replications. Biometrics 12, 307–310.",
        ],
    };

    internal PairTable Tabulate(GroupMeans means) => new Adjustment.Range(ConfidenceLevel, means.GroupCount)
        .Intervals(means, means.IsBalanced ? "Tukey" : "Tukey-Kramer", ConfidenceLevel);

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context) =>
        Tabulate(experiment.Means(context));
}
