using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>The numbers in the first rows of a wide table, with null for a cell that holds none.</summary>
internal sealed class WideSample
{
    /// <summary>A number further than this many ranges from a column's mean is not one of its values.</summary>
    public const double RangesApart = 5;

    public WideSample(TableHead head, int[] columns, List<Row> rows)
    {
        Head = head;
        Columns = columns;
        Rows = rows;
        Names = Array.ConvertAll(columns, column => head.Names[column]);
        ByRow = [.. rows.Select(row => Array.ConvertAll(columns, column => ValueAt(row, column)))];
        ByColumn = [.. columns.Select((_, index) => Array.ConvertAll(ByRow, row => row[index]))];
    }

    public TableHead Head { get; }

    /// <summary>The places in the table of the columns that are read as values.</summary>
    public int[] Columns { get; }

    public string[] Names { get; }

    public List<Row> Rows { get; }

    public double?[][] ByRow { get; }

    public double?[][] ByColumn { get; }

    public static double[] Present(IEnumerable<double?> values) => [.. values.OfType<double>()];

    public static double Range(double[] values) => values.Max() - values.Min();

    public static double? Distance(double? value, double[] others) =>
        value is { } present ? Math.Abs(present - others.Average()) : null;

    public static bool IsOutside(double? value, double[] others) =>
        others.Length > 0 && (value < others.Min() || value > others.Max());

    private double? ValueAt(Row row, int column)
    {
        NumberText text = CellValue.Read(row, column);
        double? value = text.With(Head.Profile(column).DecimalMark ?? '.')?.Value;
        return value is { } number && Head.Missing.Include(number) ? null : value;
    }
}
