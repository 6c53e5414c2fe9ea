using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>
/// Numbers the labels of one or more columns in order of appearance. Cells are looked up as they stand, without
/// making a string of each, which no dictionary of these frameworks can do.
/// </summary>
internal sealed class LabelTable(bool ignoreCase)
{
    public const int Missing = -1;

    private const char PartSeparator = '\u001F';

    private readonly Dictionary<string, int> codes = new(ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    private (string? Text, int Code)[] spellings = new (string?, int)[16];
    private int spellingCount;
    private char[] joined = [];

    /// <summary>As first written, with the parts of a combination joined by colons.</summary>
    public List<string> Labels { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Code(Row row, int[] columns) => Find(columns.Length == 1 ? row.Text(columns[0]) : Join(row, columns));

    /// <summary>For a label that was given as a name, where NA is not a mark for missing.</summary>
    public int Code(string label)
    {
        if (!codes.TryGetValue(label, out int code))
        {
            codes[label] = code = Labels.Count;
            Labels.Add(label.Replace(PartSeparator, ':'));
        }

        return code;
    }

    /// <summary>Labels that differ only in case, which is often a slip.</summary>
    public string[]? CaseVariants()
    {
        Dictionary<string, string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (string label in Labels)
        {
            if (seen.TryGetValue(label, out string? earlier) && earlier != label)
            {
                return [earlier, label];
            }

            seen[label] = label;
        }

        return null;
    }

    [MethodImpl(Compile.Hot)]
    private int Find(ReadOnlySpan<char> text)
    {
        ref (string? Text, int Code) slot = ref Slot(text);
        return slot.Text is null ? Learn(text.ToString()) : slot.Code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref (string? Text, int Code) Slot(ReadOnlySpan<char> text)
    {
        uint hash = 0;
        foreach (char character in text)
        {
            hash = (hash + character) * 2654435761;
        }

        for (uint index = hash ^ hash >> 16; ; index++)
        {
            ref (string? Text, int Code) slot = ref spellings[index & (spellings.Length - 1)];
            if (slot.Text is null || text.SequenceEqual(slot.Text.AsSpan()))
            {
                return ref slot;
            }
        }
    }

    private int Learn(string spelling)
    {
        if (++spellingCount * 4 > spellings.Length)
        {
            (string? Text, int Code)[] old = spellings;
            spellings = new (string?, int)[old.Length * 4];
            foreach ((string? text, int known) in old)
            {
                if (text is not null)
                {
                    Slot(text.AsSpan()) = (text, known);
                }
            }
        }

        string[] parts = Array.ConvertAll(spelling.Split(PartSeparator), part => CellText.Clean(part.AsSpan()));
        int code = Array.Exists(parts, CellText.IsMissingLabel) ? Missing : Code(string.Join(PartSeparator.ToString(), parts));
        Slot(spelling.AsSpan()) = (spelling, code);
        return code;
    }

    private ReadOnlySpan<char> Join(Row row, int[] columns)
    {
        int length = 0;
        foreach (int column in columns)
        {
            ReadOnlySpan<char> part = row.Text(column);
            if (length + part.Length >= joined.Length)
            {
                Array.Resize(ref joined, 2 * (length + part.Length + 1));
            }

            part.CopyTo(joined.AsSpan(length));
            length += part.Length;
            joined[length++] = PartSeparator;
        }

        return joined.AsSpan(0, length - 1);
    }
}
