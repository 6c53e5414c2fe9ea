using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Text;

/// <summary>Opens a text file as rows, once its encoding and delimiter are known.</summary>
internal static class TextFile
{
    public static IRowSource Open(Stream stream, byte[] start, TableOrigin file, FileFormat format, TableReader reader)
    {
        if (format.Worksheet is not null || reader.Request.VisibleOnly)
        {
            throw OnlyForWorkbooks(reader.Request.VisibleOnly ? "VisibleOnly" : "Worksheet", file);
        }

        TextLines text = new(TextEncodings.Decode(stream, start, format.Encoding), file);
        if (ProblemWith(text.FirstBlock) is { } problem)
        {
            throw new McpStatsException("NotATable", file.Description + problem) { Target = file.Target };
        }

        bool isWestern = text.Encoding.DecoderFallback is WesternFallback { WasUsed: true };
        if (isWestern)
        {
            WarnOfGarbledText(text, file, reader.Context);
        }

        string[] lines = text.FirstLines();
        char delimiter = format.Delimiter ?? DelimiterGuess.From(lines, reader.Request.DecimalMark);
        if (delimiter is '"' or '\r' or '\n' or '\0' or > '~' || char.IsLetterOrDigit(delimiter))
        {
            throw InvalidDelimiter(delimiter, file);
        }

        TableOrigin origin = new(file.Description)
        {
            Path = file.Path,
            Delimiter = delimiter,
            Encoding = isWestern ? "windows-1252" : text.Encoding.WebName,
        };
        bool isShortAndPlain = text.IsOneBlock && !text.HasQuotes && text.FirstBlock is not [.., '\0'];
        return isShortAndPlain && delimiter != ' ' ? new ShortText(lines, origin) : Streamed(text, lines, origin);
    }

    private static IRowSource Streamed(TextLines text, string[] firstLines, TableOrigin origin) =>
        origin.Delimiter == ' ' ? new AlignedRows(text, firstLines, origin) : new DelimitedRows(text, origin);

    private static void WarnOfGarbledText(TextLines text, TableOrigin file, AnalysisContext context)
    {
        if (WesternFallback.FindGarbled(text.FirstBlock) is { } garbled)
        {
            context.Warn(
                "GarbledText",
                $"{file.Description} is not UTF-8, and as Windows-1252 it has text such as {Wording.Quote(garbled)}.",
                "Give its -Encoding, such as windows-1251, shift_jis or gb2312.");
        }
    }

    private static McpStatsException OnlyForWorkbooks(string parameter, TableOrigin file) =>
        new("ConflictingParameters", $"{file.Description} is a text file, so -{parameter} has no meaning.")
        {
            Target = parameter,
        };

    private static McpStatsException InvalidDelimiter(char delimiter, TableOrigin file) => new(
        "InvalidDelimiter",
        $"{Wording.Quote(delimiter.ToString())} cannot be the delimiter of {file.Description}.",
        "It must be an ASCII character other than a letter, a digit, a quote or a line end.")
    {
        Target = delimiter,
    };

    private static string? ProblemWith(ReadOnlySpan<char> start)
    {
        if (start.TrimEnd('\0').IndexOf('\0') >= 0)
        {
            return " is neither text nor a workbook. If it is text in an unusual encoding, give -Encoding.";
        }

        ReadOnlySpan<char> text = start.TrimStart();
        if (text is ['{' or '[', ..] && text.Slice(1).TrimStart() is ['"' or '{' or '[', ..])
        {
            return " is JSON. Read it with Get-Content and ConvertFrom-Json, and pipe in its rows.";
        }

        if (text is ['<', '?' or '!' or 'h' or 'H' or 'O' or 't' or 'T', ..] && text.IndexOf("</".AsSpan()) > 0)
        {
            return " is HTML or XML. Open it in a spreadsheet program and save it as xlsx or CSV, "
                + "or pipe in the rows of Import-Clixml.";
        }

        return null;
    }
}
