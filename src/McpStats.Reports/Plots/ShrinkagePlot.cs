using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>In the order in which they are drawn.</summary>
internal enum Estimator
{
    Observed,
    Hierarchical,
    Averaged,
    Best,
}

internal sealed record ShrinkageRow(PairFamily Family, string Group, Estimator Estimator, double Value);

/// <summary>
/// Figure 4 of Neath and Cavanaugh: a line for each group, from its observed value through its estimates.
/// </summary>
internal static class ShrinkagePlot
{
    /// <summary>These are in pixels.</summary>
    private const double LeastHeight = 300;

    private const double LeaderWidth = 26;
    private const double LabelWidth = 190;
    private const double LeastColumnWidth = 96;

    private static readonly string[] Names = ["Observed", "Hierarchical", "Averaged", "Best clustering"];

    /// <summary>The estimates of several methods share a panel, each in a column of its own.</summary>
    public static Figure Draw(IEnumerable<ShrinkageRow> rows, PlotOptions options) => Plot.Of(
        Plot.Unique(
                rows.Select(row => row with { Family = row.Family with { Method = null, ConfidenceLevel = null } }),
                row => (row.Family, row.Group, row.Estimator),
                row => row.Group)
            .GroupBy(row => row.Family),
        options,
        panel => Captions.Heading(panel.Key, $"shrinkage of the {Captions.Noun(panel.Key.Quantity)}s"),
        (figure, panel) => DrawPanel(figure, [.. panel], options.Top ?? Plot.MaxRows));

    private static void DrawPanel(Figure figure, List<ShrinkageRow> rows, int limit)
    {
        PairFamily family = rows[0].Family;
        bool isLogarithmic = family.Quantity == Quantity.Variance;
        List<Estimator> columns = [.. rows.Select(row => row.Estimator).Distinct().OrderBy(estimator => estimator)];
        List<Line> all = [.. rows
            .Where(row => !isLogarithmic || row.Value > 0)
            .OrderBy(row => row.Estimator)
            .GroupBy(row => row.Group, Point, (group, points) => new Line(group, [.. points]))];
        List<Line> lines = [.. all.OrderByDescending(line => line.Points[0].Y).Take(limit)];
        string title = isLogarithmic
            ? "Variance (logarithmic scale)"
            : Captions.OnScale(Captions.Of("Mean", "of", family.Analysis), family.Transform);
        var y = Scale.Around(lines.SelectMany(line => line.Points).Select(point => point.Y), title);
        DrawLines(figure, lines, columns, y with { IsLogarithmic = isLogarithmic, HasGrid = false });
        figure.Note(
            columns.Contains(Estimator.Hierarchical)
                ? "The hierarchical model draws all groups towards one centre."
                : null,
            columns.Contains(Estimator.Averaged)
                ? "Averaging over clusterings draws each group towards those that it is likely to equal."
                : null,
            isLogarithmic && lines.Exists(line => line.Points[0].X > 0)
                ? "A group without spread has no observed value on this scale."
                : null,
            Plot.Omission("highest", lines.Count, all.Count, "groups"));

        (double X, double Y) Point(ShrinkageRow row) =>
            (columns.IndexOf(row.Estimator), isLogarithmic ? Math.Log10(row.Value) : row.Value);
    }

    private static void DrawLines(Figure figure, List<Line> lines, List<Estimator> columns, Scale y)
    {
        Font font = RowChart.FontFor(lines.Count);
        List<List<string>> labels =
            lines.ConvertAll(line => font.Ruler.Wrap(line.Group, LabelWidth * figure.RelativeWidth, maxLines: 3));
        double[] heights = [.. labels.Select(label => label.Count * font.LineHeight + (label.Count > 1 ? 4 : 0))];

        // The labels stand between the axis and the observed values, where the lines are furthest apart.
        double left = Chart.LeftOf(y);
        double first = left + 10 + font.Ruler.Widest(labels.SelectMany(label => label)) + LeaderWidth;
        double endRoom = LeastColumnWidth / 2;
        double spacing = Math.Max(LeastColumnWidth, (figure.Right - endRoom - first) / Math.Max(1, columns.Count - 1));
        double right = first + (columns.Count - 1) * spacing + endRoom;
        figure.WidenTo(right);
        double height =
            figure.ChartHeight(Math.Max(LeastHeight, 1.05 * heights.Sum()), Math.Max(LeastHeight / 4, heights.Sum()));
        Chart chart =
            new(figure, left, right, height, new Scale((left - first) / spacing, (right - first) / spacing, ""), y);
        double baseline = figure.Take(30) + 12;
        for (int column = 0; column < columns.Count; column++)
        {
            chart.Line([(column, y.Minimum), (column, y.Maximum)], Theme.Grid, 1);
            figure.Canvas.Write(
                chart.PixelX(column), baseline, Names[(int)columns[column]], Theme.Label, HorizontalAlignment.Center);
        }

        if (figure.Options.XAxisTitle is { } title)
        {
            chart.WriteXTitle(figure, title);
        }

        double[] starts = [.. lines.Select(line => chart.PixelY(line.Points[0].Y))];
        double[] places = LabelStack.Centres(starts, heights, chart.Area.Top, chart.Area.Bottom);
        bool areMany = lines.Count > RowChart.ManyRows;
        for (int index = 0; index < lines.Count; index++)
        {
            (double X, double Y)[] points = lines[index].Points;
            figure.Canvas.Write(first - LeaderWidth, places[index], labels[index], font, HorizontalAlignment.Right);
            figure.Canvas.Line(
                first - LeaderWidth + 3, places[index], chart.PixelX(points[0].X) - 4, starts[index], Theme.Grey, 0.5);
            chart.Line(points, Theme.Main.Colour, areMany ? 0.8 : 1.5);
            chart.Markers(points, Theme.Main, magnification: areMany ? 0.5 : 0.8);
        }

        chart.Draw();
    }

    private sealed record Line(string Group, (double X, double Y)[] Points);
}
