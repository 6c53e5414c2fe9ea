using System.Globalization;
using System.Text;
using McpStats.Reports.Text;
using OxyPlot;

namespace McpStats.Reports.Drawing;

/// <summary>
/// Where OxyPlot draws. Its own SVG exporter is not used: that gives Cyrillic and Chinese text no width, so that labels
/// are cut off, needs the height before the layout is known, and numbers its clip paths alike in every plot of a page.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    private const EdgeRenderingMode Edges = EdgeRenderingMode.Automatic;

    private readonly StringBuilder body = new();

    /// <param name="size">That of the picture.</param>
    /// <param name="view">The part of the canvas that fills it.</param>
    public string ToSvg(OxySize size, OxySize view, string title) =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\"{Attribute("width", size.Width)}{Attribute("height", size.Height)}"
        + $" viewBox=\"0 0 {Number(view.Width)} {Number(view.Height)}\" role=\"img\""
        + " font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\">\n"
        + $"<title>{Markup.Escape(title)}</title>\n"
        + $"<rect{Attribute("width", view.Width)}{Attribute("height", view.Height)} fill=\"#ffffff\"/>\n{body}</svg>\n";

    /// <summary>
    /// One line, centred on y. Labels come here directly, as OxyPlot would read x_{1} as a subscript.
    /// </summary>
    public void Write(
        double x,
        double y,
        string text,
        Font font,
        HorizontalAlignment alignment = HorizontalAlignment.Left,
        double rotation = 0)
    {
        double weight = font.IsBold ? FontWeights.Bold : FontWeights.Normal;
        ScreenPoint place = new(x, y);
        DrawText(
            place, text, font.Colour, null, font.Size, weight, rotation, alignment, VerticalAlignment.Middle, null);
    }

    /// <summary>Lines that are centred on <paramref name="y"/> together.</summary>
    public void Write(double x, double y, IReadOnlyList<string> lines, Font font, HorizontalAlignment alignment)
    {
        for (int line = 0; line < lines.Count; line++)
        {
            Write(x, y + (line - (lines.Count - 1) / 2.0) * font.LineHeight, lines[line], font, alignment);
        }
    }

    public void Line(
        double x1,
        double y1,
        double x2,
        double y2,
        OxyColor colour,
        double thickness = 1,
        LineStyle style = LineStyle.Solid) =>
        DrawLine([new(x1, y1), new(x2, y2)], colour, thickness, Edges, style.GetDashArray(), LineJoin.Round);

    public void Box(OxyRect area, OxyColor fill) => DrawRectangle(area, fill, OxyColors.Undefined, 0, Edges);

    public void Marker(double x, double y, Pen pen) => this.DrawMarker(
        new ScreenPoint(x, y),
        pen.Marker,
        pen.Outline,
        pen.MarkerSize,
        pen.Colour,
        pen.Colour,
        Pen.MarkerStroke,
        Edges);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize)
    {
        // The baseline is placed by hand, since word processors ignore dominant-baseline.
        double drop = valign switch
        {
            VerticalAlignment.Top => 0.85,
            VerticalAlignment.Middle => 0.35,
            _ => -0.2,
        };
        string anchor = halign switch
        {
            HorizontalAlignment.Center => " text-anchor=\"middle\"",
            HorizontalAlignment.Right => " text-anchor=\"end\"",
            _ => "",
        };
        body.Append("<text").Append(Attribute("x", p.X)).Append(Attribute("y", p.Y + drop * fontSize))
            .Append(Attribute("font-size", fontSize)).Append(Paint("fill", fill)).Append(anchor)
            .Append(fontWeight > FontWeights.Normal ? " font-weight=\"bold\"" : "")
            .Append(rotate == 0 ? "" : $" transform=\"rotate({Number(rotate)} {Number(p.X)} {Number(p.Y)})\"")
            .Append('>').Append(Markup.Escape(text)).Append("</text>\n");
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        text is null
            ? OxySize.Empty
            : new(Ruler.OfFont(fontSize, fontWeight > FontWeights.Normal).Width(text), fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin) =>
        Shape("polyline" + Points(points), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin) =>
        Shape("polygon" + Points(points), fill, stroke, thickness, dashArray);

    public override void DrawRectangle(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        string place = Attribute("x", rect.Left) + Attribute("y", rect.Top);
        Shape(
            "rect" + place + Attribute("width", rect.Width) + Attribute("height", rect.Height),
            fill,
            stroke,
            thickness,
            null);
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        string place = Attribute("cx", rect.Center.X) + Attribute("cy", rect.Center.Y);
        Shape("circle" + place + Attribute("r", rect.Width / 2), fill, stroke, thickness, null);
    }

    /// <summary>Every axis spans its data, so there is nothing to clip.</summary>
    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }

    private static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static string Attribute(string name, double value) => $" {name}=\"{Number(value)}\"";

    private static string Points(IList<ScreenPoint> points) =>
        $" points=\"{string.Join(" ", points.Select(point => $"{Number(point.X)},{Number(point.Y)}"))}\"";

    private static string Paint(string name, OxyColor colour)
    {
        if (colour.IsInvisible())
        {
            return $" {name}=\"none\"";
        }

        string opacity = colour.A < byte.MaxValue ? Attribute(name + "-opacity", colour.A / 255.0) : "";
        return $" {name}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"{opacity}";
    }

    private void Shape(string geometry, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        body.Append('<').Append(geometry).Append(Paint("fill", fill));
        if (stroke.IsVisible() && thickness > 0)
        {
            body.Append(Paint("stroke", stroke)).Append(Attribute("stroke-width", thickness));
            body.Append(" stroke-linejoin=\"round\"");
            if (dashes is not null)
            {
                IEnumerable<string> lengths = dashes.Select(dash => Number(1.5 * dash * thickness));
                body.Append(" stroke-dasharray=\"").Append(string.Join(" ", lengths)).Append('"');
            }
        }

        body.Append("/>\n");
    }
}
