using McpStats.Experiments;
using McpStats.Experiments.Designs;
using McpStats.Procedures;

namespace McpStats.Overviews;

/// <summary>
/// The analysis of variance of an experiment: each term adjusted for the others (type II), then the error.
/// </summary>
public sealed record AnalysisOfVariance : Procedure<AnovaRow>
{
    /// <summary>Gives Welch's F for a one-way layout, in one row, as there is then no common error.</summary>
    public bool UnequalVariances { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        UnequalVariances ? WelchTest.Description : new("Anova", "analysis of variance") { IsOfWholeModel = true };

    private protected override IEnumerable<AnovaRow> Analyse(Experiment experiment, AnalysisContext context)
    {
        if (UnequalVariances)
        {
            return [WelchTest.Of(experiment, context)];
        }

        experiment.RequireTwoGroups();
        ErrorTerm error = experiment.Model.Error(context);
        List<AnovaRow> rows = [];
        foreach ((string source, TermTest? test) in experiment.Model.Tests(context))
        {
            rows.Add(new AnovaRow(experiment, source, test));
        }

        rows.Add(new AnovaRow(experiment, error));
        string[] tested = [.. rows.Where(row => row.FRatio is not null).Select(row => row.Source)];
        if (experiment.SuppliedError is not null && tested.Length > 1)
        {
            context.Warn(
                "OneErrorForAllTerms",
                $"Every term ({Wording.Names(tested)}) is tested against the one {Mention.Option("MeanSquareError")}, "
                + $"which is right only for those that belong to its stratum.",
                $"To test each against its own error, describe the strata with {Mention.Option("Random")} instead.");
        }

        return rows;
    }
}
