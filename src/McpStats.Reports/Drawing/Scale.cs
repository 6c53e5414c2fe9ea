using McpStats.Reports.Text;
using OxyPlot;
using OxyPlot.Axes;

namespace McpStats.Reports.Drawing;

/// <summary>
/// The range of an axis, with ticks whose labels differ and do not touch at any size or shift of the data.
/// </summary>
internal sealed record Scale(double Minimum, double Maximum, string Title)
{
    /// <summary>The share of the range that is left free at each end.</summary>
    private const double EndRoom = 0.04;

    /// <summary>No axis has more ticks than this, which bounds the digits of their labels.</summary>
    private const int MostTicks = 15;

    /// <summary>The ends are then powers of ten, as are the values that are drawn.</summary>
    public bool IsLogarithmic { get; init; }

    public bool HasGrid { get; init; } = true;

    /// <summary>An upper bound, in pixels.</summary>
    public double LabelWidth => Theme.Small.Ruler.Widest([Label(Minimum), Label(Maximum)]);

    /// <summary>The shortest horizontal axis that has two labelled ticks, in pixels.</summary>
    public double LeastLength => 3 * Math.Max(30, LabelWidth);

    /// <summary>Spans the finite values, with a little room at each end.</summary>
    public static Scale Around(IEnumerable<double> values, string title)
    {
        double[] finite = [.. values.Where(value => double.IsFinite(value)).DefaultIfEmpty()];
        double low = finite.Min();
        double high = finite.Max();
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        double room = Math.Max(EndRoom * (high - low), 1e-14 * size);
        if (high - low <= 1e-15 * size)
        {
            // The values are equal but for rounding.
            room = size > 0 ? size / 10 : 1;
        }

        return new Scale(low - room, high + room, title);
    }

    /// <param name="length">In pixels.</param>
    public Axis ToAxis(AxisPosition position, double length)
    {
        LinearAxis axis = IsLogarithmic ? new PowerAxis() : new LinearAxis();
        axis.Position = position;
        axis.IsAxisVisible = Title.Length > 0;
        axis.Minimum = Minimum;
        axis.Maximum = Maximum;
        double leastInterval = position == AxisPosition.Bottom ? Math.Max(length < 200 ? 28 : 44, LabelWidth + 12) : 30;
        axis.IntervalLength = Math.Max(leastInterval, length / MostTicks);
        axis.LabelFormatter = value =>
            axis is PowerAxis powers ? powers.Label(value) : Numerals.ToStep(value, axis.ActualMajorStep);
        axis.FontSize = Theme.Small.Size;
        axis.TextColor = Theme.Ink;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = Theme.Grey;
        axis.TicklineColor = Theme.Grey;
        axis.MajorTickSize = 4;
        axis.MinorTickSize = 0;
        axis.MajorGridlineStyle = HasGrid ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = Theme.Grid;
        return axis;
    }

    /// <summary>As long as any label of a tick near this end.</summary>
    private string Label(double end)
    {
        if (!IsLogarithmic)
        {
            return Numerals.ToStep(end, (Maximum - Minimum) / MostTicks);
        }

        double value = Math.Pow(10, end);
        double range = Math.Pow(10, Maximum) - Math.Pow(10, Minimum);
        return Maximum - Minimum >= 1 ? Numerals.Significant(value, 2) : Numerals.ToStep(value, range / MostTicks);
    }
}
