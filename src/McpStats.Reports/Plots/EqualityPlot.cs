using McpStats.Comparisons;
using McpStats.Reports.Drawing;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Plots;

/// <param name="Lead">How far Group lies above Versus, on any scale that orders the groups; 0 if unknown.</param>
internal sealed record EqualityRow(PairFamily Family, string Group, string Versus, double Probability, double Lead);

/// <summary>
/// A heat map of the probability that two groups are equal. A cell's number or size says what its shade does.
/// </summary>
internal static class EqualityPlot
{
    /// <summary>These are in pixels.</summary>
    private const double LeastCellWithNumber = 42;

    private const double LeastCell = 11;
    private const double LargestCell = 64;
    private const double LabelWidth = 210;

    /// <summary>More columns than this take a font that fits the least cell.</summary>
    private const int ManyColumns = 30;

    /// <summary>On a shade darker than that of this probability, white text has the better contrast.</summary>
    private const double DarkShade = 0.58;

    private static readonly OxyColor Palest = OxyColor.FromRgb(0xF1, 0xF6, 0xFB);
    private static readonly OxyColor Darkest = OxyColor.FromRgb(0x08, 0x45, 0x85);

    public static Figure Draw(IEnumerable<EqualityRow> rows, PlotOptions options) => Plot.Of(
        Plot.Unique(rows, row => (row.Family, row.Group, row.Versus), row => $"{row.Group} against {row.Versus}")
            .GroupBy(row => row.Family),
        options,
        panel => Captions.Heading(panel.Key, $"probability of equal {Captions.Noun(panel.Key.Quantity)}s"),
        (figure, panel) => DrawPanel(figure, [.. panel], Math.Max(2, options.Top ?? Plot.MaxRows)));

    private static void DrawPanel(Figure figure, List<EqualityRow> pairs, int limit)
    {
        List<string> all = HighestFirst(pairs);
        List<string> groups = [.. all.Take(limit)];
        Dictionary<string, int> ranks = Enumerable.Range(0, groups.Count).ToDictionary(rank => groups[rank]);

        // The lower triangle: the first group has no row, and the last no column.
        int size = groups.Count - 1;
        Font font = size > ManyColumns ? new Font(9, Theme.Ink) : RowChart.FontFor(size);
        double labelWidth = LabelWidth * figure.RelativeWidth;
        double left = Figure.Left + Math.Min(labelWidth, font.Ruler.Widest(groups.Skip(1))) + 8;
        double leastCell = Math.Max(LeastCell, font.Size + 2);
        double cell = Math.Clamp(Math.Floor((figure.Right - left) / size), leastCell, LargestCell);
        double top = figure.Take(size * cell + 6) + 6;
        bool hasNumbers = cell >= LeastCellWithNumber;
        figure.WidenTo(left + size * cell);
        List<EqualityRow> shown =
            pairs.FindAll(pair => ranks.ContainsKey(pair.Group) && ranks.ContainsKey(pair.Versus));
        foreach (EqualityRow pair in shown)
        {
            int row = Math.Max(ranks[pair.Group], ranks[pair.Versus]) - 1;
            int column = Math.Min(ranks[pair.Group], ranks[pair.Versus]);
            OxyRect area = new(left + column * cell, top + row * cell, cell - 1, cell - 1);
            DrawCell(figure.Canvas, area, pair.Probability, hasNumbers);
        }

        int maxLines = Math.Clamp((int)(cell / font.LineHeight), 1, 3);
        List<string>[] labels = [.. groups.Select(group => font.Ruler.Wrap(group, labelWidth, maxLines))];
        for (int row = 0; row < size; row++)
        {
            figure.Canvas.Write(left - 6, top + (row + 0.5) * cell, labels[row + 1], font, HorizontalAlignment.Right);
        }

        WriteColumnLabels(figure, [.. labels.Take(size)], font, left, cell);
        if (!hasNumbers)
        {
            DrawKey(figure);
        }

        bool isOrdered = pairs.Exists(pair => pair.Lead != 0);
        figure.Note(
            Captions.Sentence(pairs[0].Family.Method),
            isOrdered ? "Groups run from the highest estimate to the lowest." : null,
            shown.Count < groups.Count * size / 2 ? "A blank cell is a pair that was not given." : null,
            Plot.Omission(isOrdered ? "highest" : "first", groups.Count, all.Count, "groups"));
    }

    private static List<string> HighestFirst(List<EqualityRow> pairs) =>
    [
        .. pairs.SelectMany(pair => new[] { (Label: pair.Versus, Lead: -pair.Lead), (Label: pair.Group, pair.Lead) })
            .GroupBy(side => side.Label, side => side.Lead)
            .OrderByDescending(leads => leads.Average())
            .Select(leads => leads.Key),
    ];

    private static void DrawCell(SvgCanvas canvas, OxyRect cell, double probability, bool hasNumber)
    {
        var shade = OxyColor.Interpolate(Palest, Darkest, probability);
        canvas.Box(cell, hasNumber ? shade : Theme.Band);
        double side = cell.Width * Math.Sqrt(probability);
        if (hasNumber)
        {
            Font font = probability > DarkShade ? Theme.Small with { Colour = OxyColors.White } : Theme.Small;
            canvas.Write(
                cell.Center.X, cell.Center.Y, Numerals.Probability(probability, 2), font, HorizontalAlignment.Center);
        }
        else if (side > 0.5)
        {
            OxyRect square = new(cell.Center.X - side / 2, cell.Center.Y - side / 2, side, side);
            canvas.Box(square, OxyColor.Interpolate(shade, Darkest, 0.35));
        }
    }

    private static void WriteColumnLabels(Figure figure, List<string>[] labels, Font font, double left, double cell)
    {
        double widest = font.Ruler.Widest(labels.SelectMany(lines => lines));
        bool isLevel = widest <= cell - 4 && Array.TrueForAll(labels, lines => lines.Count == 1);
        double top = figure.Take((isLevel ? font.LineHeight : widest) + 14) + 5;
        for (int column = 0; column < labels.Length; column++)
        {
            List<string> lines = labels[column];
            double middle = left + (column + 0.5) * cell;
            if (isLevel)
            {
                figure.Canvas.Write(middle, top + font.LineHeight / 2, lines[0], font, HorizontalAlignment.Center);
                continue;
            }

            for (int line = 0; line < lines.Count; line++)
            {
                double x = middle + (line - (lines.Count - 1) / 2.0) * font.LineHeight;
                figure.Canvas.Write(x, top, lines[line], font, HorizontalAlignment.Right, rotation: -90);
            }
        }
    }

    private static void DrawKey(Figure figure)
    {
        const double EntryWidth = 54;
        double y = figure.Take(26) + 10;
        double x = Figure.Left + 70;
        figure.Canvas.Write(Figure.Left, y, "Probability", Theme.Small);
        foreach (double probability in new[] { 0, 0.1, 0.25, 0.5, 0.75, 1 })
        {
            DrawCell(figure.Canvas, new OxyRect(x, y - 7, 14, 14), probability, hasNumber: false);
            figure.Canvas.Write(x + 19, y, Wording.Number(probability), Theme.Small);
            figure.WidenTo(x + EntryWidth / 2);
            x += EntryWidth;
        }
    }
}
