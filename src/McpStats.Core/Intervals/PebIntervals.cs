using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// Kim and Hwang's parametric empirical Bayes (PEB) intervals, whose prior is estimated as ψ = ȳ and c = k₀ / (F − 1).
/// The rows are of the type <see cref="PebPair"/>.
/// </summary>
public sealed record PebIntervals : ConfidenceProcedure
{
    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "Peb",
        "the parametric empirical Bayes intervals of Kim and Hwang, which shrink the means towards their centre "
        + "and reach their level only in large experiments")
    {
        Literature = [Papers.KimHwang],
    };

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        GroupMeans adjusted = experiment.Means(context);
        IndependentMeans means = adjusted.AsIndependent(context);
        double f = adjusted.GroupTest.FRatio;
        double weight = f > 1 ? TypicalCount(means) / (f - 1) : double.PositiveInfinity;
        double grandMean = means.CentredGrandMean;
        WarnOfLowCoverage(adjusted.GroupTest, context);
        return new NormalPosterior(means, grandMean, weight).Intervals("PEB", ConfidenceLevel, Row);

        PebPair Row(PairContent content) => new(content)
        {
            ObservedDifference = means.Centred[content.Figures.Group] - means.Centred[content.Figures.Versus],
            FRatio = f,
            PriorMean = adjusted.Origin + grandMean,
            PriorWeight = weight,
        };
    }

    /// <summary>k₀ = (N − Σnᵢ² / N) / (k − 1), which is n when the counts are equal.</summary>
    private static double TypicalCount(IndependentMeans means)
    {
        double sumOfSquares = Vectors.Dot(means.Counts, means.Counts, means.GroupCount);
        return (means.TotalCount - sumOfSquares / means.TotalCount) / (means.GroupCount - 1);
    }

    private static Phrase Alternatives() =>
        $"Use {Mention.Procedure(nameof(HierarchicalIntervals), nameof(HierarchicalIntervals.Prior), "Robust")} "
        + $"or {Mention.Procedure(nameof(TukeyIntervals))}.";

    private void WarnOfLowCoverage(FTest test, AnalysisContext context)
    {
        if (test.FRatio <= 1)
        {
            context.Warn(
                "PebNoWidth",
                $"F = {Wording.Number(test.FRatio, 4)} is at most 1, so every mean shrinks to the grand mean and the "
                + "PEB intervals have no width. That does not show the means to be equal.",
                Alternatives());
        }
        else if (test.PValue > 1 - ConfidenceLevel)
        {
            context.Warn(
                "PebCoverage",
                $"F = {Wording.Number(test.FRatio, 4)} is not significant (p = {Wording.Number(test.PValue, 2)}), "
                + $"and PEB intervals then cover far less often than {Wording.Percent(ConfidenceLevel)}.",
                Alternatives());
        }
    }
}
