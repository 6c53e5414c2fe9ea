using System.Runtime.CompilerServices;
using System.Text;
using McpStats.Experiments;
using McpStats.Tables.Binding;
using McpStats.Tables.Cells;
using McpStats.Tables.Files.Text;

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// Reads a large one-way file on every core. The cores only turn chunks of bytes into labels and numbers. This thread
/// adds those up in the file's order, so every digit of every result is that of reading row by row.
/// </summary>
/// <remarks>
/// A line with anything unusual in it, such as NA or a label not seen before, takes the ordinary route. From a line
/// that may not be a whole row, as one with an open quote may not, the rest of the file does.
/// </remarks>
internal sealed class ChunkReader
{
    /// <summary>A shorter file is read before the code for this would be compiled.</summary>
    private const int FewestChunks = 16;

    /// <summary>One thread cannot add up the numbers of more cores than this.</summary>
    private const int MaxCores = 8;

    private readonly TableBody body;
    private readonly LongBinding binding;
    private readonly LineLayout layout;
    private readonly Encoding encoding;
    private readonly int chunkSize;
    private long rowsRead;

    private ChunkReader(DelimitedRows text, TableBody body, LongBinding binding, LineLayout layout, int chunkSize)
    {
        this.body = body;
        this.binding = binding;
        this.layout = layout;
        this.chunkSize = chunkSize;
        encoding = text.Lines.Encoding;
        rowsRead = text.Position;
    }

    /// <summary>Null if the file or the analysis is not of the plain kind.</summary>
    /// <param name="text">The file, which stands on the last row of its head.</param>
    public static ChunkReader? TryStart(DelimitedRows text, TableBody body, int chunkSize)
    {
        Encoding encoding = text.Lines.Encoding;
        bool extendsAscii = encoding is UTF8Encoding || (encoding.IsSingleByte && encoding.GetBytes("\n0") is [10, 48]);
        bool isPlainText = extendsAscii && text.RowsAreLines && !text.Lines.HasLoneReturns;
        if (body.Stream.Length / chunkSize < FewestChunks || !isPlainText || body.Binding is not LongBinding binding)
        {
            return null;
        }

        return LineLayout.Of(binding) is { } layout ? new ChunkReader(text, body, binding, layout, chunkSize) : null;
    }

    /// <summary>Reads as far as the lines are plain, and returns the rest of the file, if any.</summary>
    public DelimitedRows? ReadWhilePlain()
    {
        Stream stream = body.Stream;
        stream.Position = ReadChunks(EndOfHead());
        if (stream.Position == stream.Length)
        {
            return null;
        }

        TableOrigin origin = binding.Head.Origin;
        return new DelimitedRows(new TextLines(TextEncodings.Continue(stream, encoding), origin), origin, rowsRead);
    }

    private long EndOfHead()
    {
        body.Stream.Position = 0;
        var block = new byte[1 << 14];
        long linesLeft = rowsRead;
        while (body.Stream.Read(block, 0, block.Length) is > 0 and int length)
        {
            ReadOnlySpan<byte> rest = block.AsSpan(0, length);
            while (rest.IndexOf((byte)'\n') is >= 0 and int lineEnd)
            {
                rest = rest.Slice(lineEnd + 1);
                linesLeft--;
                if (linesLeft == 0)
                {
                    return body.Stream.Position - rest.Length;
                }
            }
        }

        return body.Stream.Position;
    }

    /// <summary>Returns the offset of the first line that was not read.</summary>
    private long ReadChunks(long start)
    {
        // Two more than the cores, so that none waits while a chunk is added up.
        int laneCount = Math.Min(Environment.ProcessorCount, MaxCores) + 2;
        Lane[] lanes = [.. Enumerable.Range(0, laneCount).Select(_ => new Lane(new Chunk(layout, chunkSize)))];
        long length = body.Stream.Length;
        long next = start;
        try
        {
            for (int i = 0; i < laneCount; i++)
            {
                lanes[i].Begin(body.Stream, start + (long)i * chunkSize);
            }

            for (long index = 0; start + index * chunkSize < length; index++)
            {
                Lane lane = lanes[index % laneCount];
                lane.Work.GetAwaiter().GetResult();
                if (!AddUp(lane, ref next))
                {
                    break;
                }

                body.Report(next);
                lane.Begin(body.Stream, start + (index + laneCount) * chunkSize);
            }

            return next;
        }
        finally
        {
            // The lanes share the stream, so they must have ended, in whatever way, before it is used again.
            foreach (Lane lane in lanes)
            {
                Task.WaitAny(lane.Work);
                lane.Chunk.Dispose();
            }
        }
    }

    /// <summary>
    /// Adds a chunk's lines, and moves <paramref name="next"/> past them. False if the rest is not plain.
    /// </summary>
    private bool AddUp(Lane lane, ref long next)
    {
        Chunk chunk = lane.Chunk;
        int unusual = 0;
        for (int line = AddKnown(lane, 0); line < chunk.LineCount; line = AddKnown(lane, line + 1))
        {
            if (LineLayout.Split(chunk.Text(line, encoding), layout.Delimiter) is not { } cells)
            {
                next = chunk.OffsetOf(line);
                return false;
            }

            rowsRead++;
            ObjectRow row = new(cells, rowsRead);
            body.Add(row);
            if (!binding.TakesPlainRows)
            {
                next = chunk.OffsetOf(line + 1);
                return false;
            }

            unusual += lane.Learn(chunk.Keys[line], binding.DestinationOf(row)) ? 0 : 1;
        }

        next = chunk.LineCount > 0 ? chunk.OffsetOf(chunk.LineCount) : next;

        // Where most lines take the ordinary route, Sylvan splits them faster.
        return chunk.IsComplete && 2 * unusual <= chunk.LineCount;
    }

    /// <summary>Adds lines up to the first that is unusual or has a new label, and returns that one.</summary>
    [MethodImpl(Compile.Hot)]
    private int AddKnown(Lane lane, int first)
    {
        int[] keys = lane.Chunk.Keys;
        Measurement[] values = lane.Chunk.Values;
        Destination?[] destinations = lane.Destinations;
        int lineCount = lane.Chunk.LineCount;
        int at = first * layout.Responses.Length;
        int line = first;
        for (; line < lineCount; line++)
        {
            int key = keys[line];
            if (key < 0 || key >= destinations.Length || destinations[key] is not { } destination)
            {
                break;
            }

            foreach (ResponseData data in destination.Responses)
            {
                data.AddToKnownGroup(destination.Group, values[at]);
                at++;
            }
        }

        rowsRead += line - first;
        binding.CountPlainRows(line - first);
        return line;
    }

    /// <summary>A chunk that is filled again and again, and where the values of each of its keys go.</summary>
    private sealed class Lane(Chunk chunk)
    {
        private Destination?[] destinations = [];

        public Chunk Chunk => chunk;

        public Task Work { get; private set; } = Task.CompletedTask;

        public Destination?[] Destinations => destinations;

        public void Begin(Stream stream, long offset) => Work = Task.Run(() => chunk.Parse(stream, offset));

        /// <summary>False if there was nothing to learn from the line.</summary>
        public bool Learn(int key, Destination? destination)
        {
            if (key == Chunk.Unusual || destination is null)
            {
                return false;
            }

            if (key >= destinations.Length)
            {
                Array.Resize(ref destinations, 2 * key + 1);
            }

            destinations[key] = destination;
            return true;
        }
    }
}
