using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Procedures;

namespace McpStats.Decisions;

/// <summary>
/// Bayes decisions on contrasts. Because the losses add, a contrast takes the same critical t as a pair does, with its
/// own standard error (Duncan 1961, section 5.4).
/// </summary>
public sealed record ContrastDecisions : ContrastProcedure<ContrastDecision>
{
    /// <summary>
    /// A two-sided <see cref="DuncanBayesRule"/>, or a <see cref="WallerDuncanTest"/>, which is the default.
    /// </summary>
    public PairProcedure Rule { get; init; } = new WallerDuncanTest();

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("ContrastDecisions", $"{Rule.Description.Summary}, applied to contrasts")
        {
            Literature = Rule.Description.Literature,
        };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        bool isSymmetricRule =
            Rule is WallerDuncanTest { HarmonicMean: false } or DuncanBayesRule { Alternative: Alternative.TwoSided };
        if (!isSymmetricRule)
        {
            throw new McpStatsException(
                "InvalidArgument",
                "Contrasts need Duncan's two-sided Bayes rule, or the Waller-Duncan test without the harmonic mean.")
            {
                Target = nameof(Rule),
            };
        }

        Rule.Validate(context);
        base.Validate(context);
    }

    private protected override IEnumerable<ContrastDecision> Analyse(Experiment experiment, AnalysisContext context)
    {
        PairTable pairs = Rule.Compare(experiment, context);
        GroupMeans means = pairs.Means;
        var anyPair = (DecisionPair)pairs.Row(1, 0);
        return ForEachContrast(means, Decide);

        ContrastDecision Decide(Contrast contrast, double[] weights)
        {
            Estimate estimate = means.Contrast(weights);
            return new ContrastDecision(means, contrast.Name, anyPair.Method)
            {
                Estimate = contrast.Size * estimate.Value,
                StandardError = contrast.Size * estimate.StandardError,
                CriticalValue = anyPair.CriticalValue,
                DegreesOfFreedom = anyPair.DegreesOfFreedom,
                LossRatio = anyPair.LossRatio,
                VarianceRatio = anyPair.VarianceRatio,
                FRatio = anyPair.FRatio,
            };
        }
    }
}
