using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Drawing;

internal sealed record Font(double Size, OxyColor Colour, bool IsBold = false)
{
    public double LineHeight => Math.Ceiling(1.25 * Size);

    public Ruler Ruler { get; } = Ruler.OfFont(Size, IsBold);
}

/// <summary>The look of one series. No two differ by colour alone.</summary>
internal sealed record Pen(OxyColor Colour, MarkerType Marker, LineStyle Dashes, ScreenPoint[]? Outline = null)
{
    public const double MarkerStroke = 1.3;

    /// <summary>Half the marker's width, such that all shapes look equally large.</summary>
    public double MarkerSize => Marker == MarkerType.Square ? 3.2 : 3.6;
}

internal static class Theme
{
    public static readonly OxyColor Ink = OxyColor.FromRgb(0x1A, 0x1A, 0x1A);
    public static readonly OxyColor Grey = OxyColor.FromRgb(0x59, 0x59, 0x59);
    public static readonly OxyColor Grid = OxyColor.FromRgb(0xE4, 0xE4, 0xE4);
    public static readonly OxyColor Band = OxyColor.FromRgb(0xF5, 0xF5, 0xF5);

    public static readonly Font Title = new(15, Ink, IsBold: true);
    public static readonly Font Heading = new(12, Ink, IsBold: true);
    public static readonly Font Label = new(12, Ink);
    public static readonly Font Small = new(11, Ink);
    public static readonly Font Note = new(11, Grey);

    /// <summary>For observations that stand behind an estimate.</summary>
    public static readonly Pen Faint = new(OxyColor.FromRgb(0x9A, 0x9A, 0x9A), MarkerType.Circle, LineStyle.Solid);

    private static readonly ScreenPoint[] DownTriangle = [new(-1.2, -0.8), new(1.2, -0.8), new(0, 1.3)];
    private static readonly ScreenPoint[] Hourglass = [new(-1.1, -1.1), new(1.1, -1.1), new(-1.1, 1.1), new(1.1, 1.1)];

    /// <summary>In the colours of Okabe and Ito, which colour-blind readers can tell apart.</summary>
    public static Pen[] Pens { get; } =
    [
        new(OxyColor.FromRgb(0x00, 0x72, 0xB2), MarkerType.Circle, LineStyle.Solid),
        new(OxyColor.FromRgb(0xD5, 0x5E, 0x00), MarkerType.Square, LineStyle.Dash),
        new(OxyColor.FromRgb(0x00, 0x9E, 0x73), MarkerType.Diamond, LineStyle.Dot),
        new(OxyColor.FromRgb(0x00, 0x00, 0x00), MarkerType.Triangle, LineStyle.DashDot),
        new(OxyColor.FromRgb(0xCC, 0x79, 0xA7), MarkerType.Custom, LineStyle.LongDash, DownTriangle),
        new(OxyColor.FromRgb(0xE6, 0x9F, 0x00), MarkerType.Custom, LineStyle.DashDotDot, Hourglass),
    ];

    public static Pen Main => Pens[0];
}
