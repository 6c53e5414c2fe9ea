using System.Runtime.CompilerServices;
using System.Text;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Text;

/// <summary>
/// Text whose start can be looked at before it is read, whose lines all end in LF or CR LF, and none of them beyond
/// the limit.
/// </summary>
internal sealed class TextLines : TextReader
{
    public const int MaxLineLength = 1_000_000;

    private readonly StreamReader source;
    private readonly TableOrigin file;
    private readonly char[] block = new char[1 << 16];
    private int start;
    private int end;
    private int lineLength;

    public TextLines(StreamReader source, TableOrigin file)
    {
        this.source = source;
        this.file = file;
        Fill();
    }

    public Encoding Encoding => source.CurrentEncoding;

    /// <summary>Whether the blocks so far hold a quote.</summary>
    public bool HasQuotes { get; private set; }

    /// <summary>Whether a line of the blocks so far ended in CR alone.</summary>
    public bool HasLoneReturns { get; private set; }

    /// <summary>Whether the first block is the whole text. Valid until something is read.</summary>
    public bool IsOneBlock => end < block.Length;

    /// <summary>Valid until something is read.</summary>
    public ReadOnlySpan<char> FirstBlock => block.AsSpan(0, end);

    /// <summary>The whole lines of the first block.</summary>
    public string[] FirstLines()
    {
        int lastBreak = FirstBlock.LastIndexOf('\n');
        int length = IsOneBlock || lastBreak < 0 ? end : lastBreak;
        return new string(block, 0, length).Replace("\r", "").Split('\n');
    }

    public override int Peek() => HasMore() ? block[start] : -1;

    public override int Read() => HasMore() ? block[start++] : -1;

    public override int Read(char[] buffer, int index, int count)
    {
        int length = HasMore() ? Math.Min(count, end - start) : 0;
        Array.Copy(block, start, buffer, index, length);
        start += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private bool HasMore() => start < end || Fill();

    private bool Fill()
    {
        start = 0;
        end = source.ReadBlock(block, 0, block.Length);
        Span<char> text = block.AsSpan(0, end);
        HasQuotes = HasQuotes || text.IndexOf('"') >= 0;
        if (text.IndexOf('\r') >= 0)
        {
            ReplaceLoneReturns(text);
        }

        int firstBreak = text.IndexOf('\n');
        lineLength += firstBreak < 0 ? end : firstBreak;
        if (lineLength > MaxLineLength)
        {
            throw LineTooLong();
        }

        if (firstBreak >= 0)
        {
            lineLength = end - 1 - text.LastIndexOf('\n');
        }

        return end > 0;
    }

    [MethodImpl(Compile.Hot)]
    private void ReplaceLoneReturns(Span<char> text)
    {
        for (int at = text.IndexOf('\r'); at >= 0; at = text.IndexOf('\r'))
        {
            int next = at + 1 < text.Length ? text[at + 1] : source.Peek();
            if (next != '\n')
            {
                text[at] = '\n';
                HasLoneReturns = true;
            }

            text = text.Slice(at + 1);
        }
    }

    private McpStatsException LineTooLong() => new(
        "LineTooLong",
        $"{file.Description} has a line of more than {Wording.Count(MaxLineLength)} characters, which is the limit.")
    {
        Target = file.Target,
    };
}
