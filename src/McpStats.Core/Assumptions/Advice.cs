using McpStats.Experiments;

namespace McpStats.Assumptions;

/// <summary>What to do after the tests of one experiment's assumptions.</summary>
/// <param name="passesChecks">Whether the same data on another scale pass every test.</param>
internal sealed class Advice(Experiment experiment, Func<Experiment, bool> passesChecks, AnalysisContext context)
{
    private readonly Lazy<Experiment?> betterScale =
        new(() => experiment.Observations is null ? null : ScaleProfile.BetterScale(experiment, context));

    /// <summary>A scale that fits clearly better than the experiment's own, if there is one.</summary>
    public Transform? Transform => betterScale.Value?.Transform;

    private Phrase OnScale => field ??= DescribeScale();

    public Phrase For(AssumptionTest test, bool significant) =>
        test == AssumptionTest.ShapiroWilk ? OnNormality(significant) : OnVariances(test, significant);

    private Phrase OnNormality(bool significant)
    {
        if (!significant)
        {
            return "No sign that the errors are not normal, so methods that compare means can stand.";
        }

        return $"The errors do not look normal. {OnScale}{RankTest()} Look for outliers too. {LargestResidual()}";
    }

    private Phrase OnVariances(AssumptionTest test, bool significant)
    {
        if (!significant)
        {
            return $"No sign that the variances differ, so methods that pool them, "
                + $"such as {Mention.Procedure("TukeyIntervals")}, can stand.";
        }

        string doubt = test == AssumptionTest.Bartlett ? ", or the errors are not normal" : "";
        return $"The variances differ{doubt}. {OnScale}{OwnVariances()}";
    }

    private Phrase DescribeScale()
    {
        if (experiment.Observations is null)
        {
            return "A transformation would need the observations.";
        }

        if (betterScale.Value is not { } better)
        {
            return "No transformation fits clearly better.";
        }

        Phrase use = $"Use {Mention.Option(nameof(Transform), better.Transform.ToString())}";
        if (better.Transform == Experiments.Transform.None)
        {
            use = $"Leave out {Mention.Option(nameof(Transform))}";
        }
        else if (ScaleProfile.IsForPercentages(better.Transform))
        {
            use = $"If these are percentages, use {Mention.Option(nameof(Transform), better.Transform.ToString())}";
        }

        string outcome = passesChecks(better) ? "and passes these checks" : "though it does not pass every check";
        return $"{use}: that scale fits best, {outcome}.";
    }

    private Phrase OwnVariances()
    {
        if (!experiment.IsOneWay)
        {
            return "";
        }

        return $" {Mention.Procedure("PairwiseIntervals", "Method", "GamesHowell")} allows for unequal variances.";
    }

    private Phrase RankTest()
    {
        Observations rows = experiment.Observations!;
        bool hasCompleteBlocks = rows.Blocks is [{ } blocks]
            && (rows with { Blocks = [] }).IsOneWay
            && rows.Centred.Length == blocks.Levels.Length * rows.Group.Levels.Length
            && rows.Centred.Length == blocks.Cross(rows.Group).Levels.Length;
        if (!rows.IsOneWay && !hasCompleteBlocks)
        {
            return "";
        }

        string method = rows.IsOneWay ? "Dunn" : "Nemenyi";
        return $" {Mention.Procedure("PairwiseTests", "Method", method)} compares ranks instead.";
    }

    private string LargestResidual()
    {
        Observations rows = experiment.Observations!;
        double[] sizes = Array.ConvertAll(experiment.Residuals(context), Math.Abs);
        int row = Array.IndexOf(sizes, sizes.Max());
        double value = experiment.Transform.Undo(rows.Origin + rows.Centred[row]);
        string group = rows.Group.Levels[rows.Group.Codes[row]];
        return $"Farthest from the fit is {Wording.Number(value)} in {Wording.Quote(group)}.";
    }
}
