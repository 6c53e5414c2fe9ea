using System.Runtime.CompilerServices;
using System.Text;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// The lines that start within a stretch of a file, each parsed to the key of its labels and its numbers.
/// </summary>
/// <remarks>
/// The cells are found first, and then parsed a column at a time. No cell then waits for the end of the one before it,
/// so the processor works on several at once.
/// </remarks>
internal sealed class Chunk(LineLayout layout, int size) : IDisposable
{
    /// <summary>The key of a line that holds anything but labels and plain numbers.</summary>
    public const int Unusual = -1;

    /// <summary>How far the last line may run past the end of the stretch.</summary>
    private const int Overrun = 1 << 14;

    private const byte LineFeed = (byte)'\n';

    private readonly CellGrid grid = new(layout);
    private readonly KeyTable keyTable = new();
    private byte[] bytes = [];
    private int[] keys = [];
    private Measurement[] values = [];

    /// <summary>The offset in the file of the first of the bytes.</summary>
    private long origin;

    public int LineCount => grid.LineCount;

    /// <summary>False if the last line is too long, or is the file's last and has no line end.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>For each line, a number that stands for the bytes of its labels, or <see cref="Unusual"/>.</summary>
    public int[] Keys => keys;

    /// <summary>The responses of each line in turn.</summary>
    public Measurement[] Values => values;

    public long OffsetOf(int line) => origin + grid.StartOf(line);

    public string Text(int line, Encoding encoding) =>
        encoding.GetString(bytes, grid.StartOf(line), grid.StartOf(line + 1) - grid.StartOf(line));

    public void Parse(Stream stream, long offset)
    {
        // The byte before the stretch shows whether a line starts right at it.
        origin = offset - 1;
        int length = Fill(stream);
        ReadOnlySpan<byte> text = bytes.AsSpan(0, length);
        int lastOfStretch = Math.Max(0, Math.Min(size, text.Length - 1));
        int overrun = text.Slice(lastOfStretch).IndexOf(LineFeed);
        IsComplete = overrun >= 0;
        int lastBreak = IsComplete ? lastOfStretch + overrun : text.LastIndexOf(LineFeed);
        grid.Divide(bytes, text.IndexOf(LineFeed) + 1, lastBreak + 1);

        Pool.Reserve(ref keys, LineCount);
        Pool.Reserve(ref values, LineCount * layout.Responses.Length);
        ParseLabels();
        for (int response = 0; response < layout.Responses.Length; response++)
        {
            ParseNumbers(response);
        }

        foreach (int column in layout.SpareColumns)
        {
            MarkDigits(column);
        }
    }

    public void Dispose()
    {
        grid.Dispose();
        Pool.Release(ref bytes);
        Pool.Release(ref keys);
        Pool.Release(ref values);
    }

    /// <summary>
    /// Reads the stretch and its overrun, and returns their length. A zero after them ends any search.
    /// </summary>
    private int Fill(Stream stream)
    {
        Pool.Reserve(ref bytes, 1 + size + Overrun + CellGrid.BlockSize);
        lock (stream)
        {
            stream.Position = origin;
            int length = 0;
            while (stream.Read(bytes, length, 1 + size + Overrun - length) is > 0 and int count)
            {
                length += count;
            }

            bytes[length] = 0;
            return length;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void ParseLabels()
    {
        ReadOnlySpan<int> edges = grid.Edges;
        ReadOnlySpan<bool> isPlain = grid.IsPlain;
        Span<int> found = keys.AsSpan(0, LineCount);
        int before = layout.FirstLabel;
        for (int line = 0; line < found.Length; line++, before += grid.Stride)
        {
            int start = edges[before] + 1;
            int length = Math.Max(0, edges[before + layout.LabelCount] - start);
            found[line] = isPlain[line] ? keyTable.KeyOf(bytes, start, length) : Unusual;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void ParseNumbers(int response)
    {
        byte[] text = bytes;
        int[] edges = grid.Edges;
        int lineCount = LineCount;
        int responseCount = layout.Responses.Length;
        int stride = grid.Stride;
        byte decimalMark = layout.DecimalMarks[response];
        int before = layout.Responses[response];
        for (int line = 0; line < lineCount; line++, before += stride)
        {
            int start = edges[before] + 1;
            int end = edges[before + 1];
            if (text[start] == '"')
            {
                start++;
                end--;
            }

            if (!PlainNumber.TryParse(text, start, end, decimalMark, out values[line * responseCount + response]))
            {
                keys[line] = Unusual;
            }
        }
    }

    /// <summary>
    /// A digit in a spare column may have spilled over from a number, which the ordinary route looks into.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void MarkDigits(int column)
    {
        int[] edges = grid.Edges;
        for (int line = 0, before = column; line < LineCount; line++, before += grid.Stride)
        {
            int start = edges[before] + 1;
            int first = bytes[start] == '"' ? start + 1 : start;
            if (first < edges[before + 1] && CellText.IsDigit((char)bytes[first]))
            {
                keys[line] = Unusual;
            }
        }
    }
}
