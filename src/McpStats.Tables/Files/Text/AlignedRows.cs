using System.Text.RegularExpressions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Text;

/// <summary>
/// Columns set apart by spaces. Where every line has as many runs of words between wide gaps as the header, each run
/// is a cell. Failing that, each word is. Failing that, lines are cut at the positions that are blank in all of them.
/// </summary>
internal sealed class AlignedRows : IRowSource, IDisposable
{
    private static readonly Regex Word = new("\"[^\"]*\"|\\S+");
    private static readonly Regex Phrase = new("\"[^\"]*\"|\\S+(?: \\S+)*");

    private readonly TextLines text;
    private readonly int titleLines;

    /// <summary>Matches one cell; null if lines are cut at the <see cref="cuts"/>.</summary>
    private readonly Regex? cellPattern;
    private readonly int[] cuts = [];
    private readonly int width;
    private long position;

    public AlignedRows(TextLines text, string[] firstLines, TableOrigin origin)
    {
        this.text = text;
        Origin = origin;
        int[] filled = [.. Enumerable.Range(0, firstLines.Length).Where(index => !IsBlankOrRule(firstLines[index]))];
        int header = FindHeader([.. filled.Select(index => firstLines[index])]);
        string[] table = [.. filled.Skip(header).Select(index => firstLines[index])];
        titleLines = filled.ElementAtOrDefault(header);
        if (table.Length == 0)
        {
            cellPattern = Word;
            return;
        }

        // A program that quotes the headings quotes every cell with a space in it.
        Regex[] patterns = table[0].StartsWith("\"", StringComparison.Ordinal) ? [Word] : [Phrase, Word];
        cellPattern = Array.Find(patterns, pattern => SplitsEvenly(table, pattern));
        if (cellPattern is null && Array.Find(patterns, pattern => HasRowNames(table, pattern)) is { } withRowNames)
        {
            cellPattern = withRowNames;
            width = cellPattern.Matches(table[1]).Count;
            return;
        }

        if (cellPattern is null)
        {
            cuts = Gutters(table);
            cellPattern = cuts.Length == 0 ? Word : null;
        }

        width = cellPattern?.Matches(table[0]).Count ?? 0;
    }

    public TableOrigin Origin { get; }

    public bool HasQuotes => text.HasQuotes;

    public bool RowSpansLines => false;

    public Row? Next()
    {
        if (text.ReadLine() is not { } line)
        {
            return null;
        }

        position++;
        if (position <= titleLines || IsBlankOrRule(line))
        {
            return new ObjectRow([], position);
        }

        return new ObjectRow(cellPattern is null ? Cut(line) : Split(line, cellPattern), position);
    }

    public void Dispose() => text.Dispose();

    private static bool IsBlankOrRule(string line) => line.Trim('-', '=', ' ', '\t').Length == 0;

    private static bool SplitsEvenly(string[] table, Regex pattern)
    {
        int headings = pattern.Matches(table[0]).Count;
        return headings > 1 && table.All(line => pattern.Matches(line).Count == headings);
    }

    /// <summary>R starts each row with a name of its own, and writes no heading for it.</summary>
    private static bool HasRowNames(string[] table, Regex pattern)
    {
        int headings = pattern.Matches(table[0]).Count;
        string[] names = [.. table.Skip(1).Select(line => pattern.Match(line).Value)];

        // Other words in that place are more likely the first halves of labels, unless labels repeat after them.
        int nextWords = table.Skip(1).Select(line => pattern.Match(line).NextMatch().Value).Distinct().Count();
        bool areNames = table[0][0] == ' '
            || names.All(name => name is ['"', ..] || CellText.IsDigits(name.AsSpan()))
            || 2 * nextWords <= names.Length;
        return names.Length > 1
            && areNames
            && table.Skip(1).All(line => pattern.Matches(line).Count == headings + 1)
            && names.Distinct().Count() == names.Length;
    }

    /// <summary>
    /// The line above the first two in a row that hold numbers; the first line, if the data start at once.
    /// </summary>
    private static int FindHeader(string[] lines)
    {
        static bool IsValue(Match word) => CellValue.Read(word.Value.AsSpan()).IsNumber || word.Value is "NA" or ".";

        bool[] hasValue = Array.ConvertAll(lines, line => Word.Matches(line).Cast<Match>().Any(IsValue));
        for (int index = 0; index + 1 < lines.Length; index++)
        {
            if (hasValue[index] && hasValue[index + 1])
            {
                return Math.Max(0, index - 1);
            }
        }

        return 0;
    }

    /// <summary>Positions that are blank in every line, with a heading both before and after them.</summary>
    private static int[] Gutters(string[] lines)
    {
        string header = lines[0].TrimEnd();
        List<int> gutters = EndOfRowNames(lines) is { } end ? [end] : [];
        for (int at = gutters.LastOrDefault() + 1; at < header.Length; at++)
        {
            int previous = gutters.LastOrDefault();
            if (header.AsSpan(previous, at - previous).IsWhiteSpace() || !IsBlankInAll(lines, at))
            {
                continue;
            }

            // Of the blank positions under one gap in the header, the widest stretch divides the columns.
            int nextHeading = header.Length - header.AsSpan(at).TrimStart().Length;
            at = Enumerable.Range(at, nextHeading - at)
                .OrderByDescending(candidate => BlankRun(lines, candidate, nextHeading))
                .First();
            gutters.Add(at);
        }

        return [.. gutters];
    }

    /// <summary>R prints a different name at the start of each row, to the left of the first heading.</summary>
    private static int? EndOfRowNames(string[] lines)
    {
        string[] names = [.. lines.Skip(1).Select(line => line.Split(' ')[0])];
        if (names.Length < 2 || names.Contains("") || names.Distinct().Count() < names.Length)
        {
            return null;
        }

        int end = names.Max(name => name.Length);
        int firstHeading = lines[0].Length - lines[0].TrimStart().Length;
        return end < firstHeading && IsBlankInAll(lines, end) ? end : null;
    }

    private static bool IsBlankInAll(string[] lines, int at) => lines.All(line => at >= line.Length || line[at] == ' ');

    private static int BlankRun(string[] lines, int start, int end) =>
        Enumerable.Range(start, end - start).TakeWhile(at => IsBlankInAll(lines, at)).Count();

    private object?[] Split(string line, Regex pattern)
    {
        object?[] cells = [.. pattern.Matches(line).Cast<Match>().Select(match => match.Value.Trim('"'))];
        bool isHeader = position == titleLines + 1;
        return cells.Length == width || cells.Length == 0 || isHeader ? cells : throw Misaligned();
    }

    private object?[] Cut(string line)
    {
        string padded = line.PadRight(cuts[cuts.Length - 1] + 1);
        if (cuts.Any(at => padded[at] != ' '))
        {
            throw Misaligned();
        }

        int[] edges = [0, .. cuts, padded.Length];
        return [.. edges.Skip(1).Select((end, i) => padded.Substring(edges[i], end - edges[i]).Trim().Trim('"'))];
    }

    private McpStatsException Misaligned() => new(
        "RaggedRow",
        $"The cells in row {position} of {Origin.Description} do not line up with the header.",
        "Quote labels that hold spaces and write NA for empty cells, or give -Delimiter.")
    {
        Target = Origin.Target,
    };
}
