using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>
/// Numbers the labels of one or more columns in order of appearance. Cells are looked up as they stand, without
/// making a string of each, which no dictionary of these frameworks can do.
/// </summary>
internal sealed class LabelTable(StringComparer comparer, MissingCodes missing)
{
    public const int Missing = -1;

    /// <summary>Joins the parts of a combination. Unlike a colon, it cannot be part of a label.</summary>
    private const char PartSeparator = '\u001F';

    /// <summary>2³² over the golden ratio, which spreads similar texts over the whole table (Knuth).</summary>
    private const uint HashMultiplier = 2654435761;

    /// <summary>The table of spellings keeps this many slots for each, so that probes are short.</summary>
    private const int SlotsPerSpelling = 4;

    private readonly Dictionary<string, int> codes = new(comparer);
    private Spelling?[] spellings = new Spelling?[16];
    private int spellingCount;
    private char[] joined = [];

    /// <summary>As first written, with the parts of a combination joined by colons.</summary>
    public List<string> Labels { get; } = [];

    /// <summary>Each label as the parts that it combines.</summary>
    public IEnumerable<string[]> Parts => codes.Keys.Select(label => label.Split(PartSeparator));

    /// <summary>The code of the row's label, or <see cref="Missing"/> if any part of it is.</summary>
    [MethodImpl(Compile.Hot)]
    public int Code(Row row, LabelColumn[] columns)
    {
        ReadOnlySpan<char> text = columns.Length == 1 ? columns[0].Text(row) : Join(row, columns);
        return Slot(text) is { } known ? known.Code : Learn(text.ToString(), row, columns);
    }

    /// <summary>For a label that was given as a name, where NA is not a mark for missing.</summary>
    public int Code(string label)
    {
        if (!codes.TryGetValue(label, out int code))
        {
            code = Labels.Count;
            codes.Add(label, code);
            Labels.Add(label.Replace(PartSeparator, ':'));
        }

        return code;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Spelling? Slot(ReadOnlySpan<char> text)
    {
        uint hash = 0;
        foreach (char character in text)
        {
            hash = (hash + character) * HashMultiplier;
        }

        for (uint index = hash ^ (hash >> 16); ; index++)
        {
            ref Spelling? slot = ref spellings[index & (spellings.Length - 1)];
            if (slot is null || text.SequenceEqual(slot.Text.AsSpan()))
            {
                return ref slot;
            }
        }
    }

    private int Learn(string text, Row row, LabelColumn[] columns)
    {
        var parts = new string[columns.Length];
        bool isMissing = false;
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = columns[i].Label(row);
            isMissing |= columns[i].IsMissing(parts[i], missing);
        }

        spellingCount++;
        if (spellingCount * SlotsPerSpelling > spellings.Length)
        {
            Grow();
        }

        int code = isMissing ? Missing : Code(string.Join(PartSeparator.ToString(), parts));
        Slot(text.AsSpan()) = new Spelling(text, code);
        return code;
    }

    private void Grow()
    {
        Spelling?[] old = spellings;
        spellings = new Spelling?[4 * old.Length];
        foreach (Spelling? spelling in old)
        {
            if (spelling is not null)
            {
                Slot(spelling.Text.AsSpan()) = spelling;
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private ReadOnlySpan<char> Join(Row row, LabelColumn[] columns)
    {
        int length = 0;
        foreach (LabelColumn column in columns)
        {
            ReadOnlySpan<char> part = column.Text(row);
            if (length + part.Length >= joined.Length)
            {
                Array.Resize(ref joined, 2 * (length + part.Length + 1));
            }

            part.CopyTo(joined.AsSpan(length));
            joined[length + part.Length] = PartSeparator;
            length += part.Length + 1;
        }

        return joined.AsSpan(0, length - 1);
    }

    /// <summary>A cell's text as it stands, padding included, and the code of the label that it spells.</summary>
    private sealed class Spelling(string text, int code)
    {
        public string Text => text;

        public int Code => code;
    }
}
