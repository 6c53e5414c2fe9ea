using System.Runtime.CompilerServices;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>
/// Between commas, 395,5 is two cells, and the rest of its row moves one column to the right. The row still fits the
/// header if its last cell is empty, or if a spare column takes up the surplus.
/// </summary>
internal sealed class SpilledDecimals
{
    private readonly TableHead head;
    private readonly List<NumberColumn> numbers;
    private readonly AnalysisContext context;

    /// <summary>A row with more cells than this has gained one.</summary>
    private readonly int widestRow = int.MaxValue;

    private SpilledDecimals(ColumnFinder finder, AnalysisContext context)
    {
        head = finder.Head;
        numbers = finder.NumberColumns;
        this.context = context;

        // Some programs end every row with a comma.
        if (head.Origin.Path is not null && head.Sample.Exists(row => row.Count <= head.Names.Length))
        {
            widestRow = head.Names.Length;
        }

        SpareColumns = finder.Where(column => !HoldsUsedNumbers(column) && IsSpare(column));

        bool HoldsUsedNumbers(int column) => finder.IsUsed(column) && head.Profile(column).IsNumeric;
    }

    /// <summary>The columns that should hold no numbers of their own.</summary>
    public List<int> SpareColumns { get; }

    /// <summary>Null if the table cannot have been split at a decimal comma.</summary>
    public static SpilledDecimals? Watch(ColumnFinder finder, DataRequest request, AnalysisContext context)
    {
        TableOrigin origin = finder.Head.Origin;
        bool isPiped = origin.Path is null && origin != WideBinding.SampleOrigin;
        bool mayBeCommaSeparated = origin.Delimiter == ',' || isPiped;
        return mayBeCommaSeparated && request.DecimalMark != '.' ? new SpilledDecimals(finder, context) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(Row row)
    {
        if (row.Count > widestRow || SpareColumns.Count > 0)
        {
            Inspect(row);
        }
    }

    private static bool HoldsNumber(Row row, int column) =>
        row.Text(column) is [>= '0' and <= '9', ..] text && row.Typed(column) is null && NumberText.Read(text).IsNumber;

    [MethodImpl(Compile.Hot)]
    private void Inspect(Row row)
    {
        if (row.Count > widestRow)
        {
            WarnOfSpillBefore(row, widestRow);
        }

        foreach (int spare in SpareColumns)
        {
            if (HoldsNumber(row, spare))
            {
                WarnOfSpillBefore(row, spare);
            }
        }
    }

    private void WarnOfSpillBefore(Row row, int end)
    {
        if (CutBefore(row, end) is not { } column)
        {
            return;
        }

        string whole = $"{row.Label(column.Column)},{row.Label(column.Column + 1)}";
        context.Warn(
            "SpilledDecimal",
            $"{column.Describe(row)} may be {whole} cut in two at its comma, as the next cell holds only digits.",
            "If so, write it with a decimal point or in quotes. If not, give -Culture en-US.");
    }

    /// <summary>
    /// The last column before <paramref name="end"/> that has a whole number with only digits after it.
    /// </summary>
    private NumberColumn? CutBefore(Row row, int end) => numbers.FindLast(column =>
        column.Column < end
        && CellText.IsWholeNumber(row.Text(column.Column))
        && CellText.IsDigits(row.Text(column.Column + 1))
        && row.Typed(column.Column + 1) is null);

    private bool IsSpare(int column)
    {
        if (!numbers.Exists(values => values.Column < column))
        {
            return false;
        }

        string heading = head.Names[column];
        bool isForNotes = heading.Length == 0 || CommonNames.IsRemark(heading);
        return isForNotes || head.Profile(column).IsEmpty || HasOnlyStrays(column);
    }

    /// <summary>
    /// Whether a column's few numbers all stand in rows that look cut, and something else is odd about them.
    /// </summary>
    private bool HasOnlyStrays(int column)
    {
        ColumnProfile profile = head.Profile(column);
        List<Row> suspects = head.Sample.FindAll(row => HoldsNumber(row, column) && CutBefore(row, column) is not null);
        if (suspects.Count == 0 || suspects.Count < profile.Numbers || 2 * suspects.Count > head.Sample.Count)
        {
            return false;
        }

        int usualWidth = head.Sample.Except(suspects).Max(row => row.Count);
        bool areWider = suspects.Exists(row => row.Count > usualWidth);
        bool lackUsualDecimals = head.Profile(column - 1).DecimalMark == '.';
        bool standAmongNotes = profile.Texts > 0 && 2 * profile.Filled <= head.Sample.Count;
        return areWider || lackUsualDecimals || standAmongNotes;
    }
}
