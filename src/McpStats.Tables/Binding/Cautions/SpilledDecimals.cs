using System.Runtime.CompilerServices;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Between commas, 395,5 is two cells. If the next column is spare, the row still fits the header.</summary>
internal sealed class SpilledDecimals(List<NumberColumn> watched, AnalysisContext context)
{
    /// <summary>The columns that should hold no digits of their own.</summary>
    public IEnumerable<int> SpareColumns => watched.Select(column => column.Column + 1);

    /// <summary>Null if no column of numbers has a spare one to its right.</summary>
    public static SpilledDecimals? Watch(ColumnFinder finder, DataRequest request, AnalysisContext context)
    {
        TableHead head = finder.Head;
        bool mayBeCommaSeparated = head.Origin.Delimiter == ',' || head.Origin.Path is null;
        if (!mayBeCommaSeparated || request.DecimalMark == '.')
        {
            return null;
        }

        List<NumberColumn> watched = [];
        foreach (NumberColumn column in finder.NumberColumns)
        {
            int next = column.Column + 1;
            bool isNextFree = next < head.Names.Length && (!finder.IsUsed(next) || !head.Profile(next).IsNumeric);
            if (isNextFree && head.Origin != WideBinding.SampleOrigin && IsNextSpare(head, column.Column))
            {
                watched.Add(column);
            }
        }

        return watched.Count == 0 ? null : new SpilledDecimals(watched, context);
    }

    [MethodImpl(Compile.Hot)]
    public void Check(Row row)
    {
        for (int i = watched.Count - 1; i >= 0; i--)
        {
            if (LooksSpilled(row, watched[i].Column))
            {
                Warn(row, watched[i]);
                watched.RemoveAt(i);
            }
        }
    }

    private void Warn(Row row, NumberColumn column)
    {
        string whole = $"{row.Label(column.Column)},{row.Label(column.Column + 1)}";
        context.Warn(
            "SpilledDecimal",
            $"{column.Describe(row)} may be {whole} cut in two at its comma, as the next cell holds only digits.",
            "If so, write it with a decimal point or in quotes. If not, give -Culture en-US.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool LooksSpilled(Row row, int column) =>
        CellText.IsDigits(row.Text(column + 1))
        && row.Typed(column + 1) is null
        && CellText.IsWholeNumber(row.Text(column));

    /// <summary>A column of remarks, or one whose few numbers all stand beside a value that lacks the usual decimals.</summary>
    private static bool IsNextSpare(TableHead head, int column)
    {
        string heading = head.Names[column + 1];
        ColumnProfile next = head.Profile(column + 1);
        if (heading.Length == 0 || CommonNames.IsRemark(heading) || next.IsEmpty)
        {
            return true;
        }

        List<Row> suspects = head.Sample.FindAll(row => LooksSpilled(row, column));
        if (suspects.Count < next.Numbers || 2 * suspects.Count > head.Sample.Count)
        {
            return false;
        }

        int usualWidth = head.Sample.Except(suspects).Max(row => row.Count);
        return head.Profile(column).DecimalMark == '.' || suspects.Exists(row => row.Count > usualWidth);
    }
}
