using System.Runtime.CompilerServices;
using System.Text;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Chunks;

/// <summary>The lines that start within a stretch of a file, each parsed to the key of its labels and its numbers.</summary>
internal sealed class Chunk
{
    /// <summary>The key of a line that holds anything but labels and plain numbers.</summary>
    public const int Unusual = -1;

    /// <summary>How far the last line may run past the end of the stretch.</summary>
    private const int Overrun = 1 << 14;

    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';
    private const byte Quote = (byte)'"';

    private readonly LineLayout layout;
    private readonly int size;
    private readonly byte[] bytes;
    private readonly KeyTable keyTable = new();
    private readonly bool[] endsQuotedText = new bool[256];
    private readonly bool[] endsText;
    private int[] lineStarts = new int[1];
    private int[] keys = [];
    private Measurement[] values = [];

    /// <summary>The offset in the file of the first of the bytes.</summary>
    private long origin;

    public Chunk(LineLayout layout, int size)
    {
        this.layout = layout;
        this.size = size;
        bytes = new byte[1 + size + Overrun + KeyTable.Padding];
        Array.ForEach([LineFeed, Return, Quote, (byte)0], end => endsQuotedText[end] = true);
        endsText = [.. endsQuotedText];
        endsText[layout.Delimiter] = true;
    }

    public int LineCount { get; private set; }

    /// <summary>False if the last line is too long, or is the file's last and has no line end.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>For each line, a number that stands for the bytes of its labels, or <see cref="Unusual"/>.</summary>
    public int[] Keys => keys;

    /// <summary>The responses of each line in turn.</summary>
    public Measurement[] Values => values;

    public long OffsetOf(int line) => origin + lineStarts[line];

    public string Text(int line, Encoding encoding) =>
        encoding.GetString(bytes, lineStarts[line], lineStarts[line + 1] - lineStarts[line]);

    public void Parse(Stream stream, long offset)
    {
        // The byte before the stretch shows whether a line starts right at it.
        origin = offset - 1;
        ReadOnlySpan<byte> text = bytes.AsSpan(0, Fill(stream));
        int first = text.IndexOf(LineFeed) + 1;
        int endOfWholeLines = text.LastIndexOf(LineFeed) + 1;
        int endOfStretch = Math.Min(1 + size, text.Length);
        int end = ParseLines(first, Math.Min(endOfStretch, endOfWholeLines));
        IsComplete = end >= endOfStretch;
    }

    private int Fill(Stream stream)
    {
        lock (stream)
        {
            stream.Position = origin;
            int length = 0;
            while (stream.Read(bytes, length, 1 + size + Overrun - length) is > 0 and int count)
            {
                length += count;
            }

            return length;
        }
    }

    /// <summary>Parses the lines that start before the limit, and returns where the last one ends.</summary>
    [MethodImpl(Compile.Hot)]
    private int ParseLines(int at, int limit)
    {
        int line = 0;
        for (; at < limit; line++)
        {
            if (line == keys.Length)
            {
                Grow();
            }

            lineStarts[line] = at;
            int end = ParseLine(at, line);
            if (end < 0)
            {
                keys[line] = Unusual;
                end = Array.IndexOf(bytes, LineFeed, at) + 1;
            }

            at = end;
        }

        lineStarts[line] = at;
        LineCount = line;
        return at;
    }

    /// <summary>Returns where the next line starts, or −1 if this one is unusual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseLine(int at, int line)
    {
        byte[] text = bytes;
        int[] roles = layout.Roles;
        int keyStart = 0;
        int keyEnd = 0;
        for (int column = 0; column < roles.Length; column++)
        {
            keyStart = column == layout.FirstLabel ? at : keyStart;
            at = ParseCell(text, at, roles[column], line);
            if (at < 0)
            {
                return -1;
            }

            keyEnd = column == layout.LastLabel ? at : keyEnd;
            if (text[at] == layout.Delimiter)
            {
                at++;
                continue;
            }

            at += text[at] == Return ? 1 : 0;
            if (text[at] != LineFeed || column < layout.LastUsed)
            {
                return -1;
            }

            keys[line] = keyTable.KeyOf(text, keyStart, keyEnd - keyStart);
            return at + 1;
        }

        return -1;
    }

    /// <summary>Returns where the cell ends, or −1 if it is unusual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseCell(byte[] text, int at, int role, int line)
    {
        bool isQuoted = text[at] == Quote;
        at += isQuoted ? 1 : 0;
        if (role >= 0)
        {
            at = ParseNumber(text, at, layout.DecimalMarks[role], out values[line * layout.ResponseCount + role]);
        }
        else if (role == LineLayout.Spare && IsDigit(text[at]))
        {
            return -1;
        }
        else
        {
            bool[] ends = isQuoted ? endsQuotedText : endsText;
            while (!ends[text[at]])
            {
                at++;
            }
        }

        if (!isQuoted || at < 0)
        {
            return at;
        }

        return text[at] == Quote ? at + 1 : -1;
    }

    /// <summary>Takes what <see cref="ExactDecimal.TryParsePlain"/> does. Returns where the number ends, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ParseNumber(byte[] text, int at, byte decimalMark, out Measurement number)
    {
        bool isNegative = text[at] == '-';
        int start = isNegative ? at + 1 : at;
        long digits = 0;
        int end = ReadDigits(text, start, ref digits);
        int digitCount = end - start;
        int decimals = 0;
        if (text[end] == decimalMark)
        {
            int firstDecimal = end + 1;
            end = ReadDigits(text, firstDecimal, ref digits);
            decimals = end - firstDecimal;
        }

        if (digitCount + decimals is 0 or > ExactDecimal.MaxDigits)
        {
            number = default;
            return -1;
        }

        number = ExactDecimal.FromDigits(isNegative ? -digits : digits, decimals);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(byte[] text, int at, ref long digits)
    {
        for (; IsDigit(text[at]); at++)
        {
            digits = 10 * digits + (text[at] - '0');
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDigit(byte character) => (uint)(character - '0') <= 9;

    private void Grow()
    {
        int capacity = Math.Max(16, 2 * keys.Length);
        Array.Resize(ref keys, capacity);
        Array.Resize(ref lineStarts, capacity + 1);
        Array.Resize(ref values, capacity * layout.ResponseCount);
    }
}
