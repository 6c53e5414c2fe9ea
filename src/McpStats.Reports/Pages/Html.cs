using System.Text;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>Builds the body of a page. Whatever text it is given, it shows as typed.</summary>
internal sealed class Html
{
    /// <summary>Longer text in a table may wrap, even within a word, so that no table is wider than the page.</summary>
    private const int LongestUnbroken = 14;

    private readonly StringBuilder body = new();

    public void Heading(int level, string text, string? id = null) =>
        Element($"h{level}", text, id is null ? "" : $" id=\"{id}\"");

    /// <summary>Joins those of the sentences that are not empty.</summary>
    public void Paragraph(params string?[] sentences) => Element("p", Captions.Join(" ", sentences));

    /// <summary>Small print, or nothing if there is no text.</summary>
    public void Note(params string?[] sentences)
    {
        string text = Captions.Join(" ", sentences);
        if (text.Length > 0)
        {
            Element("p", text, " class=\"note\"");
        }
    }

    public void Link(string text, string id) =>
        body.Append("<p class=\"link\"><a href=\"#").Append(id).Append("\">").Append(Markup.Escape(text))
            .Append("</a></p>\n");

    /// <summary>
    /// The command that writes the page. It is the page's only code element, so that a program can find it.
    /// </summary>
    public void Code(IEnumerable<string> lines) =>
        body.Append("<pre><code>").Append(Lines(lines)).Append("</code></pre>\n");

    public void Preformatted(IEnumerable<string> lines) => body.Append("<pre>").Append(Lines(lines)).Append("</pre>\n");

    public void JournalTable(JournalTable table) =>
        Within("section", "journal", () => body.Append(HtmlTable.Fragment(table)));

    public void List(IEnumerable<string> items, string style) => Within("ul", style, () =>
    {
        foreach (string item in items)
        {
            Element("li", item);
        }
    });

    /// <param name="svg">From a plot, which has escaped its own text.</param>
    public void Figure(string svg) => body.Append("<figure>").Append(svg).Append("</figure>\n");

    public void Table<TRow>(IEnumerable<TRow> rows, params Column<TRow>[] columns)
    {
        body.Append("<table>\n<thead>");
        Row("th", column => column.Heading);
        body.Append("</thead>\n");
        foreach (TRow row in rows)
        {
            Row("td", column => column.Cell(row));
        }

        body.Append("</table>\n");

        void Row(string tag, Func<Column<TRow>, string> text) => body.Append("<tr>")
            .Append(string.Concat(columns.Select(column => Cell(tag, text(column), column.IsText))))
            .Append("</tr>\n");
    }

    public void Within(string tag, string style, Action content)
    {
        body.Append('<').Append(tag).Append(" class=\"").Append(style).Append("\">\n");
        content();
        body.Append("</").Append(tag).Append(">\n");
    }

    /// <summary>The policy tells the browser that the page has no scripts, and fetches nothing.</summary>
    public string ToPage(string title)
    {
        using StreamReader style = new(typeof(Html).Assembly.GetManifestResourceStream("Report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Markup.Escape(title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            {body}</body>
            </html>

            """;
    }

    private static string Lines(IEnumerable<string> lines) => string.Join("\n", lines.Select(Markup.Escape));

    private static string Cell(string tag, string text, bool isText)
    {
        string style = (isText, text.Length > LongestUnbroken) switch
        {
            (false, _) => "",
            (true, false) => " class=\"text\"",
            (true, true) => " class=\"text long\"",
        };
        return $"<{tag}{style}>{Markup.Escape(text)}</{tag}>";
    }

    private void Element(string tag, string text, string attributes = "") =>
        body.Append('<').Append(tag).Append(attributes).Append('>').Append(Markup.Escape(text))
            .Append("</").Append(tag).Append(">\n");
}

/// <param name="IsText">Text is set left and may wrap; numbers are set right.</param>
internal sealed record Column<TRow>(string Heading, Func<TRow, string> Cell, bool IsText = false);
