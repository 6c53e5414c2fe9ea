using System.Runtime.CompilerServices;
using McpStats.Tables.Cells;
using Sylvan.Data.Csv;

namespace McpStats.Tables.Files;

/// <summary>Delimited text, through Sylvan. It is its own current row, so that reading one allocates nothing.</summary>
internal sealed class DelimitedRows(TextReader text, char delimiter, string name) : Row, IRowSource
{
    private CsvDataReader? csv;
    private long position;
    private int count;

    public string Name => name;

    public char? Delimiter => delimiter;

    public override long Position => position;

    public override int Count => count;

    [MethodImpl(Compile.Hot)]
    public Row? Next()
    {
        position++;
        try
        {
            if (!(csv ??= Open()).Read())
            {
                return null;
            }
        }
        catch (CsvFormatException fault)
        {
            throw new McpStatsException("MalformedQuotes", $"A quoted cell in row {position} of {name} is never closed, or has text after its closing quote.", fault);
        }

        count = csv.RowFieldCount;
        return this;
    }

    [MethodImpl(Compile.Hot)]
    public override ReadOnlySpan<char> Text(int column) => column >= count ? default :
#if NET
        csv!.GetFieldSpan(column);
#else
        csv!.GetString(column).AsSpan();
#endif

    public void Dispose()
    {
        csv?.Dispose();
        text.Dispose();
    }

    private CsvDataReader Open() => delimiter is '"' or '\r' or '\n' or '\0' or > '~' || char.IsLetterOrDigit(delimiter)
        ? throw new McpStatsException("InvalidDelimiter", $"{Wording.Quote(delimiter.ToString())} cannot be the delimiter of {name}: it must be an ASCII character other than a letter, a digit, a quote or a line end.")
        : CsvDataReader.Create(text, new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,

            // A label may start with #, so no line is a comment.
            Comment = '\0',
            BufferSize = 1 << 15,
            MaxBufferSize = 2 * TextLines.MaxLineLength,
        });
}
