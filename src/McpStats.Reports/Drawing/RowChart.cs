using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Drawing;

/// <summary>A column of text to the right of the rows.</summary>
internal sealed record SideColumn(
    string Heading, IReadOnlyList<string> Cells, HorizontalAlignment Alignment = HorizontalAlignment.Right);

/// <summary>
/// A chart with a labelled row for each thing, so that no label is tilted. Its vertical unit is the pixel.
/// </summary>
internal sealed class RowChart : Chart
{
    /// <summary>More rows than this are set closer and smaller.</summary>
    public const int ManyRows = 24;

    /// <summary>These two are on a figure as wide as a page, and scale with its width.</summary>
    private const double PageLabelWidth = 250;

    private const double LeastPageWidth = 200;

    private const double ColumnGap = 16;

    private readonly double[] middles;

    private RowChart(Figure figure, double left, double right, double[] heights, Scale x)
        : base(figure, left, right, heights.Sum(), x, new Scale(-heights.Sum(), 0, ""))
    {
        middles = new double[heights.Length];
        double depth = 0;
        for (int row = 0; row < heights.Length; row++)
        {
            middles[row] = -depth - heights[row] / 2;
            depth += heights[row];
        }
    }

    public static Font FontFor(int rowCount) => rowCount > ManyRows ? Theme.Small : Theme.Label;

    /// <summary>
    /// The most room for labels. A narrow figure has less than its share, as its side columns do not shrink.
    /// </summary>
    public static double LabelWidth(Figure figure) =>
        PageLabelWidth * figure.RelativeWidth * Math.Min(1, Math.Sqrt(figure.RelativeWidth));

    /// <summary>The lines of each label. In a narrow figure, labels take more room rather than break a word.</summary>
    public static List<List<string>> Wrap(Figure figure, IReadOnlyList<string> labels)
    {
        Ruler ruler = FontFor(labels.Count).Ruler;
        double widestWord = ruler.Widest(labels.SelectMany(label => label.Split(' '))) + 1;
        double width = Math.Clamp(widestWord, LabelWidth(figure), PageLabelWidth * figure.RelativeWidth);
        return [.. labels.Select(label => ruler.Wrap(label, width, maxLines: 3))];
    }

    /// <param name="labels">The lines of each row's label.</param>
    /// <param name="markHeight">The room that a row's marks need.</param>
    public static RowChart Create(
        Figure figure, IReadOnlyList<List<string>> labels, Scale x, double markHeight, params SideColumn[] columns)
    {
        Font font = FontFor(labels.Count);
        double[] heights = Heights(figure, labels, markHeight);
        double[] widths = [.. columns.Select(column => WidthOf(column, font))];
        double start = Figure.Left + (figure.Options.YAxisTitle is null ? 0 : TitleRoom);
        double labelEdge = start + 4 + font.Ruler.Widest(labels.SelectMany(lines => lines));
        double left = Math.Max(labelEdge + 10, Figure.Left + x.LabelWidth / 2);
        double side = Math.Max(widths.Sum(width => width + ColumnGap) + 4, x.LabelWidth / 2);
        double leastWidth = Math.Max(LeastPageWidth * Math.Min(1, figure.RelativeWidth), x.LeastLength);
        double right = Math.Max(figure.Right - side, left + leastWidth);
        figure.WidenTo(right + side);
        figure.Take(columns.Length > 0 ? 14 : 0);

        RowChart chart = new(figure, left, right, heights, x);
        double bandWidth = right + (columns.Length > 0 ? side : 0) - start;
        for (int row = 0; row < labels.Count; row++)
        {
            double y = chart.Area.Top - chart.Middle(row);
            if (row % 2 == 0)
            {
                figure.Canvas.Box(new OxyRect(start, y - heights[row] / 2, bandWidth, heights[row]), Theme.Band);
            }

            figure.Canvas.Write(labelEdge, y, labels[row], font, HorizontalAlignment.Right);
        }

        double edge = right;
        for (int column = 0; column < columns.Length; column++)
        {
            edge += ColumnGap + widths[column];
            bool isRight = columns[column].Alignment == HorizontalAlignment.Right;
            chart.WriteColumn(columns[column], isRight ? edge : edge - widths[column], font);
        }

        return chart;
    }

    public double Middle(int row) => middles[row];

    /// <summary>A line through all rows, as at zero.</summary>
    public void Rule(double x, LineStyle dashes = LineStyle.Dash) =>
        Line([(x, Y.Minimum), (x, Y.Maximum)], Theme.Grey, 1, dashes);

    /// <summary>
    /// An interval with a cap at each limit. An infinite limit runs to the edge, and ends in an arrow.
    /// </summary>
    public void Interval(double lower, double upper, double y, OxyColor colour)
    {
        double from = Math.Max(lower, X.Minimum);
        double to = Math.Min(upper, X.Maximum);
        double barb = 5 * (X.Maximum - X.Minimum) / Area.Width;
        Line([(from, y), (to, y)], colour);
        Cap(from, double.IsInfinity(lower) ? barb : 0);
        Cap(to, double.IsInfinity(upper) ? -barb : 0);

        void Cap(double end, double back) => Line([(end + back, y - 3), (end, y), (end + back, y + 3)], colour, 1.2);
    }

    private static double WidthOf(SideColumn column, Font font) =>
        Math.Max(Theme.Heading.Ruler.Width(column.Heading), font.Ruler.Widest(column.Cells));

    /// <summary>
    /// Each row has the room for its marks and its label, and an equal share of what the chart has beyond that.
    /// </summary>
    private static double[] Heights(Figure figure, IReadOnlyList<List<string>> labels, double markHeight)
    {
        double lineHeight = FontFor(labels.Count).LineHeight;
        double[] needed =
            [.. labels.Select(lines => Math.Max(markHeight, lines.Count * lineHeight + (lines.Count > 1 ? 2 : 0)))];
        double naturalPadding = labels.Count switch
        {
            > ManyRows => 1,
            > 8 => 7,
            _ => 13,
        };
        double least = needed.Sum();
        double padding = (figure.ChartHeight(least + labels.Count * naturalPadding, least) - least) / labels.Count;
        return Array.ConvertAll(needed, height => height + padding);
    }

    private void WriteColumn(SideColumn column, double x, Font font)
    {
        Canvas.Write(x, Area.Top - 10, column.Heading, Theme.Heading, column.Alignment);
        for (int row = 0; row < middles.Length; row++)
        {
            Canvas.Write(x, Area.Top - middles[row], column.Cells[row], font, column.Alignment);
        }
    }
}
