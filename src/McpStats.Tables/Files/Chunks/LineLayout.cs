using McpStats.Tables.Binding;

namespace McpStats.Tables.Files.Chunks;

/// <summary>What the columns of a plain line are for.</summary>
internal sealed class LineLayout
{
    private LineLayout(LongBinding binding, int[] labelColumns)
    {
        Delimiter = binding.Head.Origin.Delimiter!.Value;
        Width = binding.Head.Names.Length;
        Responses = Array.ConvertAll(binding.NumberColumns, numbers => numbers.Column);
        DecimalMarks = Array.ConvertAll(binding.NumberColumns, numbers => (byte)numbers.PlainMark);
        FirstLabel = labelColumns.Length == 0 ? 0 : labelColumns.Min();
        LabelCount = labelColumns.Length;
        LastUsed = Math.Max(FirstLabel + LabelCount - 1, Responses.Max());
        SpareColumns = binding.Spills?.SpareColumns ?? [];
    }

    public char Delimiter { get; }

    /// <summary>The number of cells in the header.</summary>
    public int Width { get; }

    /// <summary>The column of each response.</summary>
    public int[] Responses { get; }

    /// <summary>The mark of each response.</summary>
    public byte[] DecimalMarks { get; }

    /// <summary>The labels stand side by side from this column on, and make one key.</summary>
    public int FirstLabel { get; }

    public int LabelCount { get; }

    /// <summary>The last column that a line must have.</summary>
    public int LastUsed { get; }

    /// <summary>The columns into which a decimal comma may have spilled.</summary>
    public List<int> SpareColumns { get; }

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
