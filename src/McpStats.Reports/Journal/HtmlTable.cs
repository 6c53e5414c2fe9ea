using System.Text;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>
/// A table as HTML. Its styles stand on its cells, because word processors drop a style sheet on pasting.
/// </summary>
internal static class HtmlTable
{
    private const string Font = "font-family:Arial,Helvetica,sans-serif;";
    private const string HeavyRule = "1.5pt solid #000;";
    private const string LightRule = "0.75pt solid #000;";

    /// <summary>In points. A digit of Arial at 10 points is 5.56 wide.</summary>
    private const double DigitWidth = 5.56;

    private const double CellPadding = 6;

    /// <summary>
    /// A page that holds only the table. The policy tells the browser that it runs and fetches nothing.
    /// </summary>
    public static string Page(JournalTable table) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Markup.Escape(table.Title ?? "Comparison of groups")}</title>
        </head>
        <body>
        {Fragment(table)}</body>
        </html>

        """;

    public static string Fragment(JournalTable table)
    {
        StringBuilder html = new();
        if (table.Title is not null)
        {
            Append(html, "p", $"{Font}font-size:10pt;font-weight:bold;margin:0 0 6pt", table.Title);
        }

        html.Append("<table style=\"border-collapse:collapse\">\n<thead><tr>");
        foreach (string heading in table.Headings)
        {
            string rules = $"border-top:{HeavyRule}border-bottom:{LightRule}";
            Append(html, "th", CellStyle(CellPadding) + rules + "vertical-align:bottom", heading);
        }

        html.Append("</tr></thead>\n<tbody>\n");
        IEnumerable<int> columns = Enumerable.Range(0, table.Headings.Length - 1);
        int[] wholeDigits = [.. columns.Select(column => table.Rows.Max(row => row.Cells[column].WholeDigits))];
        foreach (TableBlock block in table.Blocks)
        {
            AppendBlock(html, block, wholeDigits, isLast: ReferenceEquals(block, table.Blocks[^1]));
        }

        html.Append("</tbody>\n</table>\n");
        foreach (string note in table.Notes)
        {
            Append(html, "p", $"{Font}font-size:9pt;margin:3pt 0 0;max-width:450pt", note);
        }

        return html.Append('\n').ToString();
    }

    private static void AppendBlock(StringBuilder html, TableBlock block, int[] wholeDigits, bool isLast)
    {
        if (block.Heading is not null)
        {
            html.Append("<tr>");
            string span = $" colspan=\"{wholeDigits.Length + 1}\"";
            Append(html, "td", CellStyle(CellPadding) + "font-weight:bold;padding-top:6pt", block.Heading, span);
            html.Append("</tr>\n");
        }

        TableRow[] rows = [.. block.Means, .. block.Statistics];
        for (int index = 0; index < rows.Length; index++)
        {
            string style = index == block.Means.Length ? "padding-top:7pt;" : "";
            if (index == rows.Length - 1)
            {
                style += "border-bottom:" + (isLast ? HeavyRule : LightRule);
            }

            AppendRow(html, rows[index], wholeDigits, style);
        }
    }

    /// <summary>Each cell is indented so that the decimal points of a column line up.</summary>
    private static void AppendRow(StringBuilder html, TableRow row, int[] wholeDigits, string style)
    {
        html.Append("<tr>");
        Append(html, "td", CellStyle(CellPadding) + style, row.Label);
        for (int column = 0; column < row.Cells.Length; column++)
        {
            TableCell cell = row.Cells[column];
            double indent = CellPadding + DigitWidth * (wholeDigits[column] - cell.WholeDigits);
            Append(html, "td", CellStyle(indent) + "white-space:nowrap;" + style, cell.Text);
        }

        html.Append("</tr>\n");
    }

    private static string CellStyle(double indent) =>
        FormattableString.Invariant($"{Font}font-size:10pt;text-align:left;padding:2pt 6pt 2pt {indent:0.#}pt;");

    private static void Append(StringBuilder html, string tag, string style, string text, string attributes = "") =>
        html.Append('<').Append(tag).Append(attributes).Append(" style=\"").Append(style).Append("\">")
            .Append(Markup.Escape(text))
            .Append("</").Append(tag).Append('>');
}
