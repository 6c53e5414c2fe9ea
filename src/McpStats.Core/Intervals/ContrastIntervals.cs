using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>Intervals for contrasts of the means. In a mixed model each takes its own df.</summary>
public sealed record ContrastIntervals : Procedure<ContrastInterval>
{
    /// <summary>The contrasts, of which there must be at least one.</summary>
    public IReadOnlyList<Contrast> Contrasts { get; init; } = [];

    /// <summary>The family that the level holds for.</summary>
    public ContrastMethod Method { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <summary>Whether the labels in the contrasts match in any case.</summary>
    public bool IgnoreCase { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("Contrasts", "intervals for contrasts") { Literature = Method == ContrastMethod.Scheffe ? [Papers.Scheffe] : [] };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        Require.ConfidenceLevel(ConfidenceLevel, context);
        Choices.Require(Method, nameof(Method));
        if (Contrasts.Count == 0)
        {
            throw Require.Missing(nameof(Contrasts), "There is no contrast to estimate.");
        }
    }

    private protected override IEnumerable<ContrastInterval> Analyse(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        Adjustment adjustment = Method switch
        {
            ContrastMethod.Scheffe => new Adjustment.Scheffe(ConfidenceLevel, means.GroupCount),
            ContrastMethod.Bonferroni => new Adjustment.Bonferroni(ConfidenceLevel, Contrasts.Count),
            _ => new Adjustment.None(1 - ConfidenceLevel),
        };
        GroupFinder groups = new(means.Labels, IgnoreCase);
        return [.. Contrasts.Select(Interval)];

        ContrastInterval Interval(Contrast contrast)
        {
            Estimate estimate = means.Contrast(contrast.UnitWeights(groups, means.GroupCount));
            string method = Method == ContrastMethod.Lsd ? "LSD" : Method.ToString();
            return new ContrastInterval(means.Analysis, contrast.Name, method)
            {
                Estimate = contrast.Size * estimate.Value,
                StandardError = contrast.Size * estimate.StandardError,
                CriticalValue = adjustment.CriticalValue(estimate.DegreesOfFreedom),
                PValue = adjustment.PValue(estimate.Value / estimate.StandardError, estimate.DegreesOfFreedom),
                ConfidenceLevel = ConfidenceLevel,
                DegreesOfFreedom = estimate.DegreesOfFreedom,
                Transform = means.Transform.Name(),
            };
        }
    }
}
