using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;

namespace McpStats.Reports.Plots;

/// <param name="Relative">
/// The probability over that of the first, which is known even where both are too small to sample.
/// </param>
internal sealed record ClusteringRow(
    PairFamily Family, int Rank, string Clustering, double Probability, double? Relative);

/// <summary>The most probable clusterings as bars.</summary>
internal static class ClusteringPlot
{
    private const int MaxBars = 20;
    private const int MaxLines = 6;
    private const double LabelWidth = 320;
    private const double BarHeight = 14;

    /// <summary>Below this, a probability would show as 0.000, so the bars are drawn relative to the first.</summary>
    private const double LeastMeasurable = 0.001;

    public static Figure Draw(IEnumerable<ClusteringRow> rows, PlotOptions options) => Plot.Of(
        Plot.Unique(rows, row => (row.Family, row.Rank), row => $"Rank {row.Rank}").GroupBy(row => row.Family),
        options,
        panel => Captions.Heading(panel.Key, "the most probable clusterings"),
        (figure, panel) => DrawPanel(figure, [.. panel], options.Top ?? MaxBars));

    private static void DrawPanel(Figure figure, List<ClusteringRow> all, int limit)
    {
        List<ClusteringRow> rows = [.. all.OrderBy(row => row.Rank).Take(limit)];
        bool isRelative = rows[0].Probability < LeastMeasurable && rows.TrueForAll(row => row.Relative is not null);
        double[] lengths = [.. rows.Select(row => isRelative ? row.Relative!.Value : row.Probability)];
        Ruler ruler = RowChart.FontFor(rows.Count).Ruler;
        List<List<string>> labels = rows.ConvertAll(
            row => ruler.Wrap(Captions.Clustering(row.Clustering), LabelWidth * figure.RelativeWidth, MaxLines + 1));
        bool areSpeltOut = labels.TrueForAll(lines => lines.Count <= MaxLines);
        double end = lengths.Max() > 0 ? Math.Min(1, 1.05 * lengths.Max()) : 1;
        SideColumn values = isRelative
            ? new("Relative", [.. lengths.Select(length => Numerals.ToStep(length, LeastMeasurable))])
            : new("Probability", [.. lengths.Select(length => Numerals.Probability(length))]);
        var chart = RowChart.Create(
            figure,
            areSpeltOut ? labels : rows.ConvertAll(row => new List<string> { $"Rank {row.Rank}" }),
            new Scale(0, end, isRelative ? "Probability relative to rank 1" : "Posterior probability"),
            BarHeight,
            values);
        for (int row = 0; row < rows.Count; row++)
        {
            chart.Bar(lengths[row], chart.Middle(row), BarHeight, Theme.Main.Colour);
        }

        chart.Draw();
        double total = rows.Sum(row => row.Probability);
        figure.Note(
            Captions.Sentence(rows[0].Family.Method),
            "Groups joined by = are equal, and | parts the clusters.",
            isRelative
                ? "None of these clusterings has a probability of even 0.001."
                : $"Together these clusterings have probability {Numerals.Probability(total)}.",
            Plot.Omission("first", rows.Count, all.Count, "clusterings"));
        if (!areSpeltOut)
        {
            figure.Note($"The clusterings are too long to be written beside their bars. Rank {rows[0].Rank} is:");
            figure.Note(Captions.Clustering(rows[0].Clustering));
        }
    }
}
