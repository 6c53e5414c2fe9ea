using System.Globalization;
using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>
/// A row of .NET values, as from a workbook or the pipeline. A list of values is an array of objects.
/// </summary>
internal sealed class ObjectRow(object?[] cells, long position) : Row
{
    public override long Position => position;

    public override int Count => cells.Length;

    public static string TextOf(object? cell) => cell switch
    {
        null => "",
        string text => text,
        _ => Format(cell),
    };

    /// <summary>A row for each item of the list in a cell. Each is valid until the next is taken.</summary>
    public static IEnumerable<Row> ItemsOf(Row row, int column)
    {
        var cells = new object?[column + 1];
        ObjectRow itemRow = new(cells, row.Position);
        foreach (object? item in (object?[])row.Typed(column)!)
        {
            cells[column] = item ?? "NA";
            yield return itemRow;
        }
    }

    [MethodImpl(Compile.Hot)]
    public override ReadOnlySpan<char> Text(int column) => TextOf(At(column)).AsSpan();

    [MethodImpl(Compile.Hot)]
    public override object? Typed(int column) => At(column) is string ? null : At(column);

    public override Row Keep() => this;

    private static string Format(object cell) => cell switch
    {
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        DateTime time => time.ToString(FormatOf(time), CultureInfo.InvariantCulture),
        IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
        object?[] items => string.Join(" ", items.Select(TextOf)),
        _ => cell.ToString() ?? "",
    };

    private static string FormatOf(DateTime time)
    {
        // A workbook holds a time of day as one on its day zero.
        if (time is { Year: 1899, Month: 12, Day: >= 30 })
        {
            return "HH:mm:ss.FFFFFFF";
        }

        return time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFFFFFF";
    }

    private object? At(int column) => column < cells.Length ? cells[column] : null;
}
