using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Decisions;

/// <summary>
/// Duncan's (1961) Bayes rules for linear losses and a normal prior, whose variance is γ² times that of a sample mean.
/// The rows are of the type <see cref="DecisionPair"/>.
/// </summary>
public sealed record DuncanBayesRule : PairProcedure
{
    /// <summary>The loss from a wrong decision over that from a missed one.</summary>
    public double LossRatio { get; init; } = Defaults.LossRatio;

    /// <summary>γ². Without it, γ² is estimated as F − 1 from the model's test of the groups.</summary>
    public double? VarianceRatio { get; init; }

    /// <summary>Which decisions the rule may make.</summary>
    public Alternative Alternative { get; init; }

    /// <summary>For the one-sided rule and two groups, the prior mean of Group minus Versus.</summary>
    public double? PriorDifference { get; init; }

    /// <summary>
    /// Takes rule (5.3), with the error's own df, also where a known γ² and equal counts would let rule (4.37) add the
    /// spread of the other means to the error.
    /// </summary>
    public bool PairwiseError { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description => new("DuncanBayes", "the Bayes rule of Duncan (1961)")
    {
        Literature =
        [
            "Duncan, D. B. (1961). Bayes rules for a common multiple comparisons problem and related Student-t "
            + "problems. Annals of Mathematical Statistics 32, 1013–1033.",
        ],
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        AdditiveLoss.RequireRatio(LossRatio);
        Choices.Require(Alternative, nameof(Alternative));
        DuncanCriticalValue.RequireVarianceRatio(VarianceRatio ?? 0);
        if (PriorDifference is not { } difference)
        {
            return;
        }

        Require.Finite(difference, nameof(PriorDifference));
        if (Alternative == Alternative.TwoSided)
        {
            throw new McpStatsException(
                "ConflictingParameters",
                $"{Mention.Option(nameof(PriorDifference))} belongs to the one-sided rule.",
                $"Give {Mention.Option(nameof(Alternative), "Greater")} or Less.")
            {
                Target = nameof(PriorDifference),
            };
        }

        if (VarianceRatio is not > 0)
        {
            throw Require.Missing(
                nameof(VarianceRatio),
                $"{Mention.Option(nameof(PriorDifference))} needs a {Mention.Option(nameof(VarianceRatio))} above 0, "
                + $"which says how far the truth may lie from it.");
        }
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        double fRatio = means.GroupTest.FRatio;
        double varianceRatio = VarianceRatio ?? Math.Max(0, fRatio - 1);
        bool hasOneError = means.IsBalanced && !PairwiseError;
        bool pools = VarianceRatio is not null && hasOneError && means.GroupCount > 2;
        TestRule rule = PriorDifference is { } prior
            ? RuleWithPriorDifference(means, varianceRatio, prior, context)
            : Rule(means, varianceRatio, pools, context);
        return new PairTable(means, means.NameWithCommonDf(MethodName(hasOneError)), rule.CriticalValue)
        {
            LossRatio = LossRatio,
            CommonDf = means.CommonDf,
            HasIntervals = false,
            Alternative = Alternative,
            Verdict = rule.Verdict,
            CreateRow = content => new DecisionPair(content) { VarianceRatio = varianceRatio, FRatio = fRatio },
        };
    }

    /// <summary>
    /// Rule (5.3), or rule (4.37) if it pools: a known γ² lets the other means add k − 2 df to the error.
    /// </summary>
    private TestRule Rule(GroupMeans means, double varianceRatio, bool pools, AnalysisContext context)
    {
        double df = means.CommonDf + (pools ? means.GroupCount - 2 : 0);
        double critical = DuncanCriticalValue.Of(LossRatio, df, varianceRatio);
        if (double.IsInfinity(critical))
        {
            WarnOfNoDecision(means, df, varianceRatio, context);
        }
        else if (pools && double.IsFinite(df))
        {
            // d* of (4.37), over the usual standard error.
            double betweenGroups = (means.GroupCount - 1) * means.GroupTest.FRatio;
            double sumOfSquares = means.CommonDf + betweenGroups / (1 + varianceRatio);
            critical *= Math.Sqrt(sumOfSquares / (df + critical * critical / (1 + varianceRatio)));
        }

        return new TestRule((_, _) => critical);
    }

    private TestRule RuleWithPriorDifference(
        GroupMeans means, double varianceRatio, double prior, AnalysisContext context)
    {
        if (means.GroupCount != 2)
        {
            throw new McpStatsException(
                "TwoGroupsNeeded",
                $"{Mention.Option(nameof(PriorDifference))} is the expected difference of two groups, "
                + $"and there are {Wording.Count(means.GroupCount)}.",
                "Keep the rows of two groups, or leave the option out.")
            {
                Target = nameof(PriorDifference),
            };
        }

        means.Transform.WarnIfInUnitsOfData(nameof(PriorDifference), Math.Abs(prior), context);
        Estimate difference = means.Difference(1, 0);
        double t = Alternative.Towards(difference.Value) / difference.StandardError;
        double priorMean = Alternative.Towards(prior) / difference.StandardError;
        PriorDifferenceRule rule = new(LossRatio, difference.DegreesOfFreedom, varianceRatio, priorMean);
        double critical = rule.CriticalValue();
        bool decides = rule.Decides(t);
        if (double.IsInfinity(critical))
        {
            WarnOfNoDecision(means, difference.DegreesOfFreedom, varianceRatio, context);
        }
        else if (!decides && t > critical)
        {
            context.Warn(
                "PriorConflict",
                $"The difference exceeds its margin but is Undecided. It lies so far from the "
                + $"{Mention.Option(nameof(PriorDifference))} that the rule doubts the error variance instead.",
                $"Check the prior, or raise {Mention.Option(nameof(VarianceRatio))}.");
        }

        return new TestRule((_, _) => critical, (_, _) => decides);
    }

    private string MethodName(bool hasOneError)
    {
        string?[] notes =
        [
            Alternative == Alternative.TwoSided ? null : $"one-sided, {Alternative}",
            VarianceRatio is null ? "estimated ratio" : null,
            hasOneError ? null : "pairwise errors",
        ];
        string text = string.Join("; ", notes.OfType<string>());
        return text.Length > 0 ? $"Duncan Bayes ({text})" : "Duncan Bayes";
    }

    private void WarnOfNoDecision(GroupMeans means, double df, double varianceRatio, AnalysisContext context)
    {
        if (varianceRatio > 0)
        {
            string source = VarianceRatio is null ? " (F - 1)" : "";
            context.Warn(
                "NoDecision",
                $"With a variance ratio of {Wording.Number(varianceRatio, 4)}{source} "
                + $"and {Wording.Number(df, 6)} df, no difference is large enough to outweigh a loss ratio of "
                + $"{Wording.Number(LossRatio)}, so every pair is Undecided.",
                $"More replicates or a lower {Mention.Option(nameof(LossRatio))} would allow a decision.");
        }
        else if (VarianceRatio is null)
        {
            context.Warn(
                "NoVarianceOfMeans",
                $"F = {Wording.Number(means.GroupTest.FRatio, 4)} is at most 1, so the estimated variance ratio is "
                + "0 and every pair is Undecided. That does not show the means to be equal.",
                $"{Mention.Procedure(nameof(WallerDuncanTest))} allows for the doubt in that estimate.");
        }
        else
        {
            context.Warn(
                "NoVarianceOfMeans",
                $"A {Mention.Option(nameof(VarianceRatio))} of 0 says that the true means are equal, whatever the "
                + $"data, so every pair is Undecided.");
        }
    }
}
