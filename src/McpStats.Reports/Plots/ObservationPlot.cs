using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <summary>The values of each group with their mean or, for summaries, the mean and one standard deviation to each side.</summary>
internal static class ObservationPlot
{
    private const int MaxPoints = 6000;
    private const double PointSpacing = 4;

    public static Figure Draw(IEnumerable<Experiment> experiments, PlotOptions options) => Plot.Of(
        experiments,
        options,
        experiment => Captions.Heading(experiment.Analysis, $"{(experiment.Observations is null ? "means" : "observations")} by {experiment.GroupName}"),
        (figure, experiment) => DrawPanel(figure, experiment, options.Top ?? Plot.MaxRows));

    private static void DrawPanel(Figure figure, Experiment experiment, int limit)
    {
        GroupSummary[] groups = [.. new GroupSummaries().Run(experiment).Take(limit)];
        int most = Math.Clamp(MaxPoints / groups.Length, 20, 400);
        double[][]? values = experiment.Observations is { } rows ? ValuesOf(rows, groups.Length, most) : null;
        IEnumerable<double> extent = values?.SelectMany(group => group) ?? groups.SelectMany(group => new[] { -1, 1 }.Select(side => group.Mean + side * (group.StandardDeviation ?? 0)));
        double reach = groups.Length > 24 ? 4 : 8;
        var chart = RowChart.Create(
            figure,
            [.. groups.Select(group => RowChart.Wrap(group.Group, groups.Length))],
            Scale.Around(extent, experiment.Analysis.Response ?? "Value"),
            2 * reach + 6,
            new SideColumn("n", [.. groups.Select(group => Wording.Count(group.Count))]));
        for (int row = 0; row < groups.Length; row++)
        {
            double y = chart.Middle(row), mean = groups[row].Mean;
            if (values is not null)
            {
                chart.Markers(Stacked(values[row], chart, y, reach), Theme.Main, OxyColor.FromAColor(90, Theme.Main.Colour), groups.Length > 24 || values[row].Length > 50 ? 0.6 : 0.8);
                chart.Line([(mean, y - reach - 2), (mean, y + reach + 2)], Theme.Ink, 2);
                continue;
            }

            if (groups[row].StandardDeviation is { } deviation)
            {
                chart.Interval(mean - deviation, mean + deviation, y, Theme.Main.Colour);
            }

            chart.Markers([(mean, y)], Theme.Main);
        }

        chart.Draw();
        figure.Note(Captions.Join(
            " ",
            values is null ? "Each bar reaches one standard deviation to either side of the mean." : "Each point is an observation; the black bar is the group's plain mean.",
            values is not null && groups.Any(group => group.Count > most) ? $"A group of more than {most} values is shown by {most} of them, evenly spaced in rank from its least to its greatest." : null,
            Plot.Omission("first", groups.Length, experiment.Labels.Length, "groups")));
    }

    /// <summary>Each group's values in order, thinned to the <paramref name="most"/>.</summary>
    private static double[][] ValuesOf(Observations rows, int groupCount, int most)
    {
        ILookup<int, double> byGroup = Enumerable.Range(0, rows.Centred.Length).ToLookup(row => rows.Group.Codes[row], row => rows.Origin + rows.Centred[row]);
        return [.. Enumerable.Range(0, groupCount).Select(group =>
        {
            double[] sorted = [.. byGroup[group]];
            Array.Sort(sorted);
            return sorted.Length <= most ? sorted : [.. Enumerable.Range(0, most).Select(index => sorted[(long)index * (sorted.Length - 1) / (most - 1)])];
        })];
    }

    /// <summary>Points that would hide each other are spread across the row. No value is moved along the axis.</summary>
    private static IEnumerable<(double X, double Y)> Stacked(double[] sorted, Chart chart, double middle, double reach)
    {
        double near = PointSpacing * (chart.X.Maximum - chart.X.Minimum) / chart.Area.Width;
        for (int start = 0, count; start < sorted.Length; start += count)
        {
            count = sorted.Skip(start).TakeWhile(value => value - sorted[start] <= near).Count();
            double spacing = Math.Min(1.5 * PointSpacing, 2 * reach / Math.Max(1, count - 1));
            for (int i = 0; i < count; i++)
            {
                // Alternate sides, or a run of close values would draw a slope.
                int place = i % 2 == 0 ? i / 2 : count - 1 - i / 2;
                yield return (sorted[start + i], middle + spacing * (place - (count - 1) / 2.0));
            }
        }
    }
}
