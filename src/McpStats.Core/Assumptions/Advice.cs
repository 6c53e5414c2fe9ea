using McpStats.Experiments;

namespace McpStats.Assumptions;

/// <summary>What to do after the test of an assumption.</summary>
internal static class Advice
{
    public static Phrase For(AssumptionTest test, bool significant, Experiment experiment, AnalysisContext context) =>
        (test, significant) switch
        {
            (AssumptionTest.ShapiroWilk, false) =>
                "No sign that the errors are not normal, so methods that compare means can stand.",
            (AssumptionTest.ShapiroWilk, true) => NotNormal(experiment, context),
            (_, false) =>
                $"No sign that the variances differ, so methods that pool them, "
                + $"such as {Mention.Procedure("TukeyIntervals")}, can stand.",
            (AssumptionTest.Bartlett, true) =>
                $"The variances differ, or the errors are not normal: {UnequalVariances(experiment)}",
            _ => $"The variances differ: {UnequalVariances(experiment)}",
        };

    private static Phrase NotNormal(Experiment experiment, AnalysisContext context)
    {
        Phrase remedy = "look for outliers, or transform the response.";
        if (experiment.IsOneWay)
        {
            remedy = $"look for outliers, transform the response, or use {Mention.Procedure("PairwiseTests", "Method", "Dunn")}.";
        }

        return $"The errors do not look normal: {remedy} {LargestResidual(experiment, context)}";
    }

    private static Phrase UnequalVariances(Experiment experiment)
    {
        if (experiment.IsOneWay)
        {
            return $"use {Mention.Procedure("PairwiseIntervals", "Method", "GamesHowell")}, or transform the response.";
        }

        return "transform the response, by logarithms for example.";
    }

    private static string LargestResidual(Experiment experiment, AnalysisContext context)
    {
        Observations rows = experiment.Observations!;
        double[] sizes = Array.ConvertAll(experiment.Residuals(context), Math.Abs);
        int row = Array.IndexOf(sizes, sizes.Max());
        double value = experiment.Transform.Undo(rows.Origin + rows.Centred[row]);
        string group = rows.Group.Levels[rows.Group.Codes[row]];
        return $"Farthest from the fit is {Wording.Number(value)} in {Wording.Quote(group)}.";
    }
}
