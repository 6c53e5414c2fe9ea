namespace McpStats.Reports.Journal;

/// <summary>
/// The table that papers print, in no format yet: groups down, responses across, and a block for each stratum.
/// </summary>
/// <param name="Headings">That of the groups, then one for each column of cells.</param>
internal sealed record JournalTable(string? Title, string[] Headings, TableBlock[] Blocks, string[] Notes)
{
    public IEnumerable<TableRow> Rows => Blocks.SelectMany(block => block.Means.Concat(block.Statistics));
}

/// <param name="Heading">The stratum; null where there is none.</param>
/// <param name="Statistics">The rows below the means, such as the least significant difference.</param>
internal sealed record TableBlock(string? Heading, TableRow[] Means, TableRow[] Statistics);

internal sealed record TableRow(string Label, TableCell[] Cells);

/// <summary>A number or a range, with the letters or the mark that follow it.</summary>
/// <param name="Number">As it is shown, with a true minus sign.</param>
/// <param name="Value">Its full value, for a spreadsheet; null for a range or an empty cell.</param>
internal sealed record TableCell(string Number, double? Value = null, string Mark = "")
{
    public static TableCell Empty { get; } = new("");

    public string Text => Mark.Length == 0 ? Number : $"{Number} {Mark}";

    /// <summary>The characters before the decimal point, by which a column is aligned.</summary>
    public int WholeDigits => Number.TakeWhile(character => char.IsDigit(character) || character == '−').Count();
}
