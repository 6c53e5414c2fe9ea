using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>The notes under a table, which let it be read without the text around it.</summary>
internal static class TableNotes
{
    public const string StandardError = "SED";
    public const string LeastDifference = "LSD";
    public const string LeastRatio = "LSR";
    public const string DegreesOfFreedom = "df";

    private static readonly (string Label, string Meaning)[] Abbreviations =
    [
        (StandardError, "standard error of a difference"),
        (LeastDifference, "least significant difference by the method named"),
        (LeastRatio, "least significant ratio of two means"),
        (DegreesOfFreedom, "degrees of freedom"),
    ];

    public static IEnumerable<string> Of(IReadOnlyList<TableColumn> columns, TableBlock[] blocks)
    {
        List<TableColumn> marked = [.. columns.Where(column => column.HasMarks)];
        foreach (string note in MarkNotes(marked, hasBlocks: blocks.Length > 1))
        {
            yield return note;
        }

        if (marked.SelectMany(column => column.Families).Any(family => LetterNames.HasMany(family.Letters)))
        {
            yield return LetterNames.RangeMeaning;
        }

        foreach (IGrouping<Transform, TableColumn> scale in marked.GroupBy(column => column.Undone))
        {
            if (scale.Key != Transform.None)
            {
                yield return ScaleNote(scale.Key, [.. scale.Select(column => column.Heading)]);
            }
        }

        TableRow[] statistics = [.. blocks.SelectMany(block => block.Statistics)];
        if (statistics.Length > 0)
        {
            yield return AbbreviationNote(statistics);
        }

        if (blocks.SelectMany(block => block.Means).SelectMany(row => row.Cells).Contains(TableCell.Empty))
        {
            yield return "An empty cell is a group that the analysis did not include.";
        }
    }

    public static string Omission(PairFamily family) => "Left out, as its pairs could not be given letters: "
        + $"{Captions.Join(", ", Captions.Analysis(family), Captions.Method(family))}.";

    /// <summary>
    /// What the marks mean, with the method. Where analyses differ in either, the notes say which is which.
    /// </summary>
    private static IEnumerable<string> MarkNotes(List<TableColumn> columns, bool hasBlocks)
    {
        IEnumerable<Use> uses =
            columns.SelectMany(column => column.Families, (column, digest) => new Use(column, digest.Family));
        List<IGrouping<string, Use>> meanings = [.. uses.GroupBy(use => Meaning(use.Family, hasBlocks))];
        foreach (IGrouping<string, Use> meaning in meanings)
        {
            List<IGrouping<string, Use>> methods = [.. meaning.GroupBy(use => MethodAndLevel(use.Family))];
            string method = methods.Count == 1
                ? methods[0].Key
                : string.Join("; ", methods.Select(method => $"{Places(method)}: {method.Key}"));
            string note = method.Length == 0 ? $"{meaning.Key}." : $"{meaning.Key} ({method}).";
            yield return meanings.Count == 1 ? note : $"{Places(meaning)}: {note}";
        }
    }

    /// <summary>Whole columns by their headings, and parts of columns by their blocks.</summary>
    private static string Places(IEnumerable<Use> uses)
    {
        List<string> places = [];
        foreach (IGrouping<TableColumn, PairFamily> column in uses.GroupBy(use => use.Column, use => use.Family))
        {
            string[] blocks =
                [.. column.Select(family => Captions.Stratum(family.Within, family.Analysis.By) ?? "no stratum")];
            bool isWhole = blocks.Length == column.Key.Families.Count;
            places.Add(isWhole ? column.Key.Heading : $"{column.Key.Heading} at {Captions.List(blocks)}");
        }

        return Captions.List(places);
    }

    private static string Meaning(PairFamily family, bool hasBlocks)
    {
        string values = Captions.Capitalised(Captions.Noun(family.Quantity)) + "s";
        if (family.Control is not null)
        {
            return $"{values} marked {MarkedMean.ControlMark} {MarkedMean.ControlMarkMeaning(family)}";
        }

        string place = hasBlocks ? "one column, under one subheading," : "one column";
        return $"{values} in {place} that share a letter do not differ significantly";
    }

    private static string MethodAndLevel(PairFamily family) =>
        Captions.Method(family) + (family.ConfidenceLevel is null ? "" : " confidence level");

    private static string ScaleNote(Transform transform, string[] headings)
    {
        string verb = headings.Length == 1 ? "was" : "were";
        string means = transform == Transform.Log ? "geometric means" : "transformed back";
        return $"{Captions.List(headings)} {verb} analysed as {Captions.Formula(transform)}. "
            + $"The means with the letters or marks are {means}; the {StandardError} and the {LeastDifference} "
            + $"apply only to the means on the {Captions.Scale(transform)}.";
    }

    private static string AbbreviationNote(TableRow[] statistics)
    {
        IEnumerable<string> meanings = Abbreviations
            .Where(abbreviation => Array.Exists(statistics, row => row.Label == abbreviation.Label))
            .Select(abbreviation => $"{abbreviation.Label}, {abbreviation.Meaning}");
        bool hasRange = statistics.SelectMany(row => row.Cells).Any(cell => cell.Number.Contains(" to "));
        string note = string.Join("; ", meanings) + ".";
        return hasRange ? $"{note} A range is given where a figure varies from pair to pair." : note;
    }

    private sealed record Use(TableColumn Column, PairFamily Family);
}
