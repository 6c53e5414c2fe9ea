using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>
/// A line for each group, through its means at the levels of a factor. A few groups have error bars, letters and a key.
/// More groups would hide each other's, so they have only lines, each with its label at the end.
/// </summary>
internal sealed class InteractionPlot
{
    private const double Height = 300;

    /// <summary>These are in pixels, on a figure as wide as a page.</summary>
    private const double EndLabelWidth = 190;

    private const double LeaderWidth = 26;
    private const double LevelLabelHeight = 140;

    /// <summary>The room for each group's bar at a level, which holds two letters above it.</summary>
    private const double LaneWidth = 15;

    private readonly Figure figure;
    private readonly List<string?> levels;
    private readonly List<MarkedMean[]> lines;
    private readonly List<MarkedMean> means;
    private readonly int groupCount;

    private InteractionPlot(Figure figure, List<MarkedMean> all, int limit)
    {
        this.figure = figure;
        levels = LevelOrder.Sort(all.Select(mean => mean.Family.Analysis.By).Distinct(), level => level);
        lines = [.. all.GroupBy(mean => mean.Group, (_, line) => line.OrderBy(LevelOf).ToArray())];
        groupCount = lines.Count;
        if (groupCount > limit || !IsDetailed)
        {
            IEnumerable<MarkedMean[]> highest =
                lines.OrderByDescending(line => line.Average(mean => mean.Mean)).Take(limit);
            lines = [.. highest.OrderByDescending(line => line[^1].Mean)];
        }

        means = [.. lines.SelectMany(line => line)];
    }

    private bool IsDetailed => lines.Count <= Theme.Pens.Length;

    public static Figure Draw(IEnumerable<MarkedMean> means, PlotOptions options) => Plot.Of(
        Plot.Unique(means, mean => (mean.Family, mean.Group), mean => mean.Group)
            .GroupBy(mean => AcrossLevels(mean.Family)),
        options,
        panel => Captions.Heading(panel.Key, $"{Captions.OriginalNoun(panel.Key)}s {Where(panel.Key)}"),
        (figure, panel) => new InteractionPlot(figure, [.. panel], options.Top ?? Plot.MaxRows).DrawPanel());

    /// <summary>The name of a method may tell of one level's counts or df, so it does not part the panels.</summary>
    private static PairFamily AcrossLevels(PairFamily family) =>
        family with { Analysis = new AnalysisName(family.Analysis.Response, null), Method = null };

    private static string Where(PairFamily family) =>
        family.Within is null ? "in each stratum" : $"at each level of {family.Within}";

    private int LevelOf(MarkedMean mean) => levels.IndexOf(mean.Family.Analysis.By);

    private void DrawPanel()
    {
        if (lines.Find(line => line.Select(LevelOf).Distinct().Count() < line.Length) is { } repeated)
        {
            throw new McpStatsException(
                "ConflictingRows",
                $"{Wording.Quote(repeated[0].Group)} has more than one mean at a level, from different methods.",
                "Plot each method in turn.")
            {
                Target = repeated[0].Group,
            };
        }

        bool hasMarks = IsDetailed && means.Exists(mean => mean.Mark.Length > 0);
        Chart chart = IsDetailed ? DrawDetailed(hasMarks) : DrawLinesOnly();
        figure.Note(
            Captions.Sentence(string.Join("; ", means.Select(mean => Captions.Method(mean.Family)).Distinct())),
            hasMarks ? $"The groups are compared at each level by itself. {MeanCaptions.Marks(means)}" : null,
            IsDetailed
                ? MeanCaptions.Bars(means)
                : $"Error bars and letters are drawn for up to {Theme.Pens.Length} groups.",
            IsDetailed ? MeanCaptions.HiddenBars(means, chart.PixelY) : MeanCaptions.StandardErrors(means),
            Plot.Omission("highest", lines.Count, groupCount, "groups"));
    }

    private Chart DrawDetailed(bool hasMarks)
    {
        figure.Legend(lines.Select((line, index) => (line[0].Group, Theme.Pens[index])), asLines: true);
        IEnumerable<double> barEnds =
            means.SelectMany(mean => mean.Bar is var (lower, upper) ? new[] { lower, upper } : []);
        Scale y = VerticalScale(barEnds);
        y = y with { Maximum = y.Maximum + (hasMarks ? 0.05 * (y.Maximum - y.Minimum) : 0) };
        double lane = Math.Max(
            hasMarks ? LaneWidth : LaneWidth / 2, Theme.Small.Ruler.Widest(means.Select(mean => mean.Mark)) + 1);
        Chart chart = CreateChart(y, Chart.HeightIn(figure, Height), rightRoom: 0, leastSlot: (lines.Count + 1) * lane);

        double pixel = levels.Count / chart.Area.Width;
        List<(double X, double Y, string Mark)> marks = [];
        for (int index = 0; index < lines.Count; index++)
        {
            Pen pen = Theme.Pens[index];
            double shift = (index - (lines.Count - 1) / 2.0) * lane * pixel;
            chart.Line(lines[index].Select(mean => (LevelOf(mean) + shift, mean.Shown)), pen.Colour, 1.3, pen.Dashes);
            foreach (MarkedMean mean in lines[index])
            {
                double x = LevelOf(mean) + shift;
                if (mean.Bar is var (lower, upper))
                {
                    chart.Line([(x, lower), (x, upper)], pen.Colour, 1.2);
                    chart.Line([(x - 3 * pixel, lower), (x + 3 * pixel, lower)], pen.Colour, 1.2);
                    chart.Line([(x - 3 * pixel, upper), (x + 3 * pixel, upper)], pen.Colour, 1.2);
                }

                marks.Add((chart.PixelX(x), chart.PixelY(mean.Bar?.Upper ?? mean.Shown) - 10, mean.Mark));
            }

            chart.Markers(lines[index].Select(mean => (LevelOf(mean) + shift, mean.Shown)), pen);
        }

        chart.Draw();
        foreach ((double x, double top, string mark) in marks.Where(mark => mark.Mark.Length > 0))
        {
            figure.Canvas.Write(x, top, mark, Theme.Small, HorizontalAlignment.Center);
        }

        return chart;
    }

