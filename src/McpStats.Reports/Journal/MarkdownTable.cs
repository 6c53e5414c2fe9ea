using System.Text;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>A table as the pipe table of GitHub and Pandoc, padded so that it can also be read as it is.</summary>
internal static class MarkdownTable
{
    /// <summary>
    /// What starts emphasis, code, a link, a cell, a formula, a heading, a superscript or a citation.
    /// </summary>
    private const string Special = "\\`*_[]|~$#^@";

    /// <summary>The fewest dashes that every reader takes for the rule under the headings.</summary>
    private const int LeastWidth = 3;

    public static string Text(JournalTable table)
    {
        List<string[]> rows = [Array.ConvertAll(table.Headings, Escape)];
        foreach (TableBlock block in table.Blocks)
        {
            if (block.Heading is not null)
            {
                rows.Add([$"**{Escape(block.Heading)}**", .. table.Headings.Skip(1).Select(_ => "")]);
            }

            foreach (TableRow row in block.Means.Concat(block.Statistics))
            {
                rows.Add([Escape(row.Label), .. row.Cells.Select(cell => Escape(cell.Text.Replace('−', '-')))]);
            }
        }

        int[] widths =
            [.. table.Headings.Select((_, column) => Math.Max(LeastWidth, rows.Max(row => Width(row[column]))))];
        rows.Insert(1, Array.ConvertAll(widths, width => new string('-', width)));

        StringBuilder text = new(table.Title is null ? "" : $"**{Escape(table.Title.Trim())}**\n\n");
        foreach (string[] row in rows)
        {
            IEnumerable<string> cells =
                row.Select((cell, column) => cell + new string(' ', widths[column] - Width(cell)));
            text.Append("| ").Append(string.Join(" | ", cells)).Append(" |\n");
        }

        foreach (string note in table.Notes)
        {
            text.Append('\n').Append(AsParagraph(Escape(note))).Append('\n');
        }

        return text.ToString();
    }

    private static int Width(string cell) => (int)Ruler.Terminal.Width(cell);

    private static string Escape(string text)
    {
        StringBuilder escaped = new();
        foreach (char character in Markup.Printable(text))
        {
            escaped.Append(character switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                _ when Special.Contains(character) => $"\\{character}",
                _ => $"{character}",
            });
        }

        return escaped.ToString();
    }

    /// <summary>A note that starts with a response such as "1. cut" or "- N" would otherwise become a list.</summary>
    private static string AsParagraph(string note)
    {
        int digits = note.TakeWhile(char.IsDigit).Count();
        return digits < note.Length && ".)+-".Contains(note[digits]) ? note.Insert(digits, "\\") : note;
    }
}
