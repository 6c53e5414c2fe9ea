using McpStats.Assumptions;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>What an analysis found, in plain sentences.</summary>
internal static class Finding
{
    private const int MostNames = 5;

    /// <summary>The result, then any reasons to doubt it.</summary>
    public static IEnumerable<string> Paragraphs(Study study, ReportOptions options, int warningCount) => new[]
    {
        Captions.Join(" ", Overall(study, options), PairCount(study), Extremes(study), Leader(study)),
        Captions.Join(" ", Interaction(study, options), Assumptions(study, options), warningCount == 0 ? null : $"See the {Wording.Count(warningCount, "warning")} below."),
    }.Where(paragraph => paragraph.Length > 0);

    private static string Overall(Study study, ReportOptions options)
    {
        GroupMeans means = study.Means;
        string subject = means.Analysis.Response is { } response ? $"mean {Markup.InPlace(response)}" : "the mean";
        string groups = $"{(means.GroupCount == 2 ? "between" : "among")} the {Wording.Count(means.GroupCount)} groups{(study.Experiment.GroupName == "Group" ? "" : $" of {Markup.InPlace(study.Experiment.GroupName)}")}";
        string p = Numerals.PValue(means.GroupTest.PValue);
        string test = $"(F = {Numerals.Significant(means.GroupTest.FRatio)} on {means.GroupCount - 1} and {Numerals.DegreesOfFreedom(means.GroupTest.ErrorDegreesOfFreedom)} df, p {(p[0] == '<' ? "< " + p.Substring(1) : "= " + p)})";
        return means.GroupTest.PValue < 1 - options.ConfidenceLevel
            ? $"The data show that {subject} differs {groups} {test}."
            : $"The F test does not show that {subject} differs {groups} {test}; nor does that prove them equal.";
    }

    private static string PairCount(Study study)
    {
        string method = Captions.Method(Captions.Family(study.Letters[0]));
        return (study.SignificantCount, study.PairCount) switch
        {
            (0, 1) => $"The two do not differ significantly ({method}).",
            (1, 1) => $"The two differ significantly ({method}).",
            (0, _) => $"No pair differs significantly ({method}).",
            (int count, int all) => $"Of the {Wording.Count(all)} pairs, {(count == all ? "all" : Wording.Count(count))} {(count == 1 ? "differs" : "differ")} significantly ({method}).",
        };
    }

    private static string? Extremes(Study study)
    {
        (LetterGroup highest, LetterGroup lowest) = (study.Letters[0], study.Letters[study.Letters.Length - 1]);
        return highest.Mean == lowest.Mean
            ? $"Every estimated mean is {Numerals.ToStep(highest.Mean, study.Step)}."
            : $"The estimated means run from {Numerals.ToStep(lowest.Mean, study.Step)} for {Holders(lowest)} to {Numerals.ToStep(highest.Mean, study.Step)} for {Holders(highest)}.";

        string Holders(LetterGroup extreme) => Names([.. study.Letters.Where(group => group.Mean == extreme.Mean)]);
    }

    private static string? Leader(Study study)
    {
        if (study.SignificantCount == 0 || study.PairCount == 1)
        {
            return null;
        }

        LetterGroup highest = study.Letters[0];
        LetterGroup[] rivals = [.. study.Letters.Skip(1).Where(group => LetterNames.ShareOne(group, highest))];
        return rivals.Length == 0 ? $"{Names([highest])} is significantly higher than every other group."
            : rivals.Length == study.Letters.Length - 1 ? $"{Names([highest])} is not significantly higher than any other group."
            : $"{Names([highest])} is significantly higher than all groups but {Names(rivals)}.";
    }

    private static string? Interaction(Study study, ReportOptions options)
    {
        int treatments = 1 + (study.Experiment.Observations?.Factors.Count ?? 0);
        string[] terms = [.. study.Anova.Take((1 << treatments) - 1).Skip(treatments)
            .Where(row => row.Source.StartsWith(study.Experiment.GroupName + ":", StringComparison.Ordinal) && row.PValue < 1 - options.ConfidenceLevel)
            .Select(row => row.Source)];
        return terms.Length == 0 ? null : $"The differences depend on other factors ({string.Join(", ", terms)}), so these averages may not hold at each of their levels.";
    }

    private static string Assumptions(Study study, ReportOptions options)
    {
        ILookup<bool, AssumptionCheck> failed = study.Checks.Where(check => check.Significant == true).ToLookup(check => check.Test == nameof(AssumptionTest.ShapiroWilk));
        string affected = options.Procedure.Description.PoolsVariances ? "these results assume" : "the F test assumes, but not the intervals";
        return Captions.Join(
            " ",
            failed[false].Any() ? $"The groups may not have equal variances, which {affected}." : null,
            failed[true].Any() ? "These results assume normal errors, and the errors do not look normal." : null);
    }

    private static string Names(LetterGroup[] groups)
    {
        List<string> names = [.. groups.Take(groups.Length > MostNames ? MostNames - 1 : MostNames).Select(group => $"“{Markup.InPlace(group.Group)}”")];
        return Captions.List(names.Count < groups.Length ? [.. names, $"{Wording.Count(groups.Length - names.Count)} more"] : names);
    }
}
