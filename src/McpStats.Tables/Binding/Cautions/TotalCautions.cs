using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Labels that are read as they stand, but more often mark a spreadsheet's totals than a group.</summary>
internal static class TotalCautions
{
    public static void WarnOfLabels(List<string> labels, AnalysisContext context)
    {
        int index = labels.Count > 2 ? FindTotal(labels) : -1;
        if (index >= 0)
        {
            context.Warn(
                "TotalLabel",
                $"{Wording.Quote(labels[index])} is analysed like any other label.",
                Remedy(labels[index]));
        }
    }

    /// <summary>A total may be labelled in a column that the analysis does not use, such as Rep.</summary>
    public static void WarnOfRows(ColumnFinder finder, List<Row> sample, AnalysisContext context)
    {
        List<Row> rows = sample.FindAll(row => finder.NumberColumns.Exists(numbers => row.IsFilled(numbers.Column)));
        foreach (int column in finder.Where(column => !finder.IsUsed(column)))
        {
            List<string> labels = rows.ConvertAll(row => row.Label(column));
            int index = CommonNames.IsRemark(finder.Head.Names[column]) ? FindInRemarks(labels) : FindTotal(labels);

            // A word that most rows have describes the data, as Mean does in a column of statistics.
            if (index >= 0 && 2 * labels.Count(label => label == labels[index]) < labels.Count)
            {
                context.Warn(
                    "TotalLabel",
                    $"{Wording.Quote(labels[index])} stands in {finder.Head.Place(rows[index])}, "
                    + "which is analysed like any other.",
                    Remedy(labels[index]));
            }
        }
    }

    private static string Remedy(string label) =>
        $"If it marks a spreadsheet's total or average, leave it out with -Exclude {Wording.Quote(label)}.";

    /// <summary>A remark of several words, such as "3 lost in total", is prose.</summary>
    private static int FindInRemarks(List<string> remarks) =>
        FindTotal(remarks.ConvertAll(remark => remark.Count(char.IsWhiteSpace) > 1 ? "" : remark));

    private static int FindTotal(List<string> labels)
    {
        int total = labels.FindIndex(label => label.Length > 0 && CommonNames.IsTotal(label));
        if (total >= 0)
        {
            return total;
        }

        int last = labels.FindLastIndex(label => !CommonNames.IsSpread(label));
        return last >= 0 && CommonNames.IsTotalIfLast(labels[last]) ? last : -1;
    }
}
