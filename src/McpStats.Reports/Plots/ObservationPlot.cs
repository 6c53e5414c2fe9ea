using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;

namespace McpStats.Reports.Plots;

/// <summary>
/// The values of each group with their mean or, for summaries, the mean and one standard deviation to each side.
/// </summary>
internal static class ObservationPlot
{
    private const double SummaryHeight = 14;

    public static Figure Draw(IEnumerable<Experiment> experiments, PlotOptions options) => Plot.Of(
        experiments,
        options,
        experiment => Captions.Heading(experiment.Analysis, Subject(experiment)),
        (figure, experiment) => DrawPanel(figure, experiment, options));

    /// <summary>The values by the label of their group.</summary>
    /// <param name="undone">The transformation to take them back from.</param>
    public static ILookup<string, double> ValuesOf(Observations rows, Transform undone, CancellationToken cancellation)
    {
        return Enumerable.Range(0, rows.Centred.Length).ToLookup(Label, Value);

        string Label(int row) => rows.Group.Levels[rows.Group.Codes[row]];

        double Value(int row)
        {
            cancellation.ThrowIfCancellationRequested();
            return undone.Undo(rows.Origin + rows.Centred[row]);
        }
    }

    private static string Subject(Experiment experiment) =>
        $"{(experiment.Observations is null ? "means" : "observations")} by {experiment.GroupName}";

    private static void DrawPanel(Figure figure, Experiment experiment, PlotOptions options)
    {
        GroupSummary[] groups = [.. new GroupSummaries().Run(experiment).Take(options.Top ?? Plot.MaxRows)];
        ILookup<string, double>? values =
            experiment.Observations is { } rows ? ValuesOf(rows, Transform.None, options.Cancellation) : null;
        Swarm? swarm = values is null
            ? null
            : new Swarm(Array.ConvertAll(groups, group => values[group.Group]), options.Cancellation);
        string title = Captions.OnScale(experiment.Analysis.Response ?? "Value", experiment.Transform);
        var chart = RowChart.Create(
            figure,
            RowChart.Wrap(figure, Array.ConvertAll(groups, group => group.Group)),
            Scale.Around(swarm?.Values ?? groups.SelectMany(BarEnds), title),
            swarm?.RowHeight ?? SummaryHeight,
            new SideColumn("n", [.. groups.Select(group => Wording.Count(group.Count))]));
        for (int row = 0; row < groups.Length; row++)
        {
            double y = chart.Middle(row);
            double mean = groups[row].Mean;
            if (swarm is not null)
            {
                swarm.Draw(chart, row, Theme.Main);
                chart.Line([(mean, y - swarm.Reach - 2), (mean, y + swarm.Reach + 2)], Theme.Ink, 2);
                continue;
            }

            if (groups[row].StandardDeviation is { } deviation)
            {
                chart.Interval(mean - deviation, mean + deviation, y, Theme.Main.Colour);
            }

            chart.Markers([(mean, y)], Theme.Main);
        }

        chart.Draw();
        figure.Note(
            swarm is null
                ? "Each bar reaches one standard deviation to either side of the mean."
                : "Each point is an observation; the black bar is the group's plain mean.",
            swarm?.Note,
            Plot.Omission("first", groups.Length, experiment.Labels.Length, "groups"));
    }

    private static double[] BarEnds(GroupSummary group)
    {
        double deviation = group.StandardDeviation ?? 0;
        return [group.Mean - deviation, group.Mean + deviation];
    }
}
