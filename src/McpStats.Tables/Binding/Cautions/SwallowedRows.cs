using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Two stray quotes, such as ditto marks, make one cell of all the rows between them.</summary>
internal static class SwallowedRows
{
    /// <summary>Those that piped rows may have been split at.</summary>
    private const string UsualDelimiters = ",;\t";

    public static void Check(Row row, TableHead head, AnalysisContext context)
    {
        for (int column = 0; column < row.Count && head.Origin.Sheet is null; column++)
        {
            if (row.Typed(column) is null && row.Text(column).IndexOf('\n') >= 0)
            {
                CheckCell(row.Text(column).ToString(), row, head, context);
            }
        }
    }

    private static void CheckCell(string cell, Row row, TableHead head, AnalysisContext context)
    {
        int lineBreaks = cell.Count(character => character == '\n');
        foreach (char delimiter in head.Origin.Delimiter?.ToString() ?? UsualDelimiters)
        {
            // A note of several lines is prose, while rows hold cells that are numbers.
            int delimiters = cell.Count(character => character == delimiter);
            bool hasNumber = cell.Split(delimiter, '\n').Any(part => CellValue.Read(part.AsSpan()).IsNumber);
            int perRow = head.Names.Length - 1;
            bool fitsExactly = delimiters == lineBreaks * perRow;
            bool mayFit = head.Origin.Path is not null && delimiters >= perRow;
            if (delimiters == 0 || !hasNumber || !(fitsExactly || mayFit))
            {
                continue;
            }

            string cause = $"A quoted cell in {head.Place(row)} runs on for {Wording.Count(lineBreaks, "more line")}, "
                + "which look like rows of data.";
            const string Remedy = "Remove any stray quotes or ditto marks there.";
            if (fitsExactly && head.Origin.Path is { } path)
            {
                throw new McpStatsException("MalformedQuotes", cause, Remedy) { Target = path };
            }

            context.Warn("SwallowedRows", cause, Remedy);
        }
    }
}
