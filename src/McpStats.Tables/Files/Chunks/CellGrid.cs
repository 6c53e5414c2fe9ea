using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// Where the cells of some lines lie. A line is plain if it has the cells that the analysis needs and no more than the
/// header, and if its only quotes are around whole cells.
/// </summary>
internal sealed class CellGrid(LineLayout layout) : IDisposable
{
    /// <summary>The bytes that are searched at once. This many must follow the text in its array.</summary>
    public const int BlockSize = 64;

    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';
    private const byte Quote = (byte)'"';

    private int[] edges = [];
    private bool[] isPlain = [];

    public int LineCount { get; private set; }

    /// <summary>The entries of <see cref="Edges"/> for each line.</summary>
    public int Stride { get; } = layout.Width + 1;

    /// <summary>
    /// For each line, the position before its first cell and then the one after each of its cells. A cell that a short
    /// line lacks ends where the one before it does.
    /// </summary>
    public int[] Edges => edges;

    /// <summary>For each line. The edges of any other line are not to be trusted, apart from the first.</summary>
    public bool[] IsPlain => isPlain;

    /// <summary>Where a line starts, which for the one after the last is where the text ends.</summary>
    public int StartOf(int line) => edges[line * Stride] + 1;

    /// <param name="start">The position after a line feed.</param>
    /// <param name="end">The position after a later one.</param>
    public void Divide(byte[] text, int start, int end)
    {
        LineCount = CountLines(text.AsSpan(start, end - start));
        Pool.Reserve(ref isPlain, LineCount);
        Pool.Reserve(ref edges, LineCount * Stride + 1);
        Array.Fill(isPlain, true);
        FindEdges(text, start, end);
    }

    public void Dispose()
    {
        Pool.Release(ref isPlain);
        Pool.Release(ref edges);
    }

    private static int CountLines(ReadOnlySpan<byte> text)
    {
#if NET
        return text.Count(LineFeed);
#else
        int count = 0;
        foreach (byte character in text)
        {
            count += character == LineFeed ? 1 : 0;
        }

        return count;
#endif
    }

    /// <summary>A bit for each delimiter, quote, and control character up to CR, among the bytes of a block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Marks(ReadOnlySpan<byte> block, byte delimiter)
    {
        ulong marks = 0;
#if NET
        for (int at = 0; at < BlockSize; at += Vector128<byte>.Count)
        {
            var bytes = Vector128.Create(block.Slice(at, Vector128<byte>.Count));
            Vector128<byte> areMarks = Vector128.Equals(bytes, Vector128.Create(delimiter))
                | Vector128.Equals(bytes, Vector128.Create(Quote))
                | Vector128.LessThanOrEqual(bytes, Vector128.Create(Return));
            marks |= (ulong)areMarks.ExtractMostSignificantBits() << at;
        }
#else
        for (int at = 0; at < BlockSize; at++)
        {
            bool isMark = block[at] == delimiter || block[at] is Quote or <= Return;
            marks |= isMark ? 1UL << at : 0;
        }
#endif
        return marks;
    }

    [MethodImpl(Compile.Hot)]
    private void FindEdges(byte[] text, int start, int end)
    {
        int[] found = edges;
        byte delimiter = (byte)layout.Delimiter;
        bool isQuoted = false;

        // The latest entry, and the one for the end of this line's last cell.
        int latest = 0;
        int lastOfLine = layout.Width;
        found[latest] = start - 1;
        for (int block = start; block < end; block += BlockSize)
        {
            ulong marks = Marks(text.AsSpan(block, BlockSize), delimiter);
            marks &= ulong.MaxValue >> Math.Max(0, block + BlockSize - end);
            for (; marks != 0; marks &= marks - 1)
            {
                int at = block + Words.LowestBit(marks);
                byte mark = text[at];
                bool isInOrder;
                if (mark == delimiter)
                {
                    isInOrder = isQuoted || latest + 1 < lastOfLine;
                    if (isInOrder && !isQuoted)
                    {
                        latest++;
                        found[latest] = at;
                    }
                }
                else if (mark == LineFeed)
                {
                    if (isQuoted || lastOfLine - latest > layout.Width - layout.LastUsed)
                    {
                        isPlain[lastOfLine / Stride] = false;
                    }

                    latest = EndLine(found, latest, lastOfLine, text[at - 1] == Return ? at - 1 : at);
                    found[latest] = at;
                    lastOfLine = latest + layout.Width;
                    isQuoted = false;
                    continue;
                }
                else if (mark == Quote)
                {
                    byte next = text[at + 1];
                    isInOrder = isQuoted ? next == delimiter || next is Return or LineFeed : at == found[latest] + 1;
                    isQuoted = !isQuoted;
                }
                else
                {
                    isInOrder = mark == Return && text[at + 1] == LineFeed;
                }

                if (!isInOrder)
                {
                    isPlain[lastOfLine / Stride] = false;
                }
            }
        }
    }

    /// <summary>Ends the line's remaining cells, and returns the first entry of the next line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EndLine(int[] found, int latest, int lastOfLine, int end)
    {
        for (int entry = latest + 1; entry <= lastOfLine; entry++)
        {
            found[entry] = end;
        }

        return lastOfLine + 1;
    }
}
