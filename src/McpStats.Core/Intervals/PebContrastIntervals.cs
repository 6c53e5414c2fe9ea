using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// Intervals for contrasts that hold whenever those of <see cref="PebIntervals"/> hold for all pairs.
/// </summary>
public sealed record PebContrastIntervals : ContrastProcedure<PebContrast>
{
    /// <summary>The level of the intervals.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("PebContrasts", "parametric empirical Bayes intervals for contrasts") { Literature = [Papers.KimHwang] };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        Require.ConfidenceLevel(ConfidenceLevel, context);
        base.Validate(context);
    }

    private protected override IEnumerable<PebContrast> Analyse(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        (NormalPosterior posterior, PairTable pairs) =
            new PebIntervals { ConfidenceLevel = ConfidenceLevel }.Fit(means, context);
        return ForEachContrast(means, Interval);

        PebContrast Interval(Contrast contrast, double[] weights)
        {
            var sum = ContrastOfPairs.Of(pairs, weights, context);
            double scale = posterior.ScaleOfSum(weights);
            return new PebContrast(means, contrast.Name, pairs.Method)
            {
                Estimate = contrast.Size * sum.Estimate,
                StandardError = contrast.Size * scale,

                // When F is at most 1, the scale and the margin are both zero.
                CriticalValue = scale > 0 ? sum.Margin / scale : pairs.CriticalValue(1, 0),
                ConfidenceLevel = ConfidenceLevel,
                DegreesOfFreedom = posterior.DegreesOfFreedom,
                ObservedEstimate = contrast.Size * means.Contrast(weights).Value,
                FRatio = means.GroupTest.FRatio,
            };
        }
    }
}
