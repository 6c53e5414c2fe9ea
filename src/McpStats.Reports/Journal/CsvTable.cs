using System.Text;
using System.Text.RegularExpressions;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>A table as CSV, with the same number of fields on every line.</summary>
internal static class CsvTable
{
    private const char ByteOrderMark = '\uFEFF';

    public static string Text(JournalTable table)
    {
        StringBuilder text = new();
        if (table.Title is not null)
        {
            AppendLine([AsText(table.Title)]);
        }

        AppendLine([.. table.Headings.Select(AsText)]);
        foreach (TableBlock block in table.Blocks)
        {
            if (block.Heading is not null)
            {
                AppendLine([AsText(block.Heading)]);
            }

            foreach (TableRow row in block.Means.Concat(block.Statistics))
            {
                AppendLine([AsText(row.Label), .. row.Cells.Select(Field)]);
            }
        }

        foreach (string note in table.Notes)
        {
            AppendLine([AsText(note)]);
        }

        // Excel reads a file as UTF-8 only if it is marked, and other programs do not expect a mark on ASCII.
        string csv = text.ToString();
        return csv.Any(character => character > '~') ? ByteOrderMark + csv : csv;

        void AppendLine(string[] fields)
        {
            text.Append(string.Join(",", fields.Select(field => $"\"{field.Replace("\"", "\"\"")}\"")));
            text.Append(',', table.Headings.Length - fields.Length).Append("\r\n");
        }
    }

    /// <summary>
    /// A spreadsheet would run a field that starts like a formula, quoted or not. An apostrophe stops that.
    /// </summary>
    private static string AsText(string label)
    {
        string text = Markup.Printable(label);
        bool isPlainNumber = Regex.IsMatch(text, @"^-[0-9]+(\.[0-9]+)?$");
        return !isPlainNumber && Regex.IsMatch(text, @"^\s*[=+\-@＝＋－＠]") ? "'" + text : text;
    }

    /// <summary>
    /// A number alone must be read as one. Before letters, only the true minus sign does not start a formula.
    /// </summary>
    private static string Field(TableCell cell) =>
        cell.Value is not null && cell.Mark.Length == 0 ? cell.Number.Replace('−', '-') : cell.Text;
}
