using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>
/// What one family of pairs shows, in plain sentences: the sizes and their limits first, the tests after.
/// </summary>
/// <param name="isInDoubt">
/// Whether something speaks against the design or the assumptions, so that no verdict is sure.
/// </param>
internal sealed class Synopsis(Comparison comparison, bool isInDoubt)
{
    private const int MostNames = 5;

    private PairFamily Family => comparison.Family;

    private LetterGroup[] Ranked => comparison.Letters;

    private bool IsOfRatios => Family.Transform == Transform.Log;

    /// <summary>" on the square-root scale", for differences that cannot be given on that of the data.</summary>
    private string OnScale =>
        Family.Transform is Transform.None or Transform.Log ? "" : $" on the {Captions.Scale(Family.Transform)}";

    public string Paragraph()
    {
        string? level = Family.Within is null
            ? null
            : $"At {Markup.InPlace(Captions.Stratum(Family.Within, Family.Analysis.By)!)}:";
        string test = $"The test that all the means are equal gives {Result(comparison.Means.GroupTest)}.";
        return Captions.Join(" ", level, Sizes(), Verdicts(), Leader(), test);
    }

    /// <summary>
    /// Whether the differences change from level to level; null where the groups are not compared at levels.
    /// </summary>
    public static string? Interaction(Study study)
    {
        string source = $"{study.Experiment.GroupName}:{study.Within?.Name}";
        if (study.Within is null || Array.Find(study.Anova, row => row.Source == source) is not { FRatio: { } f } term)
        {
            return null;
        }

        FTest test = new(f, term.DegreesOfFreedom, term.ErrorDegreesOfFreedom!.Value);
        return $"The test that the differences are the same at every level of {Markup.InPlace(study.Within.Name)} "
            + $"gives {Result(test)}.";
    }

    private static string Result(FTest test) =>
        $"F = {Numerals.Significant(test.FRatio)} on {Numerals.DegreesOfFreedom(test.DegreesOfFreedom)} and "
        + $"{Numerals.DegreesOfFreedom(test.ErrorDegreesOfFreedom)} df, {Numerals.PValueStatement(test.PValue)}";

    private static string Name(LetterGroup group) => $"“{Markup.InPlace(group.Group)}”";

    private static string Names(LetterGroup[] groups)
    {
        if (groups.Length <= MostNames)
        {
            return Captions.List([.. groups.Select(Name)]);
        }

        return Captions.List(
            [.. groups.Take(MostNames - 1).Select(Name), $"{Wording.Count(groups.Length - MostNames + 1)} more"]);
    }

    private string Mean(LetterGroup group) => comparison.Mean(group.OriginalMean);

    private string Amount(double difference) => comparison.Amount(difference);

    private string Sizes()
    {
        LetterGroup highest = Ranked[0];
        string response = Family.Analysis.Response is { } name ? $" {Markup.InPlace(name)}" : "";
        string subject = $"estimated {Captions.OriginalNoun(Family)}{response}";
        if (highest.Mean == Ranked[^1].Mean)
        {
            return $"Every group has the same {subject}, {Mean(highest)}.";
        }

        if (Ranked.Length == 2)
        {
            return $"The {subject} is {Mean(highest)} for {Name(highest)}. That is {Lead(Ranked[1], "")}.";
        }

        string place = Ranked[1].Mean == highest.Mean ? "shares the highest" : "has the highest";
        return $"{Name(highest)} {place} {subject} of the {Wording.Count(Ranked.Length)} groups, {Mean(highest)}. "
            + $"That is {Lead(Ranked[1], "the next, ")}, and {Lead(Ranked[^1], "the lowest, ")}.";
    }

    /// <summary>"289.8 above the next, “B” (95% limits 187.6 to 391.9)".</summary>
    private string Lead(LetterGroup other, string place)
    {
        (double difference, double lower, double upper) = comparison.Difference(Ranked[0], other);
        string relation = IsOfRatios ? " times that of" : $"{OnScale} above";
        string limits = $"{Wording.Percent(Family.ConfidenceLevel!.Value)} limits {Amount(lower)} to {Amount(upper)}";
        return $"{Amount(difference)}{relation} {place}{Name(other)} ({limits})";
    }

    private string Verdicts()
    {
        int count = comparison.SignificantCount;
        int all = comparison.PairCount;
        string verdict = (count, all) switch
        {
            (0, 1) => "the two do not differ significantly",
            (1, 1) => "the two differ significantly",
            (0, _) => "no pair differs significantly",
            (1, _) => $"1 of the {Wording.Count(all)} pairs differs significantly",
            _ when count == all => $"all {Wording.Count(all)} pairs differ significantly",
            _ => $"{Wording.Count(count)} of the {Wording.Count(all)} pairs differ significantly",
        };
        string sentence =
            $"{(isInDoubt ? "Taken at face value" : "By these limits")}, {verdict} ({Captions.Method(Family)}).";
        if (count > 0 || comparison.GreatestLimit == 0)
        {
            return sentence;
        }

        string largest =
            $"a {(IsOfRatios ? "ratio" : "difference")} as large as {Amount(comparison.GreatestLimit)}{OnScale}";
        return $"{sentence} That does not show the groups to be equal: the limits allow {largest}.";
    }

    private string? Leader()
    {
        if (comparison.SignificantCount == 0 || comparison.PairCount == 1)
        {
            return null;
        }

        LetterGroup highest = Ranked[0];
        LetterGroup[] rivals = [.. Ranked.Skip(1).Where(group => LetterNames.ShareOne(group, highest))];
        if (rivals.Length == Ranked.Length - 1)
        {
            return $"{Name(highest)} is not significantly higher than any other group.";
        }

        string others = rivals.Length == 0 ? "every other group" : $"all groups but {Names(rivals)}";
        return $"{Name(highest)} is significantly higher than {others}.";
    }
}
