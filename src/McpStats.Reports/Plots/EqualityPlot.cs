using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <param name="Lead">How far Group lies above Versus, on any scale that orders the groups; 0 if unknown.</param>
internal sealed record EqualityRow(PairFamily Family, bool IsOfVariances, string Group, string Versus, double Probability, double Lead)
{
    public static EqualityRow Of(EqualityPair pair) => new(
        new PairFamily(AnalysisName.Of(pair), pair.Method, pair.ConfidenceLevel),
        pair is VarianceEquality,
        pair.Group,
        pair.Versus,
        pair.ProbabilityEqual,
        pair is VarianceEquality variances ? Math.Log(variances.Ratio) : ((MeanEquality)pair).Difference);
}

/// <summary>A heat map of the probability that two groups are equal. The number in a cell, or else its size, says what its shade does.</summary>
internal static class EqualityPlot
{
    private const double LeastCellWithNumber = 36, LeastCell = 11, LabelWidth = 210;

    private static readonly OxyColor Palest = OxyColor.FromRgb(0xF1, 0xF6, 0xFB), Darkest = OxyColor.FromRgb(0x08, 0x45, 0x85);

    public static Figure Draw(IEnumerable<EqualityRow> rows, PlotOptions options) => Plot.Of(
        Plot.Unique(rows, row => (row.Family, row.Group, row.Versus), row => $"{row.Group} against {row.Versus}").GroupBy(row => row.Family),
        options,
        panel => Captions.Heading(panel.Key.Analysis, $"probability of equal {(panel.First().IsOfVariances ? "variances" : "means")}"),
        (figure, panel) => DrawPanel(figure, [.. panel], Math.Max(2, options.Top ?? Plot.MaxRows)));

    private static void DrawPanel(Figure figure, List<EqualityRow> pairs, int limit)
    {
        List<string> all = [.. pairs.SelectMany(pair => new[] { (Label: pair.Versus, Lead: -pair.Lead), (Label: pair.Group, pair.Lead) })
            .GroupBy(side => side.Label, side => side.Lead).OrderByDescending(group => group.Average()).Select(group => group.Key)];
        List<string> groups = [.. all.Take(limit)];
        Dictionary<string, int> ranks = Enumerable.Range(0, groups.Count).ToDictionary(rank => groups[rank]);

        // The lower triangle: the first group has no row, and the last no column.
        int size = groups.Count - 1;
        Font font = size > 40 ? new Font(9, Theme.Ink) : RowChart.FontFor(size);
        double left = Figure.Left + Math.Min(LabelWidth, font.Ruler.Widest(groups.Skip(1))) + 8;
        double cell = Math.Clamp(Math.Floor((Figure.Right - left) / size), LeastCell, 64), top = figure.Take(size * cell + 6) + 6;
        bool hasNumbers = cell >= LeastCellWithNumber;
        figure.WidenTo(left + size * cell);
        List<EqualityRow> shown = pairs.FindAll(pair => ranks.ContainsKey(pair.Group) && ranks.ContainsKey(pair.Versus));
        foreach (EqualityRow pair in shown)
        {
            int row = Math.Max(ranks[pair.Group], ranks[pair.Versus]) - 1, column = Math.Min(ranks[pair.Group], ranks[pair.Versus]);
            DrawCell(figure.Canvas, new OxyRect(left + column * cell, top + row * cell, cell - 1, cell - 1), pair.Probability, hasNumbers);
        }

        int maxLines = Math.Clamp((int)(cell / font.LineHeight), 1, 3);
        List<string>[] labels = [.. groups.Select(group => font.Ruler.Wrap(group, LabelWidth, maxLines))];
        for (int row = 0; row < size; row++)
        {
            figure.Canvas.Write(left - 6, top + (row + 0.5) * cell, labels[row + 1], font, HorizontalAlignment.Right);
        }

        WriteColumnLabels(figure, [.. labels.Take(size)], font, left, cell);
        DrawKey(figure, hasNumbers);
        figure.Note(Captions.Join(
            " ",
            Captions.Sentence(pairs[0].Family.Method),
            pairs.Exists(pair => pair.Lead != 0) ? "Groups run from the highest estimate to the lowest." : null,
            shown.Count < groups.Count * size / 2 ? "A blank cell is a pair that was not given." : null,
            Plot.Omission(pairs.Exists(pair => pair.Lead != 0) ? "highest" : "first", groups.Count, all.Count, "groups")));
    }

    private static void DrawCell(SvgCanvas canvas, OxyRect cell, double probability, bool hasNumber)
    {
        OxyColor shade = OxyColor.Interpolate(Palest, Darkest, probability);
        canvas.Box(cell, hasNumber ? shade : Theme.Band);
        if (hasNumber)
        {
            canvas.Write(cell.Center.X, cell.Center.Y, Numerals.Probability(probability, 2), probability > 0.58 ? Theme.Small with { Colour = OxyColors.White } : Theme.Small, HorizontalAlignment.Center);
        }
        else if (cell.Width * Math.Sqrt(probability) is > 0.5 and double side)
        {
            canvas.Box(new OxyRect(cell.Center.X - side / 2, cell.Center.Y - side / 2, side, side), OxyColor.Interpolate(shade, Darkest, 0.35));
        }
    }

    private static void WriteColumnLabels(Figure figure, List<string>[] labels, Font font, double left, double cell)
    {
        double widest = font.Ruler.Widest(labels.SelectMany(lines => lines));
        bool isLevel = widest <= cell - 4;
        double top = figure.Take((isLevel ? font.LineHeight : widest) + 14) + 5;
        for (int column = 0; column < labels.Length; column++)
        {
            for (int line = 0; line < labels[column].Count; line++)
            {
                double x = left + (column + 0.5) * cell + (line - (labels[column].Count - 1) / 2.0) * font.LineHeight;
                figure.Canvas.Write(x, isLevel ? top + font.LineHeight / 2 : top, labels[column][line], font, isLevel ? HorizontalAlignment.Center : HorizontalAlignment.Right, isLevel ? 0 : -90);
            }
        }
    }

    /// <summary>Cells with numbers need none.</summary>
    private static void DrawKey(Figure figure, bool hasNumbers)
    {
        if (hasNumbers)
        {
            return;
        }

        double y = figure.Take(26) + 10, x = Figure.Left + 70;
        figure.Canvas.Write(Figure.Left, y, "Probability", Theme.Small);
        foreach (double probability in new[] { 0, 0.1, 0.25, 0.5, 0.75, 1 })
        {
            DrawCell(figure.Canvas, new OxyRect(x, y - 7, 14, 14), probability, hasNumber: false);
            figure.Canvas.Write(x + 19, y, Wording.Number(probability), Theme.Small);
            x += 58;
        }
    }
}
