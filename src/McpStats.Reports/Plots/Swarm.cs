using McpStats.Reports.Drawing;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>
/// The observations in the rows of a chart. Points that would hide each other are spread across their row.
/// </summary>
internal sealed class Swarm
{
    /// <summary>Beyond these, points only add to the size of the file.</summary>
    private const int MostInChart = 6000;

    private const int MostInRow = 400;
    private const int LeastInRow = 20;

    /// <summary>In pixels. Points that are nearer than this count as hiding each other.</summary>
    private const double PointSpacing = 4;

    private readonly double[][] rows;

    public Swarm(IReadOnlyList<IEnumerable<double>> values, CancellationToken cancellation)
    {
        int most = Math.Clamp(MostInChart / values.Count, LeastInRow, MostInRow);
        double[][] sorted = [.. values.Select(row => Sorted(row, cancellation))];
        rows = Array.ConvertAll(sorted, row => Thinned(row, most));
        Reach = rows.Length > RowChart.ManyRows ? 4 : 8;
        if (Array.Exists(sorted, row => row.Length > most))
        {
            Note = $"A group of more than {most} values is shown by {most} of them, evenly spaced in "
                + $"rank from its least to its greatest.";
        }
    }

    /// <summary>How far a point may stand from the middle of its row, in pixels.</summary>
    public double Reach { get; }

    public double RowHeight => 2 * Reach + 6;

    public IEnumerable<double> Values => rows.SelectMany(row => row);

    /// <summary>What was left out; null if nothing was.</summary>
    public string? Note { get; }

    /// <summary>At most so many of the items, evenly spaced from the first to the last.</summary>
    public static T[] Thinned<T>(T[] items, int most) => items.Length <= most
        ? items
        : [.. Enumerable.Range(0, most).Select(index => items[(long)index * (items.Length - 1) / (most - 1)])];

    public void Draw(RowChart chart, int row, Pen pen)
    {
        bool isCrowded = rows.Length > RowChart.ManyRows || rows[row].Length > 50;
        chart.Markers(
            Stacked(rows[row], chart, chart.Middle(row)),
            pen,
            OxyColor.FromAColor(90, pen.Colour),
            isCrowded ? 0.6 : 0.8);
    }

    private static double[] Sorted(IEnumerable<double> values, CancellationToken cancellation)
    {
        double[] sorted = [.. values];
        Sorting.Sort(sorted, cancellation);
        return sorted;
    }

    /// <summary>No value is moved along the axis.</summary>
    private IEnumerable<(double X, double Y)> Stacked(double[] sorted, Chart chart, double middle)
    {
        double near = PointSpacing * (chart.X.Maximum - chart.X.Minimum) / chart.Area.Width;
        int start = 0;
        while (start < sorted.Length)
        {
            int count = sorted.Skip(start).TakeWhile(value => value - sorted[start] <= near).Count();
            double spacing = Math.Min(1.5 * PointSpacing, 2 * Reach / Math.Max(1, count - 1));
            for (int i = 0; i < count; i++)
            {
                // Alternate sides, or a run of close values would draw a slope.
                int place = i % 2 == 0 ? i / 2 : count - 1 - i / 2;
                yield return (sorted[start + i], middle + spacing * (place - (count - 1) / 2.0));
            }

            start += count;
        }
    }
}
