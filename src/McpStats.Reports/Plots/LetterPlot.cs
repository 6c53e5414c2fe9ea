using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>Means from the highest down, each with its value and letters.</summary>
internal static class LetterPlot
{
    public static Figure Draw(IEnumerable<LetterGroup> groups, PlotOptions options) => Plot.Of(
        Plot.Unique(groups.Select(group => (Family: Captions.Family(group), group.Group, group.Mean, group.Letters)), row => (row.Family, row.Group), row => row.Group)
            .GroupBy(row => row.Family, row => new LetterGroup(row.Family, row.Group, row.Mean, row.Letters)),
        options,
        panel => Captions.Heading(panel.Key.Analysis, Captions.IsOfRanks(panel.Key) ? "mean ranks and letters" : "means and letters"),
        (figure, panel) => DrawPanel(figure, panel.Key, [.. panel], options));

    private static void DrawPanel(Figure figure, PairFamily family, List<LetterGroup> all, PlotOptions options)
    {
        List<LetterGroup> groups = [.. all.OrderByDescending(group => group.Mean).Take(options.Top ?? Plot.MaxRows)];
        double[] means = [.. groups.Select(group => group.Mean)];
        double step = options.Step ?? LetterNames.Step(groups);
        string quantity = Captions.IsOfRanks(family) ? "Mean rank" : "Mean";
        var chart = RowChart.Create(
            figure,
            [.. groups.Select(group => RowChart.Wrap(group.Group, groups.Count))],
            Scale.Around(means, Captions.Of(quantity, "of", family.Analysis)),
            markHeight: 12,
            new SideColumn(quantity, [.. means.Select(mean => Numerals.ToStep(mean, step))]),
            new SideColumn("Letters", LetterNames.Compact(groups), HorizontalAlignment.Left));
        chart.Markers(means.Select((mean, row) => (mean, chart.Middle(row))), Theme.Main);
        chart.Draw();
        figure.Note(Captions.Join(" ", Captions.Sentence(Captions.Method(family)), LetterNames.Explanation(groups), Plot.Omission("highest", groups.Count, all.Count, "means")));
    }
}
