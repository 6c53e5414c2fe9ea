namespace McpStats.Tables.Files;

/// <summary>Text whose start can be looked at before it is read, whose lines all end in LF or CR LF, and none of them beyond the limit.</summary>
internal sealed class TextLines : TextReader
{
    public const int MaxLineLength = 1_000_000;

    private readonly TextReader source;
    private readonly string name;
    private readonly char[] block = new char[1 << 16];
    private int start;
    private int end;
    private int lineLength;

    public TextLines(TextReader source, string name)
    {
        this.source = source;
        this.name = name;
        Fill();
        if (block.AsSpan(0, end).TrimEnd('\0').IndexOf('\0') >= 0)
        {
            throw new McpStatsException("NotATable", $"{name} is neither text nor a workbook. If it is text in an unusual encoding, give -Encoding.");
        }
    }

    /// <summary>The lines of the first block, before any is read.</summary>
    public string[] FirstLines()
    {
        string[] lines = new string(block, 0, end).Replace("\r", "").Split('\n');
        return end == block.Length && lines.Length > 1 ? [.. lines.Take(lines.Length - 1)] : lines;
    }

    public override int Peek() => start < end || Fill() ? block[start] : -1;

    public override int Read() => start < end || Fill() ? block[start++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        int length = start < end || Fill() ? Math.Min(count, end - start) : 0;
        Array.Copy(block, start, buffer, index, length);
        start += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        (start, end) = (0, source.ReadBlock(block, 0, block.Length));
        Span<char> text = block.AsSpan(0, end);
        ReplaceLoneReturns(text, end > 0 && text[end - 1] == '\r' && source.Peek() == '\n');
        int firstBreak = text.IndexOf('\n');
        if (lineLength + (firstBreak < 0 ? end : firstBreak) > MaxLineLength)
        {
            throw new McpStatsException("LineTooLong", $"{name} has a line of more than {Wording.Count(MaxLineLength)} characters, which is the limit.");
        }

        lineLength = firstBreak < 0 ? lineLength + end : end - 1 - text.LastIndexOf('\n');
        return end > 0;
    }

    [System.Runtime.CompilerServices.MethodImpl(Compile.Hot)]
    private static void ReplaceLoneReturns(Span<char> text, bool lineFeedFollows)
    {
        for (int at; (at = text.IndexOf('\r')) >= 0; text = text.Slice(at + 1))
        {
            if (at + 1 < text.Length ? text[at + 1] != '\n' : !lineFeedFollows)
            {
                text[at] = '\n';
            }
        }
    }
}
