namespace McpStats.Tables.Cells;

/// <summary>Tells a row of units under the headings from a first row of data with text in place of a number.</summary>
internal static class UnitRow
{
    /// <summary>Takes the row out of the sample, if there is one, and notes its units.</summary>
    public static void Take(TableHead head)
    {
        if (head.Sample.Count < 2)
        {
            return;
        }

        for (int column = 0; column < head.Names.Length; column++)
        {
            if (NumberText.Read(head.Sample[0].Text(column)).IsNumber || head.Sample[0].Typed(column) is not null)
            {
                return;
            }
        }

        TakeRowOfText(head);
    }

    private static void TakeRowOfText(TableHead head)
    {
        Row row = head.Sample[0];
        List<Row> below = head.Sample.GetRange(1, head.Sample.Count - 1);
        ILookup<bool, int> holdValues = Enumerable.Range(0, head.Names.Length)
            .ToLookup(column => new ColumnProfile(below, column, head.Missing).HoldsValues);
        int[] withUnit = [.. holdValues[true].Where(column => !IsVoid(row.Label(column), head))];
        int[] labelColumns = [.. holdValues[false].Where(column => below.Exists(data => data.IsFilled(column)))];

        bool hasNoLabels = labelColumns.Length > 0 && labelColumns.All(column => IsVoid(row.Label(column), head));
        bool hasKnownLabel = labelColumns.Any(column =>
            !IsVoid(row.Label(column), head) && below.Exists(data => data.Label(column) == row.Label(column)));
        bool hasValue = withUnit.Any(column => CellValue.Read(row, column).IsNumber);
        bool hasPlainUnit = withUnit.Any(column => IsPlainlyUnit(row.Label(column)));
        bool hasOnlyUnits = withUnit.Length > 0 && withUnit.All(column => Units.CouldBe(row.Label(column)));
        bool hasOnlyDashes = Enumerable.Range(0, row.Count).All(column => row.Label(column) is "" or "-" or "[-]");
        bool looksLikeUnits = hasPlainUnit || (hasNoLabels && hasOnlyUnits) || (hasOnlyDashes && !row.IsBlank);
        if (hasValue || hasKnownLabel || !looksLikeUnits)
        {
            return;
        }

        // Other words, such as "grain" under Yield, belong to the heading and say nothing of the scale.
        foreach (int column in withUnit.Where(column => IsPlainlyUnit(row.Label(column))))
        {
            string unit = row.Label(column).Trim('(', ')', '[', ']', ' ');
            head.Units[column] = Units.IsKnown(unit) ? unit : null;
        }

        head.MoveFirstRowToHeader();
    }

    private static bool IsVoid(string text, TableHead head) =>
        head.Missing.IsMissingNumber(text.Trim('-', '–', '(', ')', '[', ']')) || head.Missing.IsMissingNumber(text);

    private static bool IsPlainlyUnit(string text) =>
        Units.IsKnown(text) || (text is ['(' or '[', _, .., ')' or ']'] && !CellText.IsDigit(text[1]));
}
