using System.Text.RegularExpressions;
using McpStats.Reports.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace McpStats.Reports.Journal;

/// <summary>
/// A table as an Excel workbook. Each column of the table takes two of the sheet: one for the means, which stay numbers
/// with all their digits, and one for their letters.
/// </summary>
internal sealed class WorkbookTable
{
    /// <summary>In characters. Longer labels and headings wrap.</summary>
    private const int WidestLabel = 50;

    private const int WidestHeading = 22;

    /// <summary>In characters. Notes wrap at the width of the table, or at this if it is narrower.</summary>
    private const int LeastNoteWidth = 60;

    /// <summary>In points, for the default font of 11.</summary>
    private const double LineHeight = 15;

    private const double TallestRow = 409;

    /// <summary>The unit of width is a digit, so capitals and bold type need this much more.</summary>
    private const double Slack = 1.1;

    private readonly Spreadsheet sheet;
    private readonly JournalTable table;
    private readonly int[] widths;
    private readonly Dictionary<Look, StyleId> styles = [];

    private WorkbookTable(Spreadsheet sheet, JournalTable table)
    {
        this.sheet = sheet;
        this.table = table;
        widths = [.. ColumnWidths(table)];
    }

    public static byte[] Bytes(JournalTable table, CancellationToken cancellation) =>
        Task.Run(() => BytesAsync(table, cancellation), cancellation).GetAwaiter().GetResult();

    private static async Task<byte[]> BytesAsync(JournalTable table, CancellationToken cancellation)
    {
        using MemoryStream stream = new();
        SpreadCheetahOptions options = new() { WriteCellReferenceAttributes = true, DocumentProperties = null };
        using (Spreadsheet sheet = await Spreadsheet.CreateNewAsync(stream, options, cancellation))
        {
            await new WorkbookTable(sheet, table).WriteAsync(cancellation);
            await sheet.FinishAsync(cancellation);
        }

        return stream.ToArray();
    }

    private static IEnumerable<int> ColumnWidths(JournalTable table)
    {
        IEnumerable<string> labels = table.Rows.Select(row => row.Label).Append(table.Headings[0]);
        yield return Math.Min(WidestLabel, Widest(labels));
        for (int column = 0; column < table.Headings.Length - 1; column++)
        {
            TableCell[] cells = [.. table.Rows.Select(row => row.Cells[column])];
            int markWidth = Widest(cells.Select(cell => cell.Mark));
            int headingWidth = Math.Min(WidestHeading, Widest([table.Headings[column + 1]]));
            yield return Math.Max(Widest(cells.Select(cell => cell.Number)), headingWidth);
            yield return markWidth;
        }
    }

    private static int Widest(IEnumerable<string> texts) => 2 + (int)(Slack * Ruler.Terminal.Widest(texts));

    /// <summary>The format that shows a value as the other formats show it.</summary>
    private static string FormatOf(string number)
    {
        int decimals = Regex.Match(number, @"(?<=\.)[0-9]+").Length;
        return "0" + (decimals > 0 ? "." + new string('0', decimals) : "") + (number.Contains('e') ? "E+00" : "");
    }

    /// <summary>
    /// Excel would read _x0041_ as the code of a letter, unless its first character is itself given as a code.
    /// </summary>
    private static string AsTyped(string text) =>
        Regex.Replace(Markup.Printable(text), "_(?=x[0-9A-Fa-f]{4}_)", "_x005F_");

    private static int LineCount(string text, int width) => Ruler.Terminal.Wrap(text, Math.Max(1, width)).Count;

    /// <summary>Not every program fits a row to its wrapped text, and none does so for merged cells.</summary>
    private static RowOptions HeightFor(int lines) => new() { Height = Math.Min(TallestRow, lines * LineHeight) };

    private int LinesIn(int column, string text) => LineCount(text, (int)(widths[column] / Slack));

