using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>Means from the highest down, each with its error bar, its value and its letters.</summary>
internal static class LetterPlot
{
    private const double MarkHeight = 12;

    /// <summary>Below this share of a page's width, the column of means gives its room to the bars.</summary>
    private const double NarrowWidth = 0.65;

    public static Figure Draw(IEnumerable<LetterGroup> groups, PlotOptions options) =>
        Draw(MarkedMean.Of(groups), options);

    /// <param name="observations">
    /// Gives a family's values by label, on the scale of the data, to draw behind its means.
    /// </param>
    public static Figure Draw(
        IEnumerable<MarkedMean> means,
        PlotOptions options,
        Func<PairFamily, ILookup<string, double>?>? observations = null) =>
        Plot.Of(
            Plot.Unique(means, mean => (mean.Family, mean.Group), mean => mean.Group).GroupBy(mean => mean.Family),
            options,
            panel => Captions.Heading(panel.Key, Subject(panel.Key)),
            (figure, panel) => DrawPanel(figure, [.. panel], observations?.Invoke(panel.Key), options));

    private static string Subject(PairFamily family) =>
        $"{Captions.OriginalNoun(family)}s {(family.Control is null ? "and letters" : "against the control")}";

    private static void DrawPanel(
        Figure figure, List<MarkedMean> all, ILookup<string, double>? observations, PlotOptions options)
    {
        PairFamily family = all[0].Family;
        List<MarkedMean> groups = [.. all.OrderByDescending(group => group.Mean).Take(options.Top ?? Plot.MaxRows)];
        double[] means = [.. groups.Select(group => group.Shown)];
        string[] marks = [.. groups.Select(group => group.Mark)];
        Swarm? swarm = observations is null
            ? null
            : new Swarm(groups.ConvertAll(group => observations[group.Group]), options.Cancellation);
        IEnumerable<double> barEnds =
            groups.SelectMany(group => group.Bar is var (lower, upper) ? new[] { lower, upper } : []);
        double step = options.Step ?? LetterNames.Step(means, marks);
        string noun = Captions.Capitalised(Captions.Noun(family.Quantity));
        SideColumn values = new(noun, [.. means.Select(mean => Numerals.Mean(mean, step, Captions.ScaleOf(family)))]);
        SideColumn letters = new(family.Control is null ? "Letters" : "", marks, HorizontalAlignment.Left);
        var chart = RowChart.Create(
            figure,
            RowChart.Wrap(figure, groups.ConvertAll(group => group.Group)),
            Scale.Around([.. means, .. barEnds, .. swarm?.Values ?? []], MeanCaptions.AxisTitle(family)),
            swarm?.RowHeight ?? MarkHeight,
            figure.RelativeWidth < NarrowWidth ? [letters] : [values, letters]);
        for (int row = 0; row < groups.Count; row++)
        {
            swarm?.Draw(chart, row, Theme.Faint);
            if (groups[row].Bar is var (lower, upper))
            {
                chart.Interval(lower, upper, chart.Middle(row), Theme.Main.Colour);
            }
        }

        chart.Markers(means.Select((mean, row) => (mean, chart.Middle(row))), Theme.Main);
        chart.Draw();
        figure.Note(
            Captions.Sentence(Captions.Method(family)),
            MeanCaptions.Marks(groups),
            MeanCaptions.Bars(groups),
            MeanCaptions.HiddenBars(groups, chart.PixelX),
            swarm is null ? null : "Grey points are the observations as they were recorded.",
            swarm?.Note,
            Plot.Omission("highest", groups.Count, all.Count, "means"));
    }
}
