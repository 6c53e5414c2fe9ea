using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Assumptions;

/// <summary>
/// Tests what the pooled methods assume, as far as the input allows, and says what to do next. There are always three
/// rows: Brown-Forsythe, Bartlett and Shapiro-Wilk. The first and the last need the observations.
/// </summary>
public sealed record AssumptionChecks : Procedure<AssumptionCheck>
{
    private const string Method = "Checking the assumptions";

    /// <summary>With fewer df for error than this, the residuals show the design and not the errors.</summary>
    private const int LeastDfForNormality = 3;

    /// <summary>1 − α for each test.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override ProcedureDescription Description => new("Assumptions", "tests of equal variances and normal errors")
    {
        Needs = DataNeeded.Observations,
        IsOfWholeModel = true,
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context) => Require.ConfidenceLevel(ConfidenceLevel, context);

    private protected override IEnumerable<AssumptionCheck> Analyse(Experiment experiment, AnalysisContext context)
    {
        Outcomes outcomes = Test(experiment, context);
        Advice advice = new(experiment, other => !Test(other, context.ForPart()).All.Any(IsSignificant), context);
        return
        [
            Row(AssumptionTest.BrownForsythe, outcomes.BrownForsythe),
            Row(AssumptionTest.Bartlett, outcomes.Bartlett),
            Row(AssumptionTest.ShapiroWilk, outcomes.ShapiroWilk),
        ];

        AssumptionCheck Row(AssumptionTest test, TestOutcome outcome)
        {
            Phrase? next = outcome.PValue is null ? null : advice.For(test, IsSignificant(outcome));
            string text = $"{next?.InWordsOf(context.Vocabulary)} {outcome.Remark?.InWordsOf(context.Vocabulary)}";
            return new AssumptionCheck(experiment.Analysis, test, text.Trim())
            {
                Statistic = outcome.Statistic,
                PValue = outcome.PValue,
                ConfidenceLevel = ConfidenceLevel,
                SuggestedTransform = IsSignificant(outcome) ? advice.Transform?.ToString() : null,
                Transform = experiment.Transform.Name(),
            };
        }

        bool IsSignificant(TestOutcome outcome) => outcome.PValue < 1 - ConfidenceLevel;
    }

    private static Outcomes Test(Experiment experiment, AnalysisContext context)
    {
        double errorDf = experiment.ResidualDf(context);
        return experiment switch
        {
            { SuppliedError: not null } => FromPooledError(),
            { Observations: { } rows } => FromResiduals(rows, experiment.Residuals(context), errorDf, context),
            _ => FromSummaries(experiment),
        };
    }

    private static Outcomes FromPooledError()
    {
        var untested = TestOutcome.NotTested(
            $"a pooled {Mention.Option("MeanSquareError")} says nothing of each group's errors; "
            + $"give the observations in its place");
        return new Outcomes(untested, untested, untested);
    }

    private static Outcomes FromSummaries(Experiment experiment)
    {
        var needsRows = TestOutcome.NotTested("it needs the observations themselves, not summaries");
        Moments[] groups = experiment.SeparateGroups(Method);
        (string Label, Moments Values)[] replicated =
            [.. experiment.Labels.Select((label, i) => (label, groups[i])).Where(group => group.Item2.Count > 1)];
        TestOutcome bartlett = NoteSingles(VarianceTests.Bartlett(replicated), groups.Length - replicated.Length);
        return new Outcomes(needsRows, bartlett, needsRows);
    }

    private static Outcomes FromResiduals(
        Observations rows, double[] residuals, double errorDf, AnalysisContext context)
    {
        // With factors, each combination is a group. The residual of a group of one is zero whatever its error was.
        IEnumerable<Factor> others = rows.Within is null ? rows.Factors : rows.Factors.Append(rows.Within);
        Factor cells = others.Aggregate(rows.Group, (crossed, factor) => crossed.Cross(factor));
        (string Label, double[] Values)[] groups = [.. Enumerable.Range(0, residuals.Length)
            .GroupBy(row => cells.Codes[row], row => residuals[row])
            .Select(cell => (cells.Levels[cell.Key], Values: cell.ToArray()))
            .Where(cell => cell.Values.Length > 1)];
        int singles = cells.Levels.Length - groups.Length;
        context.Cancellation.ThrowIfCancellationRequested();

        TestOutcome normality = errorDf < LeastDfForNormality
            ? TestOutcome.NotTested(
                "with fewer than 3 degrees of freedom for error, the residuals show the design and not the errors")
            : NoteSingles(ShapiroWilk.Test([.. groups.SelectMany(group => group.Values)]), singles);
        if (2 * errorDf <= residuals.Length - cells.Levels.Length)
        {
            var entangled = TestOutcome.NotTested(
                "the design takes half or more of the groups' degrees of freedom, "
                + "so their residuals do not show their own variances");
            return new Outcomes(entangled, entangled, normality);
        }

        TestOutcome brownForsythe =
            VarianceTests.BrownForsythe([.. groups.Select(group => group.Values)], context);
        TestOutcome bartlett =
            VarianceTests.Bartlett([.. groups.Select(group => (group.Label, Moments.Of(group.Values)))]);
        return new Outcomes(NoteSingles(brownForsythe, singles), NoteSingles(bartlett, singles), normality);
    }

    private static TestOutcome NoteSingles(TestOutcome outcome, int singles) => singles == 0 || outcome.PValue is null
        ? outcome
        : outcome.With($"This leaves out {Wording.Count(singles, "group")} of one value.");

    private sealed record Outcomes(TestOutcome BrownForsythe, TestOutcome Bartlett, TestOutcome ShapiroWilk)
    {
        public TestOutcome[] All => [BrownForsythe, Bartlett, ShapiroWilk];
    }
}