    private async Task WriteAsync(CancellationToken cancellation)
    {
        WorksheetOptions options = new() { ShowGridlines = false };
        for (int column = 0; column < widths.Length; column++)
        {
            options.Column(column + 1).Width = Math.Min(byte.MaxValue, widths[column]);
        }

        // One more column makes up the room for the notes.
        options.Column(widths.Length + 1).Width = Math.Max(1, LeastNoteWidth - widths.Sum());
        await sheet.StartWorksheetAsync("Table", options, cancellation);
        if (table.Title is not null)
        {
            await AddParagraphAsync(table.Title, isBold: true, cancellation);
        }

        await AddHeadingsAsync(cancellation);
        foreach (TableBlock block in table.Blocks)
        {
            await AddBlockAsync(block, cancellation);
        }

        foreach (string note in table.Notes)
        {
            await AddParagraphAsync(note, isBold: false, cancellation);
        }
    }

    private async Task AddHeadingsAsync(CancellationToken cancellation)
    {
        Look look = new() { IsBold = true, RuleAbove = true, RuleBelow = true, Wraps = true };
        List<StyledCell> cells = [TextCell(table.Headings[0], look)];
        foreach (string heading in table.Headings.Skip(1))
        {
            cells.Add(TextCell(heading, look with { IsRight = true }));
            cells.Add(TextCell("", look));
        }

        int lines = table.Headings
            .Select((heading, index) => LinesIn(Math.Max(0, 2 * index - 1), heading))
            .Max();
        await sheet.AddRowAsync(cells, HeightFor(lines), cancellation);
    }

    private async Task AddBlockAsync(TableBlock block, CancellationToken cancellation)
    {
        if (block.Heading is not null)
        {
            StyledCell[] heading = [TextCell(block.Heading, new Look { IsBold = true })];
            await sheet.AddRowAsync(heading, HeightFor(lines: 1), cancellation);
        }

        TableRow[] rows = [.. block.Means, .. block.Statistics];
        for (int index = 0; index < rows.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Look look = new() { RuleAbove = index == block.Means.Length, RuleBelow = index == rows.Length - 1 };
            List<StyledCell> cells = [TextCell(rows[index].Label, look with { Wraps = true })];
            foreach (TableCell cell in rows[index].Cells)
            {
                cells.Add(NumberCell(cell, look with { IsRight = true }));
                cells.Add(TextCell(cell.Mark, look));
            }

            await sheet.AddRowAsync(cells, HeightFor(LinesIn(0, rows[index].Label)), cancellation);
        }
    }

    /// <summary>Text across the table.</summary>
    private async Task AddParagraphAsync(string text, bool isBold, CancellationToken cancellation)
    {
        int row = sheet.NextRowNumber;
        int lines = LineCount(text, Math.Max(LeastNoteWidth, widths.Sum()));
        sheet.MergeCells($"A{row}:{SpreadsheetUtility.GetColumnName(widths.Length + 1)}{row}");
        StyledCell[] cells = [TextCell(text, new Look { IsBold = isBold, Wraps = true })];
        await sheet.AddRowAsync(cells, HeightFor(lines), cancellation);
    }

    private StyledCell NumberCell(TableCell cell, Look look) => cell.Value is { } value && double.IsFinite(value)
        ? new StyledCell(value, StyleOf(look with { Format = FormatOf(cell.Number) }))
        : TextCell(cell.Number, look);

    /// <summary>The format @ keeps a label such as =1+1 as text even when the cell is edited.</summary>
    private StyledCell TextCell(string text, Look look)
    {
        // Excel shows longer text in that format as ####.
        const int LongestFormattedText = 255;
        StyleId style = StyleOf(look with { Format = text.Length <= LongestFormattedText ? "@" : null });
        return new StyledCell(text.Length == 0 ? null : AsTyped(text), style);
    }

    private StyleId StyleOf(Look look)
    {
        if (!styles.TryGetValue(look, out StyleId? id))
        {
            Style style = new() { Format = look.Format is null ? null : NumberFormat.Custom(look.Format) };
            style.Font.Bold = look.IsBold;
            style.Alignment.WrapText = look.Wraps;
            style.Alignment.Horizontal = look.IsRight ? HorizontalAlignment.Right : HorizontalAlignment.Left;
            style.Border.Top.BorderStyle = look.RuleAbove ? BorderStyle.Thin : BorderStyle.None;
            style.Border.Bottom.BorderStyle = look.RuleBelow ? BorderStyle.Thin : BorderStyle.None;
            id = sheet.AddStyle(style);
            styles.Add(look, id);
        }

        return id;
    }

    private readonly record struct Look(
        bool IsBold, bool IsRight, bool Wraps, bool RuleAbove, bool RuleBelow, string? Format);
}
