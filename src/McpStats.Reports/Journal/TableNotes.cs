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

    public static string Omission(PairFamily family) =>
        $"Left out, as its pairs could not be given letters: {Captions.Join(", ", family.Analysis.ToString(), Captions.Method(family))}.";

    /// <summary>One note where all analyses used one method, and otherwise one for each that says where it holds.</summary>
    private static IEnumerable<string> MarkNotes(List<TableColumn> columns, bool hasBlocks)
    {
        var uses = columns
            .SelectMany(column => column.Families, (column, family) => (Column: column, family.Family))
            .GroupBy(use => MarkNote(use.Family, hasBlocks))
            .ToList();
        foreach (var note in uses)
        {
            IEnumerable<string> places = note.GroupBy(use => use.Column).SelectMany(column =>
                column.Count() == column.Key.Families.Count
                    ? [column.Key.Heading]
                    : column.Select(use => $"{column.Key.Heading} ({use.Family.Analysis.By})"));
            yield return uses.Count == 1 ? note.Key : $"{Captions.List([.. places])}: {note.Key}";
        }
    }

    private static string MarkNote(PairFamily family, bool hasBlocks)
    {
        string method = MethodAndLevel(family);
        string values = Captions.Capitalised(Captions.Noun(family.Quantity)) + "s";
        if (family.Control is not null)
        {
            return $"{values} marked {MarkedMean.ControlMark} {MarkedMean.ControlMarkMeaning(family)}{method}.";
        }

        string place = hasBlocks ? "one column of one block" : "one column";
        return $"{values} in {place} that share a letter do not differ significantly{method}.";
    }

    private static string MethodAndLevel(PairFamily family)
    {
        string text = Captions.Method(family) + (family.ConfidenceLevel is null ? "" : " confidence level");
        return text.Length == 0 ? "" : $" ({text})";
    }

    private static string ScaleNote(Transform transform, string[] headings)
    {
        string verb = headings.Length == 1 ? "was" : "were";
        string means = transform == Transform.Log ? "geometric means" : "transformed back";
        return $"{Captions.List(headings)} {verb} analysed as {Captions.Formula(transform)}. The means with the letters or "
            + $"marks are {means}; the {StandardError} and the {LeastDifference} apply only to the means on the "
            + $"{Captions.Scale(transform)}.";
    }

    private static string AbbreviationNote(TableRow[] statistics)
    {
        IEnumerable<string> meanings = Abbreviations
            .Where(abbreviation => Array.Exists(statistics, row => row.Label == abbreviation.Label))
            .Select(abbreviation => $"{abbreviation.Label}, {abbreviation.Meaning}");
        bool hasRange = statistics.SelectMany(row => row.Cells).Any(cell => cell.Number.Contains(" to "));
        return string.Join("; ", meanings) + "." + (hasRange ? " A range is given where a figure varies from pair to pair." : "");
    }
}
