using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;

namespace McpStats.Reports.Plots;

/// <summary>One monitored quantity in all chains.</summary>
internal sealed record ChainTraces(
    PairFamily Family, string Quantity, double RHat, double EffectiveSampleSize, TracePoint[] Points);

/// <summary>A sampler's chains over each other: they should look alike, and show no drift.</summary>
internal static class TracePlot
{
    private const double Height = 120;

    public static Figure Draw(IReadOnlyList<ChainTraces> traces, PlotOptions options)
    {
        if (traces.Count == 0)
        {
            throw new McpStatsException(
                "UnsuitableKind",
                "This posterior is exact, so it has no chains to trace.",
                $"To run the sampler, give {Mention.Option("Iterations")} to the analysis.")
            {
                Target = "Trace",
            };
        }

        return Plot.Of(traces, options, Heading, DrawPanel);
    }

    private static string Heading(ChainTraces trace) =>
        Captions.Heading(trace.Family, $"trace of {Captions.Clustering(trace.Quantity)}");

    private static void DrawPanel(Figure figure, ChainTraces trace)
    {
        List<IGrouping<int, TracePoint>> all = [.. trace.Points.GroupBy(point => point.Chain)];
        List<IGrouping<int, TracePoint>> chains = [.. all.Take(Theme.Pens.Length)];
        figure.Legend(
            chains.Select((chain, index) => ($"Chain {chain.Key}", Theme.Pens[index])),
            asLines: true,
            withMarkers: false);
        var chart = Chart.Across(
            figure,
            Height,
            new Scale(0, trace.Points.Max(point => point.Iteration), "Iteration after the burn-in"),
            Scale.Around(chains.SelectMany(chain => chain).Select(point => point.Value), "Value"));
        for (int index = 0; index < chains.Count; index++)
        {
            Pen pen = Theme.Pens[index];
            chart.Line(
                chains[index].Select(point => ((double)point.Iteration, point.Value)), pen.Colour, 0.8, pen.Dashes);
        }

        chart.Draw();
        figure.Note(
            $"R-hat {Numerals.ToStep(trace.RHat, 0.001)};",
            $"effective sample size {Numerals.ToStep(trace.EffectiveSampleSize, 1)}.",
            $"Each chain is drawn at {Wording.Count(chains[0].Count())} evenly spaced iterations.",
            Plot.Omission("first", chains.Count, all.Count, "chains"));
    }
}
