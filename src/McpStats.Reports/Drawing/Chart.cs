using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace McpStats.Reports.Drawing;

/// <summary>A pair of axes in a figure, and the marks on them, which OxyPlot draws in the order given.</summary>
internal class Chart
{
    /// <summary>Beside the tick labels of a vertical axis, for its title of up to two lines.</summary>
    public const double TitleRoom = 44;

    private const double TickRoom = 24;
    private const double TopRoom = 6;

    /// <summary>A chart that is squeezed to fit a height keeps this much, in which two ticks fit.</summary>
    private const double LeastHeight = 70;

    private readonly PlotModel model = new()
    {
        PlotMargins = new OxyThickness(0),
        Padding = new OxyThickness(0),
        PlotAreaBorderThickness = new OxyThickness(0),
    };

    /// <summary>Takes the room for the chart. A scale without a title has no visible axis.</summary>
    /// <param name="titleLeft">Where the title of the vertical axis starts.</param>
    public Chart(
        Figure figure, double left, double right, double height, Scale x, Scale y, double titleLeft = Figure.Left)
    {
        Canvas = figure.Canvas;
        X = x;
        Y = y;
        Area = new OxyRect(left, figure.Take(height + TopRoom) + TopRoom, right - left, height);
        model.Axes.Add(x.ToAxis(AxisPosition.Bottom, Area.Width));
        model.Axes.Add(y.ToAxis(AxisPosition.Left, Area.Height));
        if (x.Title.Length > 0)
        {
            figure.Take(TickRoom);
            WriteXTitle(figure, x.Title);
        }

        if ((figure.Options.YAxisTitle ?? y.Title) is { Length: > 0 } title)
        {
            List<string> lines = Theme.Label.Ruler.Wrap(title, height + 2 * TickRoom, maxLines: 2);
            for (int line = 0; line < lines.Count; line++)
            {
                double middle = titleLeft + TitleRoom - 20 - (lines.Count - 1 - line) * Theme.Label.LineHeight;
                Canvas.Write(
                    middle, Area.Center.Y, lines[line], Theme.Label, HorizontalAlignment.Center, rotation: -90);
            }
        }
    }

    public OxyRect Area { get; }

    public Scale X { get; }

    public Scale Y { get; }

    protected SvgCanvas Canvas { get; }

    /// <summary>Where a chart starts whose vertical axis is visible.</summary>
    public static double LeftOf(Scale y) => Figure.Left + TitleRoom + y.LabelWidth;

    /// <summary>The height of a chart without rows, as the figure stretches it.</summary>
    public static double HeightIn(Figure figure, double natural) => figure.ChartHeight(natural, LeastHeight);

    /// <summary>A chart as wide as the figure.</summary>
    public static Chart Across(Figure figure, double height, Scale x, Scale y)
    {
        double left = Math.Max(LeftOf(y), Figure.Left + x.LabelWidth / 2);
        double right = Math.Max(figure.Right - x.LabelWidth / 2, left + x.LeastLength);
        figure.WidenTo(right + x.LabelWidth / 2);
        return new Chart(figure, left, right, HeightIn(figure, height), x, y);
    }

    /// <summary>
    /// Writes the title of the horizontal axis below whatever has been drawn, unless the user gave another.
    /// </summary>
    public void WriteXTitle(Figure figure, string title)
    {
        // A long title may reach beyond the chart, but not beyond the figure.
        double reach = Math.Min(Area.Center.X - Figure.Left, Math.Max(figure.Right, Area.Right) - Area.Center.X);
        List<string> lines = Theme.Label.Ruler.Wrap(figure.Options.XAxisTitle ?? title, 2 * reach, maxLines: 3);
        double room = lines.Count * Theme.Label.LineHeight;
        Canvas.Write(Area.Center.X, figure.Take(room + 8) + room / 2, lines, Theme.Label, HorizontalAlignment.Center);
    }

    public double PixelX(double x) => Area.Left + Area.Width * (x - X.Minimum) / (X.Maximum - X.Minimum);

    public double PixelY(double y) => Area.Top + Area.Height * (Y.Maximum - y) / (Y.Maximum - Y.Minimum);

    public void Line(
        IEnumerable<(double X, double Y)> points,
        OxyColor colour,
        double thickness = 1.5,
        LineStyle dashes = LineStyle.Solid)
    {
        LineSeries line = new()
        {
            Color = colour,
            StrokeThickness = thickness,
            LineStyle = dashes,
            MinimumSegmentLength = 0,
        };
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(line);
    }

    /// <summary>Tints the area between a curve and zero.</summary>
    public void Shade(IEnumerable<(double X, double Y)> points, OxyColor colour)
    {
        AreaSeries area = new()
        {
            Color = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(36, colour),
            MinimumSegmentLength = 0,
        };
        area.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(area);
    }

    /// <summary>A level bar from zero.</summary>
    public void Bar(double length, double y, double height, OxyColor colour)
    {
        RectangleBarSeries bars = new() { FillColor = colour, StrokeThickness = 0, LabelFormatString = null };
        bars.Items.Add(new RectangleBarItem(0, y - height / 2, length, y + height / 2));
        model.Series.Add(bars);
    }

    /// <param name="fill">The pen's colour, unless given.</param>
    public void Markers(
        IEnumerable<(double X, double Y)> points, Pen pen, OxyColor? fill = null, double magnification = 1)
    {
        ScatterSeries markers = new()
        {
            MarkerType = pen.Marker,
            MarkerOutline = pen.Outline,
            MarkerSize = magnification * pen.MarkerSize,
            MarkerFill = fill ?? pen.Colour,
            MarkerStroke = pen.Colour,
            MarkerStrokeThickness = Pen.MarkerStroke * magnification,
        };
        markers.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(markers);
    }

    public void Draw()
    {
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(Canvas, Area);

        // OxyPlot would paint a fault into the picture.
        if (model.GetLastPlotException() is { } fault)
        {
            throw new McpStatsException("PlotFailed", $"These values cannot be drawn: {fault.Message}", fault);
        }
    }
}
