using System.Globalization;
using System.Xml.Linq;
using McpStats.Reports.Drawing;

namespace McpStats.Tests.Reports;

/// <summary>
/// Reads a plot of one panel as a person would: values from the labels of the ticks, and rows from the text
/// beside them.
/// </summary>
internal sealed class Picture(Figure figure)
{
    private readonly XElement svg = XElement.Parse(figure.ToSvg());

    public string[] Texts => [.. All("text").Select(text => text.Value)];

    /// <summary>All the text, with wrapped lines joined.</summary>
    public string Prose => string.Join(" ", Texts);

    public static double Number(XElement element, string attribute) => (double)element.Attribute(attribute)!;

    public static (double X, double Y)[] Points(XElement shape) =>
        [.. shape.Attribute("points")!.Value.Split(' ').Select(point => point.Split(','))
            .Select(point => (Parse(point[0])!.Value, Parse(point[1])!.Value))];

    public IEnumerable<XElement> All(string name, string? attribute = null, string? value = null) =>
        svg.Elements().Where(element =>
            element.Name.LocalName == name && (attribute is null || (string?)element.Attribute(attribute) == value));

    public XElement Text(string text) => All("text").First(element => element.Value == text);

    /// <summary>The value at a place along the lower axis.</summary>
    public double X(double pixel, bool logarithmic = false) =>
        Along(Ticks("middle", "y").Select(tick => (Number(tick, "x"), tick.Value)), pixel, logarithmic);

    /// <summary>The value at a place along the left axis.</summary>
    public double Y(double pixel, bool logarithmic = false) =>
        Along(Ticks("end", "x").Select(tick => (Middle(tick), tick.Value)), pixel, logarithmic);

    public bool IsInRow(string label, double y) => Math.Abs(y - Middle(Text(label))) < 8;

    public XElement Circle(string label) => All("circle").Single(circle => IsInRow(label, Number(circle, "cy")));

    /// <summary>The ends of the level line of this colour in a row.</summary>
    public (double From, double To) Bar(string label, string colour) => All("polyline", "stroke", colour).Select(Points)
        .Where(line => line is [var from, var to] && from.Y == to.Y && IsInRow(label, from.Y))
        .Select(line => (line[0].X, line[1].X)).Single();

    public string[] TextsInRow(string label) =>
        [.. All("text").Where(text => IsInRow(label, Middle(text))).Select(text => text.Value)];

    private static double Middle(XElement text) => Number(text, "y") - 0.35 * Number(text, "font-size");

    private static double? Parse(string text) =>
        double.TryParse(text.Replace('−', '-'), CultureInfo.InvariantCulture, out double value) ? value : null;

    /// <summary>Every tick must agree with the scale that the outer two give.</summary>
    private static double Along(IEnumerable<(double Pixel, string Label)> labels, double pixel, bool logarithmic)
    {
        (double Pixel, double Value)[] ticks = [.. labels.Select(tick =>
            (tick.Pixel, logarithmic ? Math.Log(Parse(tick.Label)!.Value) : Parse(tick.Label)!.Value))];
        Assert.True(ticks.Length >= 2, "An axis needs two labels.");
        double slope = (ticks[^1].Value - ticks[0].Value) / (ticks[^1].Pixel - ticks[0].Pixel);
        Assert.All(ticks, tick =>
            Assert.Equal(tick.Pixel, ticks[0].Pixel + (tick.Value - ticks[0].Value) / slope, 0.1));
        double value = ticks[0].Value + slope * (pixel - ticks[0].Pixel);
        return logarithmic ? Math.Exp(value) : value;
    }

    /// <summary>OxyPlot writes the labels of an axis last, in one line or column.</summary>
    private IGrouping<double, XElement> Ticks(string anchor, string shared) =>
        All("text", "text-anchor", anchor).Where(text => Number(text, "font-size") == 11
            && Parse(text.Value) is not null).GroupBy(text => Number(text, shared)).Last();
}
