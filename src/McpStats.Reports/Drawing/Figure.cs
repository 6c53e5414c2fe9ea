using OxyPlot;

namespace McpStats.Reports.Drawing;

/// <summary>What a user may set of any figure. Sizes are in pixels, of which an inch has 96.</summary>
/// <param name="Width">Null for <see cref="Figure.PageWidth"/>, or more where the labels need it.</param>
/// <param name="Height">Null for as much as the content needs.</param>
internal sealed record FigureOptions(int? Width = null, int? Height = null)
{
    public string? XAxisTitle { get; init; }

    public string? YAxisTitle { get; init; }
}

/// <summary>
/// A drawing that grows downwards: titles, legends, charts and notes each take the room that they need.
/// </summary>
/// <param name="stretch">The factor on the natural height of each chart.</param>
internal sealed class Figure(FigureOptions options, double stretch = 1)
{
    /// <summary>180 mm, the width of a journal's page.</summary>
    public const int PageWidth = 680;

    /// <summary>The margin on every side.</summary>
    public const double Left = 12;

    private const double LegendRow = 20;
    private const double KeyWidth = 30;
    private const int MostLinesOfNote = 60;

    private double bottom = Left;
    private double widestEdge;
    private double chartHeights;

    public FigureOptions Options => options;

    /// <summary>What a screen reader says of the figure. It is the first heading, if there is one.</summary>
    public string? Name { get; set; }

    public SvgCanvas Canvas { get; } = new();

    /// <summary>Where the content should end.</summary>
    public double Right => (options.Width ?? PageWidth) - Left;

    /// <summary>The width of the content over that of a page, by which the room for labels is scaled.</summary>
    public double RelativeWidth => (Right + Left) / PageWidth;

    /// <summary>That of the content.</summary>
    public double Width => Math.Ceiling(Math.Max(Right, widestEdge) + Left - 1e-6);

    public double Height => Math.Ceiling(bottom + Left - 1e-6);

    /// <summary>
    /// Less than 1 where the content has to shrink, text and all, to fit the size that was asked for.
    /// </summary>
    public double Magnification =>
        Math.Min(1, Math.Min((options.Width ?? Width) / Width, (options.Height ?? Height) / Height));

    /// <summary>
    /// Draws once to measure and, if a height is asked for, again with the charts stretched to fill it.
    /// </summary>
    public static Figure Fit(FigureOptions options, Action<Figure> draw)
    {
        Figure figure = new(options);
        draw(figure);
        if (options.Height is not { } height || figure.chartHeights == 0)
        {
            return figure;
        }

        double spare = height - figure.bottom - Left;
        Figure stretched = new(options, 1 + spare / figure.chartHeights);
        draw(stretched);
        return stretched;
    }

    /// <summary>The height for a chart: its natural one as stretched, but no less than its labels need.</summary>
    public double ChartHeight(double natural, double least)
    {
        chartHeights += natural;
        return Math.Max(least, stretch * natural);
    }

    /// <summary>Returns the top of the room taken.</summary>
    public double Take(double height)
    {
        double top = bottom;
        bottom += height;
        return top;
    }

    /// <summary>Draws two parts from the same top, and takes the room of the taller.</summary>
    public void SideBySide(Action first, Action second)
    {
        double top = bottom;
        first();
        double firstBottom = bottom;
        bottom = top;
        second();
        bottom = Math.Max(bottom, firstBottom);
    }

    public void WidenTo(double edge) => widestEdge = Math.Max(widestEdge, edge);

    public void Heading(string text, Font font)
    {
        Take(Name is null ? 0 : 12);
        Name ??= text;
        Paragraph(text, font);
        Take(4);
    }

    /// <summary>Small print from those of the sentences that are not empty.</summary>
    public void Note(params string?[] sentences) => Paragraph(Text.Captions.Join(" ", sentences), Theme.Note);

    /// <param name="asLines">Shows each pen's dashes.</param>
    /// <param name="withMarkers">Shows each pen's marker.</param>
    public void Legend(IEnumerable<(string Text, Pen Pen)> entries, bool asLines = false, bool withMarkers = true)
    {
        double x = Left;
        double y = Take(LegendRow) + LegendRow / 2;
        foreach ((string whole, Pen pen) in entries)
        {
            string text = Theme.Label.Ruler.Shorten(whole, Right - Left - KeyWidth - 6);
            double width = KeyWidth + 6 + Theme.Label.Ruler.Width(text);
            if (x > Left && x + width > Right)
            {
                x = Left;
                y = Take(LegendRow) + LegendRow / 2;
            }

            Canvas.Line(x, y, x + KeyWidth, y, pen.Colour, 1.5, asLines ? pen.Dashes : LineStyle.Solid);
            if (withMarkers && pen.Marker != MarkerType.None)
            {
                Canvas.Marker(x + KeyWidth / 2, y, pen);
            }

            Canvas.Write(x + KeyWidth + 6, y, text, Theme.Label);
            x += width + 18;
        }

        Take(2);
    }

    public string ToSvg()
    {
        double magnification = Magnification;
        OxySize size = new(
            options.Width ?? Math.Ceiling(magnification * Width),
            options.Height ?? Math.Ceiling(magnification * Height));
        return Canvas.ToSvg(size, new OxySize(size.Width / magnification, size.Height / magnification), Name ?? "");
    }

    private void Paragraph(string text, Font font)
    {
        foreach (string line in text.Length == 0 ? [] : font.Ruler.Wrap(text, Right - Left, MostLinesOfNote))
        {
            Canvas.Write(Left, Take(font.LineHeight + 1) + font.LineHeight / 2, line, font);
        }
    }
}
