using System.Text.RegularExpressions;
using ExcelDataReader;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Workbooks;

/// <summary>
/// The sheet that ExcelDataReader stands on, with its percentages, merged cells and hidden rows marked.
/// </summary>
internal sealed class SheetRows : IRowSource
{
    public const int MaxRows = 1 << 20;

    private const int MaxColumns = 1 << 14;

    /// <summary>The parts of a number format in which a percent sign is only text, and multiplies nothing.</summary>
    private static readonly Regex Literals = new("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");

    private readonly IExcelDataReader excel;
    private readonly Dictionary<(int Row, int Column), string>? uncalculated;
    private readonly HiddenCells hidden;
    private readonly CancellationToken cancellation;
    private readonly bool[] isSkipped;
    private readonly Dictionary<int, bool> isPercentFormat = [];
    private readonly ILookup<int, CellRange> mergesByRow;
    private readonly Dictionary<int, (int LastRow, MergedCell Cell)> mergedAbove = [];
    private int index = -1;

    /// <param name="package">Null for a workbook in the old format.</param>
    public SheetRows(IExcelDataReader excel, TableOrigin file, WorkbookPackage? package, TableReader reader)
    {
        if (excel.FieldCount > MaxColumns)
        {
            throw new InvalidDataException("The sheet is wider than a spreadsheet can be.");
        }

        this.excel = excel;
        string name = excel.Name ?? "";
        uncalculated = package?.Uncalculated(name) is { Count: > 0 } formulas ? formulas : null;
        hidden = package?.Hidden(name) ?? new HiddenCells();
        cancellation = reader.Context.Cancellation;
        mergesByRow = (excel.MergeCells ?? []).ToLookup(range => range.FromRow);
        int[] columns = [.. Enumerable.Range(0, excel.FieldCount)];
        isSkipped = Array.ConvertAll(columns, column => reader.Request.VisibleOnly && IsHidden(column));
        Origin = new TableOrigin($"{file.Description}, sheet {Wording.Quote(name)}")
        {
            Path = file.Path,
            Sheet = name,
            HiddenColumns = Array.FindAll(columns, column => IsHidden(column) && !isSkipped[column]),
        };
    }

    public TableOrigin Origin { get; }

    public bool HasQuotes => false;

    public bool RowSpansLines => false;

    public Row? Next() => WorkbookFile.Guard(Origin, ReadRow);

    private bool IsHidden(int column) => excel.GetColumnWidth(column) == 0 || hidden.HasColumn(column + 1);

    private Row? ReadRow()
    {
        cancellation.ThrowIfCancellationRequested();
        if (!excel.Read())
        {
            return null;
        }

        index++;
        if (index >= MaxRows)
        {
            throw new InvalidDataException("The sheet is longer than a spreadsheet can be.");
        }

        var cells = new object?[isSkipped.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = isSkipped[column] ? null : Cell(column);
        }

        MarkMergedCells(cells);
        return new ObjectRow(cells, index + 1) { IsHidden = excel.RowHeight == 0 || hidden.HasRow(index + 1) };
    }

    private object? Cell(int column)
    {
        if (uncalculated is not null && uncalculated.TryGetValue((index, column), out string? formula))
        {
            return new UncalculatedCell(formula);
        }

        object? value = excel.GetValue(column);
        if (value is double or int && ShowsPercent(column))
        {
            return new PercentCell(value is int whole ? whole : (double)value);
        }

        return value;
    }

    private bool ShowsPercent(int column)
    {
        int format = excel.GetNumberFormatIndex(column);
        if (!isPercentFormat.TryGetValue(format, out bool isPercent))
        {
            isPercent = Literals.Replace(excel.GetNumberFormatString(column) ?? "", "").Contains('%');
            isPercentFormat.Add(format, isPercent);
        }

        return isPercent;
    }

    private void MarkMergedCells(object?[] cells)
    {
        foreach (KeyValuePair<int, (int LastRow, MergedCell Cell)> merge in mergedAbove)
        {
            if (index <= merge.Value.LastRow)
            {
                cells[merge.Key] ??= merge.Value.Cell;
            }
        }

        foreach (CellRange range in mergesByRow[index])
        {
            if (cells.ElementAtOrDefault(range.FromColumn) is { } value and not UncalculatedCell)
            {
                mergedAbove[range.FromColumn] = (range.ToRow, new MergedCell(value));
            }
        }
    }
}
