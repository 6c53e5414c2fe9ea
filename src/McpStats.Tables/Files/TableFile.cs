using McpStats.Tables.Binding;
using McpStats.Tables.Cells;
using McpStats.Tables.Files.Chunks;
using McpStats.Tables.Files.Text;
using McpStats.Tables.Files.Workbooks;

namespace McpStats.Tables.Files;

/// <summary>Opens a text file or a workbook, whatever its extension says, and gives its tables to a reader.</summary>
internal static class TableFile
{
    /// <summary>Enough to tell the kind of file and the encoding.</summary>
    private const int StartLength = 512;

    public static void Read(string path, FileFormat format, TableReader reader, AnalysisContext context)
    {
        Open(path, format, reader, (source, stream) =>
        {
            TableBinding binding = reader.Open(HeadReader.Read(source, reader.Request, out bool hasMoreRows));
            if (hasMoreRows)
            {
                ReadBody(source, new TableBody(binding, stream, context), format);
            }

            binding.Close();
        });
    }

    /// <summary>The headings of the tables that would be read.</summary>
    public static string[] ColumnNames(string path, FileFormat format, DataRequest request)
    {
        List<string> names = [];
        ExperimentReader idle = new(request, new AnalysisContext());
        Open(path, format, idle, (source, _) => names.AddRange(HeadReader.Read(source, request, out bool _).Names));
        return [.. names.Where(name => name.Length > 0).Distinct()];
    }

    private static void ReadBody(IRowSource source, TableBody body, FileFormat format)
    {
        if (source is DelimitedRows text && ChunkReader.TryStart(text, body, format.ChunkSize) is { } chunks)
        {
            using DelimitedRows? rest = chunks.ReadWhilePlain();
            if (rest is not null)
            {
                body.ReadAll(rest);
            }
        }
        else
        {
            body.ReadAll(source);
        }
    }

    private static void Open(string path, FileFormat format, TableReader reader, Action<IRowSource, Stream> read)
    {
        if (!File.Exists(path))
        {
            string cause = Directory.Exists(path)
                ? $"'{path}' is a folder, not a file."
                : $"There is no file '{path}'.";
            throw new McpStatsException("FileNotFound", cause) { Target = path };
        }

        TableOrigin file = new(Wording.Quote(Path.GetFileName(path))) { Path = path };
        try
        {
            // A spreadsheet program may have the file open.
            const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 1);
            byte[] start = Start(stream, file);
            if (WorkbookPackage.IsZip(start) || start is [0xD0, 0xCF, 0x11, 0xE0, ..])
            {
                ReadSheets(stream, start, file, format, reader, read);
            }
            else
            {
                IRowSource source = TextFile.Open(stream, start, file, format, reader);
                using (source as IDisposable)
                {
                    read(source, stream);
                }
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string cause = $"{file.Description} cannot be read: {fault.Message}";
            throw new McpStatsException("UnreadableFile", cause, fault) { Target = path };
        }
    }

    /// <summary>Apart from <see cref="Open"/>, so that a text file does not load the library for workbooks.</summary>
    private static void ReadSheets(
        Stream stream, byte[] start, TableOrigin file, FileFormat format, TableReader reader,
        Action<IRowSource, Stream> read)
    {
        using var workbook = WorkbookFile.Open(stream, WorkbookPackage.IsZip(start), file, format, reader);
        foreach (IRowSource sheet in workbook.Sheets(format.Worksheet))
        {
            read(sheet, stream);
        }
    }

    private static byte[] Start(FileStream stream, TableOrigin file)
    {
        if (!stream.CanSeek)
        {
            throw new McpStatsException(
                "UnreadableFile",
                $"{file.Description} is a pipe or a device.",
                "Save it to a file, or pipe its rows in through Import-Csv.")
            {
                Target = file.Target,
            };
        }

        var start = new byte[StartLength];
        Array.Resize(ref start, stream.Read(start, 0, start.Length));
        stream.Position = 0;
        return start;
    }
}
