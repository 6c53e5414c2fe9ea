using System.Runtime.CompilerServices;
using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>Opens a text file or a workbook, whatever its extension says, and streams the rows below its header.</summary>
internal static class TableFile
{
    public static void Read(string path, FileFormat format, ExperimentReader reader, AnalysisContext context) =>
        Open(path, format, context, (source, stream) =>
        {
            TableHead head = ReadHead(source, reader.Request);
            Stream(source, head, reader.Open(head), stream, context);
            return head;
        });

    public static string[] ColumnNames(string path, FileFormat format) =>
        [.. Open(path, format, new AnalysisContext(), (source, _) => ReadHead(source, new DataRequest())).Names.Where(name => name.Length > 0)];

    private static TableHead Open(string path, FileFormat format, AnalysisContext context, Func<IRowSource, Stream, TableHead> read)
    {
        string name = Wording.Quote(Path.GetFileName(path));
        if (!File.Exists(path))
        {
            throw new McpStatsException("FileNotFound", Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }

        try
        {
            // A spreadsheet program may have the file open.
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1);
            if (!stream.CanSeek)
            {
                throw new McpStatsException("UnreadableFile", $"{name} is a pipe or a device. Save it to a file, or pipe its rows in through Import-Csv.");
            }

            var start = new byte[512];
            Array.Resize(ref start, stream.Read(start, 0, start.Length));
            stream.Position = 0;
            using IRowSource source = start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
                ? WorkbookRows.Open(stream, name, format, isZip: start[0] == 0x50, context)
                : OpenText(stream, start, name, format);
            return read(source, stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new McpStatsException("UnreadableFile", $"{name} cannot be read: {fault.Message}", fault);
        }
    }

    private static IRowSource OpenText(Stream stream, byte[] start, string name, FileFormat format)
    {
        if (format.Worksheet is not null)
        {
            throw new McpStatsException("ConflictingParameters", $"{name} is a text file, so -Worksheet has no meaning.");
        }

        TextLines text = new(TextEncodings.Decode(stream, start, format.Encoding), name);
        string[] lines = text.FirstLines();
        char delimiter = format.Delimiter ?? DelimiterGuess.From(lines);
        return delimiter == ' ' ? new AlignedRows(text, lines, name) : new DelimitedRows(text, delimiter, name);
    }

    private static TableHead ReadHead(IRowSource source, DataRequest request)
    {
        List<Row> rows = [];
        for (int width = 0; rows.Count < TableHead.SampleSize(width) && source.Next() is { } row;)
        {
            if (!row.IsBlank && !HeaderFinder.IsRule(row))
            {
                rows.Add(row.Copy());
                width = Math.Max(width, row.Count);
            }
        }

        if (rows.Count == 0)
        {
            throw new McpStatsException("EmptyFile", $"{source.Name} is empty.");
        }

        int header = HeaderFinder.Find(rows, request);
        string[] names = [.. Enumerable.Range(0, rows[header].Count).Select(column => CellText.Clean(rows[header].Text(column)))];
        TableHead head = new(source.Name, names, rows.GetRange(header + 1, rows.Count - header - 1)) { UsesSemicolons = source.Delimiter == ';' };
        foreach (Row row in head.Sample)
        {
            RequireFit(row, head, source);
        }

        return head.Sample.Count > 0 ? head : throw new McpStatsException("EmptyFile", $"{source.Name} has a header but no rows of data.");
    }

    [MethodImpl(Compile.Hot)]
    private static void Stream(IRowSource source, TableHead head, TableBinding binding, Stream stream, AnalysisContext context)
    {
        string stage = $"Reading {source.Name}";
        int width = head.Names.Length, interval = 1 + 200_000 / width, untilReport = interval;
        while (source.Next() is { } row)
        {
            if (row.Count > width)
            {
                RequireFit(row, head, source);
            }

            binding.Add(row);
            if (--untilReport == 0)
            {
                untilReport = interval;
                context.Report(stage, (double)stream.Position / stream.Length);
            }
        }
    }

    /// <summary>A cell too many means that the others may have shifted, as 12,5 does between commas.</summary>
    private static void RequireFit(Row row, TableHead head, IRowSource source)
    {
        if (source.Delimiter is not null && row.HasTextFrom(head.Names.Length))
        {
            throw new McpStatsException(
                "RaggedRow",
                $"There are {row.Count} cells in {head.Place(row)}, but {head.Names.Length} in the header. Quote any cell that holds the delimiter, as a decimal comma may, or give -Delimiter.");
        }
    }
}
