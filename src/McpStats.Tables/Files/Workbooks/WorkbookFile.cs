using ExcelDataReader;
using McpStats.Tables.Cells;
using McpStats.Tables.Files.Text;

namespace McpStats.Tables.Files.Workbooks;

/// <summary>An xlsx or xls workbook, through ExcelDataReader, and the choice of its sheets.</summary>
internal sealed class WorkbookFile : IDisposable
{
    private readonly IExcelDataReader excel;
    private readonly WorkbookPackage? package;
    private readonly TableOrigin file;
    private readonly TableReader reader;

    private WorkbookFile(IExcelDataReader excel, WorkbookPackage? package, TableOrigin file, TableReader reader)
    {
        this.excel = excel;
        this.package = package;
        this.file = file;
        this.reader = reader;
    }

    public static WorkbookFile Open(Stream stream, bool isZip, TableOrigin file, FileFormat format, TableReader reader)
    {
        if (format.Delimiter is not null || format.Encoding is not null)
        {
            string cause = $"{file.Description} is a workbook, so -Delimiter and -Encoding have no meaning.";
            throw new McpStatsException("ConflictingParameters", cause)
            {
                Target = format.Delimiter is null ? "Encoding" : "Delimiter",
            };
        }

        TextEncodings.RegisterCodePages();
        return Guard(file, () =>
        {
            WorkbookPackage.RequireModestSize(stream.Length, file);
            WorkbookPackage? package = isZip ? new WorkbookPackage(file, reader.Context.Cancellation) : null;
            ExcelReaderConfiguration settings = new() { LeaveOpen = true };
            Stream stoppable = new BufferedStream(new StoppableStream(stream, reader.Context.Cancellation));
            return new WorkbookFile(ExcelReaderFactory.CreateReader(stoppable, settings), package, file, reader);
        });
    }

    /// <summary>
    /// ExcelDataReader reports damage by whatever exception it runs into, so here every kind is caught.
    /// </summary>
    public static T Guard<T>(TableOrigin origin, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (McpStatsException or OperationCanceledException))
        {
            string cause = fault.GetType().Name == "InvalidPasswordException"
                ? "it is protected by a password"
                : "it is damaged, or is not an Excel workbook";
            string message = $"{origin.Description} cannot be read: {cause}. Save it again as xlsx or CSV.";
            throw new McpStatsException("UnreadableWorkbook", message, fault) { Target = origin.Target };
        }
    }

    /// <summary>Each is valid until the next is taken.</summary>
    /// <param name="wanted">A name, number or wildcard; null for the first visible sheet that holds anything.</param>
    public IEnumerable<IRowSource> Sheets(string? wanted)
    {
        List<Sheet> all = Guard(file, Survey);
        List<Sheet> chosen = wanted is null ? [First(all)] : Named(all, wanted);
        excel.Reset();
        foreach (Sheet sheet in all.Take(chosen[chosen.Count - 1].Number))
        {
            if (chosen.Contains(sheet))
            {
                yield return Guard(file, () => new SheetRows(excel, file, package, reader));
            }

            if (sheet != chosen[chosen.Count - 1])
            {
                Guard(file, excel.NextResult);
            }
        }
    }

    public void Dispose()
    {
        excel.Dispose();
        package?.Dispose();
    }

    private List<Sheet> Survey()
    {
        List<Sheet> sheets = [];
        do
        {
            bool isVisible = excel.VisibleState is null or "visible";
            sheets.Add(new Sheet(sheets.Count + 1, excel.Name ?? "", isVisible, HasValue()));
        }
        while (excel.NextResult());

        return sheets;
    }

    /// <summary>A sheet can have cells that are only formatted.</summary>
    private bool HasValue()
    {
        for (int row = 0; row < SheetRows.MaxRows && excel.FieldCount > 0 && excel.Read(); row++)
        {
            reader.Context.Cancellation.ThrowIfCancellationRequested();
            IEnumerable<object?> cells = Enumerable.Range(0, excel.FieldCount).Select(excel.GetValue);
            if (cells.Any(cell => !string.IsNullOrWhiteSpace(ObjectRow.TextOf(cell))))
            {
                return true;
            }
        }

        return false;
    }

    private Sheet First(List<Sheet> all)
    {
        List<Sheet> filled = all.FindAll(sheet => sheet.IsVisible && sheet.HasValue);
        if (filled.Count > 1)
        {
            reader.Context.Warn(
                "OtherWorksheets",
                $"Read the sheet {Wording.Quote(filled[0].Name)} of {file.Description}, "
                + $"and not {Names(filled.Skip(1))}.",
                "Choose one with -Worksheet, or pool them all with -Worksheet *.");
        }

        return filled.FirstOrDefault() ?? all[0];
    }

    private List<Sheet> Named(List<Sheet> all, string wanted)
    {
        Sheet? single = all.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (single is null && int.TryParse(wanted, out int number))
        {
            single = all.Find(sheet => sheet.Number == number);
        }

        List<Sheet> chosen = single is null ? Matching(all, wanted) : [single];
        if (chosen.Count == 0)
        {
            string cause = $"There is no sheet {Wording.Quote(wanted)} with data in {file.Description}. "
                + $"The sheets are {Names(all)}.";
            throw new McpStatsException("UnknownWorksheet", cause) { Target = wanted };
        }

        return chosen;
    }

    private List<Sheet> Matching(List<Sheet> all, string pattern)
    {
        if (reader.Request.Wildcard(pattern) is not { } isMatch)
        {
            return [];
        }

        List<Sheet> matches = all.FindAll(sheet => sheet.HasValue && isMatch(sheet.Name));
        matches.RemoveAll(sheet => reader.Exclusions?.LeaveOut(sheet.Name, "'SheetName'") is true);
        if (!reader.Request.VisibleOnly && matches.FindAll(sheet => !sheet.IsVisible) is [_, ..] hidden)
        {
            reader.Context.Warn(
                "HiddenSheets",
                $"Read {Wording.Count(hidden.Count, "hidden sheet")} of {file.Description}: {Names(hidden)}.",
                "Give -VisibleOnly to leave out what is hidden.");
        }

        return matches.FindAll(sheet => sheet.IsVisible || !reader.Request.VisibleOnly);
    }

    private static string Names(IEnumerable<Sheet> sheets) => Wording.Names(sheets.Select(sheet => sheet.Name));

    private sealed record Sheet(int Number, string Name, bool IsVisible, bool HasValue);
}