    private Chart DrawLinesOnly()
    {
        Font font = RowChart.FontFor(lines.Count);
        double labelWidth = EndLabelWidth * figure.RelativeWidth;
        List<List<string>> labels = lines.ConvertAll(line => font.Ruler.Wrap(line[0].Group, labelWidth, maxLines: 2));
        double[] heights = [.. labels.Select(label => label.Count * font.LineHeight + (label.Count > 1 ? 3 : 0))];
        double height = figure.ChartHeight(Math.Max(Height, 1.05 * heights.Sum()), heights.Sum());
        double labelRoom = LeaderWidth + font.Ruler.Widest(labels.SelectMany(label => label));
        Chart chart = CreateChart(VerticalScale([]), height, labelRoom, leastSlot: Theme.Small.LineHeight);

        double[] ends = [.. lines.Select(line => chart.PixelY(line[^1].Shown))];
        double[] places = LabelStack.Centres(ends, heights, chart.Area.Top, chart.Area.Bottom);
        double labelLeft = chart.Area.Right + LeaderWidth;
        for (int index = 0; index < lines.Count; index++)
        {
            Pen pen = Theme.Pens[index % Theme.Pens.Length];
            (double X, double Y)[] points = [.. lines[index].Select(mean => ((double)LevelOf(mean), mean.Shown))];
            chart.Line(points, pen.Colour, 1, pen.Dashes);
            chart.Markers(points, pen, magnification: 0.6);
            figure.Canvas.Line(
                chart.PixelX(points[^1].X) + 4, ends[index], labelLeft - 3, places[index], Theme.Faint.Colour, 0.5);
            figure.Canvas.Write(labelLeft, places[index], labels[index], font, HorizontalAlignment.Left);
        }

        chart.Draw();
        return chart;
    }

    private Scale VerticalScale(IEnumerable<double> barEnds) =>
        Scale.Around(means.Select(mean => mean.Shown).Concat(barEnds), MeanCaptions.AxisTitle(means[0].Family));

    /// <summary>A chart whose horizontal unit is the level, with the levels' labels under it.</summary>
    private Chart CreateChart(Scale y, double height, double rightRoom, double leastSlot)
    {
        double left = Chart.LeftOf(y);
        double slot = Math.Max(leastSlot, (figure.Right - rightRoom - left) / levels.Count);
        double right = left + slot * levels.Count;
        figure.WidenTo(right + rightRoom);
        Chart chart = new(figure, left, right, height, new Scale(-0.5, levels.Count - 0.5, ""), y);
        figure.Canvas.Line(left, chart.Area.Bottom, right, chart.Area.Bottom, Theme.Grey);
        WriteLevels(chart, slot);
        chart.WriteXTitle(figure, means[0].Family.Within ?? "Stratum");
        return chart;
    }

    /// <summary>Labels that do not fit their slots in three lines are turned upright.</summary>
    private void WriteLevels(Chart chart, double slot)
    {
        Font font = Theme.Small;
        string[] names = [.. levels.Select(level => level ?? "")];
        List<string>[] wrapped = Array.ConvertAll(names, name => font.Ruler.Wrap(name, slot - 4));
        bool areLevel = Array.TrueForAll(wrapped, label => label.Count <= 3)
            && font.Ruler.Widest(names.SelectMany(name => name.Split(' '))) <= slot - 4;
        string[] upright = Array.ConvertAll(names, name => font.Ruler.Shorten(name, LevelLabelHeight));
        double room = areLevel ? wrapped.Max(label => label.Count) * font.LineHeight : font.Ruler.Widest(upright);
        double top = figure.Take(room + 12) + 7;
        for (int level = 0; level < names.Length; level++)
        {
            double x = chart.PixelX(level);
            figure.Canvas.Line(x, chart.Area.Bottom, x, chart.Area.Bottom + 4, Theme.Grey);
            if (areLevel)
            {
                figure.Canvas.Write(
                    x,
                    top + wrapped[level].Count * font.LineHeight / 2,
                    wrapped[level],
                    font,
                    HorizontalAlignment.Center);
            }
            else
            {
                figure.Canvas.Write(x, top, upright[level], font, HorizontalAlignment.Right, rotation: -90);
            }
        }
    }
}
