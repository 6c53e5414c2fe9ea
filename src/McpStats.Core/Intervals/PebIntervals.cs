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
    /// <summary>
    /// β of Theorem 2.1. If it is given, the intervals minimize the risk, and it implies their level.
    /// </summary>
    public double? TailProbability { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "Peb",
        "the parametric empirical Bayes intervals of Kim and Hwang, which shrink the means towards their centre "
        + "and reach their level only in large experiments")
    {
        Literature = [Papers.KimHwang],
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        NormalPosterior.RequireTailProbability(TailProbability);
    }

    internal (NormalPosterior Posterior, PairTable Pairs) Fit(GroupMeans adjusted, AnalysisContext context)
    {
        IndependentMeans means = adjusted.AsIndependent(context);
        double f = adjusted.GroupTest.FRatio;
        double weight = f > 1 ? TypicalCount(means) / (f - 1) : double.PositiveInfinity;
        double grandMean = means.CentredGrandMean;
        NormalPosterior posterior = new(means, grandMean, weight);
        PairTable pairs = TailProbability is { } tail
            ? posterior.MinimumRiskIntervals("Minimum-risk PEB", tail, Row)
            : posterior.Intervals("PEB", ConfidenceLevel, Row);
        WarnOfLowCoverage(pairs, context);
        return (posterior, pairs);

        PebPair Row(PairContent content) => new(content)
        {
            ObservedDifference = means.Centred[content.Figures.Group] - means.Centred[content.Figures.Versus],
            FRatio = f,
            PriorMean = adjusted.Origin + grandMean,
            PriorWeight = weight,
        };
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context) =>
        Fit(experiment.Means(context), context).Pairs;

    /// <summary>k₀ = (N − Σnᵢ² / N) / (k − 1), which is n when the counts are equal.</summary>
    private static double TypicalCount(IndependentMeans means)
    {
        double sumOfSquares = Vectors.Dot(means.Counts, means.Counts, means.GroupCount);
        return (means.TotalCount - sumOfSquares / means.TotalCount) / (means.GroupCount - 1);
    }

    /// <summary>The robust prior needs four groups, and the normal one three.</summary>
    private static Phrase Alternatives(int groupCount)
    {
        const string Hierarchical = nameof(HierarchicalIntervals);
        const string Tukey = nameof(TukeyIntervals);
        if (groupCount >= 4)
        {
            return $"Use {Mention.Procedure(Hierarchical, "Prior", "Robust")} or {Mention.Procedure(Tukey)}.";
        }

        if (groupCount == 3)
        {
            return $"Use {Mention.Procedure(Hierarchical)} or {Mention.Procedure(Tukey)}.";
        }

        return $"Use {Mention.Procedure(Tukey)}.";
    }

    private void WarnOfLowCoverage(PairTable pairs, AnalysisContext context)
    {
        FTest test = pairs.Means.GroupTest;
        Phrase remedy = Alternatives(pairs.Means.GroupCount);
        if (test.FRatio <= 1)
        {
            context.Warn(
                "PebNoWidth",
                $"F = {Wording.Number(test.FRatio, 4)} is at most 1, so every mean shrinks to the grand mean and the "
                + "PEB intervals have no width. That does not show the means to be equal.",
                remedy);
        }
        else if (test.PValue > 1 - ConfidenceLevel)
        {
            string level = Wording.Percent(pairs.ConfidenceLevel!.Value, 4);
            context.Warn(
                "PebCoverage",
                $"F = {Wording.Number(test.FRatio, 4)} is not significant (p = {Wording.Number(test.PValue, 2)}), "
                + $"and PEB intervals then cover far less often than {level}.",
                remedy);
        }
    }
}
