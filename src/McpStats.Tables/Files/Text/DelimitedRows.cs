using System.Runtime.CompilerServices;
using McpStats.Tables.Cells;
using Sylvan.Data.Csv;

namespace McpStats.Tables.Files.Text;

/// <summary>Delimited text, through Sylvan. It is its own current row, so that reading one allocates nothing.</summary>
/// <param name="rowsBefore">The rows of the file that come before this text.</param>
internal sealed class DelimitedRows(TextLines text, TableOrigin origin, long rowsBefore = 0)
    : Row, IRowSource, IDisposable
{
    private CsvDataReader? csv;
    private long position = rowsBefore;
    private int count;

    public TableOrigin Origin => origin;

    public TextLines Lines => text;

    public bool HasQuotes => text.HasQuotes;

    public bool RowSpansLines { [MethodImpl(Compile.Hot)] get; private set; }

    /// <summary>Whether each row so far was one line.</summary>
    public bool RowsAreLines { get; private set; } = true;

    public override long Position => position;

    public override int Count { [MethodImpl(Compile.Hot)] get => count; }

    [MethodImpl(Compile.Hot)]
    public Row? Next()
    {
        position++;
        try
        {
            csv ??= Open();
            if (!csv.Read())
            {
                return null;
            }
        }
        catch (CsvFormatException fault)
        {
            throw Malformed(fault);
        }

        count = csv.RowFieldCount;
        RowSpansLines = text.HasQuotes && HasLineBreak();
        RowsAreLines &= !RowSpansLines;
        return this;
    }

    [MethodImpl(Compile.Hot)]
    public override ReadOnlySpan<char> Text(int column)
    {
#if NET
        return column < count ? csv!.GetFieldSpan(column) : default;
#else
        return column < count ? csv!.GetString(column).AsSpan() : default;
#endif
    }

    public void Dispose()
    {
        csv?.Dispose();
        text.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasLineBreak()
    {
#if NET
        return csv!.GetRawRecordSpan() is [.. var allButLast, _] && allButLast.Contains('\n');
#else
        return Enumerable.Range(0, count).Any(column => Text(column).IndexOf('\n') >= 0);
#endif
    }

    private McpStatsException Malformed(Exception fault) => new(
        "MalformedQuotes",
        $"A quoted cell in row {position} of {origin.Description} is never closed, or has text after its closing "
        + "quote. Remove any stray quotes or ditto marks there.",
        fault)
    {
        Target = origin.Target,
    };

    private CsvDataReader Open() => CsvDataReader.Create(text, new CsvDataReaderOptions
    {
        HasHeaders = false,
        Delimiter = origin.Delimiter,

        // A label may start with #, so no line is a comment.
        Comment = '\0',
        BufferSize = 1 << 15,
        MaxBufferSize = 2 * TextLines.MaxLineLength,
    });
}
