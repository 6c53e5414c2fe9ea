using System.Runtime.CompilerServices;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Two stray quotes, such as ditto marks, make one cell of all the rows between them.</summary>
internal static class SwallowedRows
{
    /// <summary>Those that piped rows may have been split at.</summary>
    private const string UsualDelimiters = ",;\t";

    [MethodImpl(Compile.Hot)]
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
        string[] lines = cell.Split('\n');
        int lineBreaks = lines.Length - 1;
        int delimitersPerRow = head.Names.Length - 1;
        foreach (char delimiter in head.Origin.Delimiter?.ToString() ?? UsualDelimiters)
        {
            // A note of several lines is prose, while rows hold cells that are values.
            int delimiters = cell.Count(character => character == delimiter);
            if (delimiters == 0 || !cell.Split(delimiter, '\n').Any(IsValue))
            {
                continue;
            }

            string cause = $"A quoted cell in {head.Place(row)} runs on for {Wording.Count(lineBreaks, "more line")}, "
                + "and seems to have swallowed rows of data.";
            const string Remedy = "Remove any stray quotes or ditto marks there.";
            bool fitsExactly = delimiters == lineBreaks * delimitersPerRow;
            if (fitsExactly && head.Origin.Path is { } path)
            {
                throw new McpStatsException("MalformedQuotes", cause, Remedy) { Target = path };
            }

            // The two quotes may stand in different columns, or the rows may be short.
            bool mayFit = head.Origin.Path is not null && delimiters >= delimitersPerRow;
            if (fitsExactly || mayFit || lines.Skip(1).Any(line => StartsLikeRow(line.Split(delimiter), head)))
            {
                context.Warn("SwallowedRows", cause, Remedy);
            }
        }
    }

    private static bool IsValue(string text) =>
        CellValue.Read(text.AsSpan()).IsNumber || Outcome.Read(text.AsSpan()) is not null;

    /// <summary>Whether a line has a value where the table has a column of them.</summary>
    private static bool StartsLikeRow(string[] cells, TableHead head) =>
        cells.Length > 1
        && Enumerable.Range(0, Math.Min(cells.Length, head.Names.Length))
            .Any(column => head.Profile(column).HoldsValues && IsValue(cells[column]));
}
