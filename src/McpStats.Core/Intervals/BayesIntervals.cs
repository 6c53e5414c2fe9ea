using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>Kim and Hwang's Bayes intervals for a prior that is given: their equations 2.3 and 4.3.</summary>
public sealed record BayesIntervals : ConfidenceProcedure
{
    /// <summary>The prior itself would put a group's mean this many standard deviations away once in 16,000.</summary>
    private const double ImplausibleDistance = 4;

    /// <summary>ψ, the prior's centre of the true means, on the scale of the analysis. It must be given.</summary>
    public double? PriorMean { get; init; }

    /// <summary>c, the observations in each group that the prior is worth. It must be given; 0 is flat.</summary>
    public double? PriorWeight { get; init; }

    /// <summary>
    /// β of Theorem 2.1. If it is given, the intervals minimize the risk, and it implies their level.
    /// </summary>
    public double? TailProbability { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("Bayes", "the Bayes intervals of Kim and Hwang, which shrink the means towards a prior mean")
        {
            Literature = [Papers.KimHwang],
        };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        if (PriorMean is not { } mean || PriorWeight is not { } weight)
        {
            throw Require.Missing(
                PriorMean is null ? nameof(PriorMean) : nameof(PriorWeight),
                $"Bayes intervals need {Mention.Option(nameof(PriorMean))} and {Mention.Option(nameof(PriorWeight))}.");
        }

        bool isInRange = weight >= 0 && double.IsFinite(weight);
        Require.That(isInRange, nameof(PriorWeight), "a finite number of at least 0", weight);
        Require.Finite(mean, nameof(PriorMean));
        NormalPosterior.RequireTailProbability(TailProbability);
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        double priorMean = PriorMean!.Value - means.Origin;
        IndependentMeans independent = means.AsIndependent(context);
        WarnIfOnAnotherScale(independent, priorMean, context);
        NormalPosterior posterior = new(independent, priorMean, PriorWeight!.Value);
        return TailProbability is { } tail
            ? posterior.MinimumRiskIntervals("Minimum-risk Bayes", tail)
            : posterior.Intervals("Bayes", ConfidenceLevel);
    }

    /// <summary>A prior mean that is far from transformed data was probably given in the original units.</summary>
    private void WarnIfOnAnotherScale(IndependentMeans means, double centredPriorMean, AnalysisContext context)
    {
        Transform transform = means.Source.Transform;
        double distance = Math.Abs(means.CentredGrandMean - centredPriorMean);

        // Under the prior, a group's mean has the variance σ² (1/c + 1/n) about ψ.
        double variance = means.Error.MeanSquare * (1 / PriorWeight!.Value + means.GroupCount / means.TotalCount);
        if (transform != Transform.None && distance > ImplausibleDistance * Math.Sqrt(variance))
        {
            context.Warn(
                "PriorFarFromData",
                $"{Mention.Option(nameof(PriorMean))} is {Wording.Number(PriorMean!.Value, 6)}, but on the {transform} "
                + $"scale the means average {Wording.Number(means.Source.Origin + means.CentredGrandMean, 4)}. "
                + $"That conflict widens the intervals.",
                "Give the prior mean on that scale, and not in the units of the data.");
        }
    }
}
