using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Chunks;

/// <summary>What each cell of a plain line is for.</summary>
internal sealed class LineLayout
{
    /// <summary>The role of a column that holds labels, or nothing of use. That of a response is its index.</summary>
    public const int Text = -1;

    /// <summary>The role of a column in which a digit may have spilled over from the one before.</summary>
    public const int Spare = -2;

    private LineLayout(LongBinding binding, int[] labelColumns)
    {
        NumberColumn[] responses = binding.NumberColumns;
        Delimiter = binding.Head.Origin.Delimiter!.Value;
        ResponseCount = responses.Length;
        DecimalMarks = Array.ConvertAll(responses, column => (byte)column.PlainMark);
        FirstLabel = labelColumns.Length == 0 ? -1 : labelColumns.Min();
        LastLabel = labelColumns.Length == 0 ? -1 : labelColumns.Max();
        LastUsed = Math.Max(LastLabel, responses.Max(column => column.Column));
        Roles = [.. binding.Head.Names.Select(_ => Text)];
        foreach (int column in binding.Spills?.SpareColumns ?? [])
        {
            Roles[column] = Spare;
        }

        for (int index = 0; index < responses.Length; index++)
        {
            Roles[responses[index].Column] = index;
        }
    }

    public char Delimiter { get; }

    public int ResponseCount { get; }

    public int[] Roles { get; }

    /// <summary>Of each response.</summary>
    public byte[] DecimalMarks { get; }

    /// <summary>The labels stand side by side from this column to <see cref="LastLabel"/>, and make one key.</summary>
    public int FirstLabel { get; }

    public int LastLabel { get; }

    public int LastUsed { get; }

    /// <summary>Null unless the analysis needs only the labels and plain numbers of each row.</summary>
    public static LineLayout? Of(LongBinding binding)
    {
        int[] labels = binding.LabelColumnIndices;
        bool areSideBySide = labels.Length == 0 || labels.Max() - labels.Min() + 1 == labels.Length;
        char? delimiter = binding.Head.Origin.Delimiter;
        bool isPartOfNumbers = delimiter == '-' || binding.NumberColumns.Any(column => column.PlainMark == delimiter);
        return binding.TakesPlainRows && areSideBySide && !isPartOfNumbers ? new LineLayout(binding, labels) : null;
    }

    /// <summary>The cells of a line whose only quotes are around whole cells. Null for any other line.</summary>
    public static object?[]? Split(string line, char delimiter)
    {
        string rest = line.Substring(0, line.Length - (line is [.., '\r', '\n'] ? 2 : 1));
        if (rest.IndexOfAny(['\r', '\0']) >= 0)
        {
            return null;
        }

        List<object?> cells = [];
        for (int start = 0; start <= rest.Length;)
        {
            bool isQuoted = start < rest.Length && rest[start] == '"';
            int closingQuote = isQuoted ? rest.IndexOf('"', start + 1) : start;
            int end = closingQuote < 0 ? -1 : rest.IndexOf(delimiter, closingQuote);
            end = end < 0 ? rest.Length : end;
            string cell = rest.Substring(start, end - start);
            if (isQuoted ? closingQuote != end - 1 : cell.Contains('"'))
            {
                return null;
            }

            cells.Add(isQuoted ? cell.Substring(1, cell.Length - 2) : cell);
            start = end + 1;
        }

        return [.. cells];
    }
}
