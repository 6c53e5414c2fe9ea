using System.Xml.Linq;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Plots;
using McpStats.Reports.Text;
using McpStats.Tests.Support;
using static McpStats.Tests.Reports.Picture;

namespace McpStats.Tests.Reports;

public class MeanPlotTests
{
    private const string Blue = "#0072b2";
    private const string Orange = "#d55e00";

    private static readonly PairFamily Family = new(default, "Test", 0.95);
    private static readonly PairFamily OfLogs = Family with { Transform = Transform.Log };
    private static readonly PlotOptions Plain = new();

    [Fact]
    public void ErrorBarsReachOneStandardErrorOfTheMean()
    {
        // The error mean square is 2367.708, and each mean is of four batteries.
        IEnumerable<Pair> pairs = Tukey.Intervals(Data.Example("battery.csv", "Life", "Type").Means());
        Picture plot = new(LetterPlot.Draw(Letters.Assign(pairs), Plain));
        Assert.Equal(860.5 - 24.3296, plot.X(plot.Bar("AlkStore", Blue).From), 0.05);
        Assert.Equal(860.5 + 24.3296, plot.X(plot.Bar("AlkStore", Blue).To), 0.05);
        Assert.Contains("Bars are ± one standard error of the mean.", plot.Prose);
    }

    [Fact]
    public void TransformedMeansAndTheirBarsStandOnTheScaleOfTheObservations()
    {
        ILookup<string, double> values = new[] { 30.0, 400 }.ToLookup(_ => "A");
        Picture plot = new(LetterPlot.Draw([Mean(OfLogs, "A", Math.Log(100), Math.Log(2))], Plain, _ => values));
        Assert.Equal([50, 200],
            new[] { plot.Bar("A", Blue).From, plot.Bar("A", Blue).To }.Select(x => Math.Round(plot.X(x), 1)));
        Assert.Equal([30, 400, 100], plot.All("circle").Select(circle => Math.Round(plot.X(Number(circle, "cx")), 1)));
    }

    [Fact]
    public void TheBarOfAProportionStopsAtOne()
    {
        Picture plot =
            new(LetterPlot.Draw([Mean(Family with { Quantity = Quantity.Proportion }, "A", 0.95, 0.1)], Plain));
        Assert.Equal(1, plot.X(plot.Bar("A", Blue).To), 0.001);
    }

    [Fact]
    public void DifferencesOfLogarithmsAreRatiosWithTheirTolerance()
    {
        IntervalRow row = new(OfLogs, Estimand.Difference, "B", "A", Math.Log(2), Math.Log(0.8), Math.Log(5), false)
        {
            Equivalence = ("Inconclusive", Math.Log(1.25)),
        };
        Picture plot = new(IntervalPlot.Draw([row], Plain));
        Expect.Close(0.8, plot.X(plot.Bar("B / A", Blue).From, logarithmic: true), 0.002);
        Expect.Close(5, plot.X(plot.Bar("B / A", Blue).To, logarithmic: true), 0.002);
        IEnumerable<XElement> rules =
            plot.All("polyline").Where(line => line.Attribute("stroke-dasharray") is not null);
        Assert.Equal([1, 0.8, 1.25], rules.Select(rule => Math.Round(plot.X(Points(rule)[0].X, logarithmic: true), 2)));
        Assert.Contains("Inconclusive", plot.TextsInRow("B / A"));
    }

    [Fact]
    public void AnInteractionLineRunsThroughItsGroupsMeansInTheOrderOfTheLevels()
    {
        PairFamily low = Family with { Analysis = new AnalysisName(null, "low"), Within = "Dose" };
        PairFamily high = low with { Analysis = new AnalysisName(null, "high") };
        MarkedMean[] means =
            [Mean(low, "A", 10, 1), Mean(high, "B", 12, 1), Mean(high, "A", 20, 1), Mean(low, "B", 15, 1)];
        Picture plot = new(InteractionPlot.Draw(means, Plain));
        (double X, double Y)[] line =
            Points(plot.All("polyline", "stroke", Orange).Single(shape => Number(shape, "stroke-width") == 1.3));
        Assert.Equal([15, 12], line.Select(point => Math.Round(plot.Y(point.Y), 2)));
        Assert.Equal(Number(plot.Text("low"), "x"), line[0].X, 10.0);
        Assert.Equal(Number(plot.Text("high"), "x"), line[1].X, 10.0);
    }

    [Theory]
    [InlineData("60 120 -5.5", "-5.5 60 120")]
    [InlineData("60 none 20", "60 none 20")]
    public void LevelsThatAreAllNumbersRunBySize(string given, string drawn)
    {
        Picture plot = new(InteractionPlot.Draw(given.Split(' ').Select(level => Mean(At(level), "A", 10, 1)), Plain));
        Assert.Equal(drawn.Split(' '), given.Split(' ').OrderBy(level => Number(plot.Text(level), "x")));
    }

    [Fact]
    public void AnInteractionOfManyGroupsStatesTheErrorsThatItCannotDraw()
    {
        IEnumerable<MarkedMean> means =
            Enumerable.Range(1, 7).Select(group => Mean(At("low"), $"G{group}", group, 0.123 * group));
        Picture plot = new(InteractionPlot.Draw(means, Plain));
        Assert.Contains("The standard error of a mean is 0.12 to 0.86.", plot.Prose);
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(5, false)]
    public void TheCaptionExplainsABarThatItsMarkerHides(double error, bool isHidden)
    {
        Picture plot = new(LetterPlot.Draw([Mean(Family, "A", 0, error), Mean(Family, "B", 100, 5)], Plain));
        Assert.Equal(isHidden, plot.Prose.Contains("shorter than its marker"));
    }

    [Fact]
    public void ANarrowFigureKeepsItsWordsWholeAndLeavesOutTheColumnOfMeans()
    {
        MarkedMean[] means = [Mean(Family, "Cyanoacrylate 401", 21, 1), Mean(Family, "B", 15, 1)];
        Picture plot = new(LetterPlot.Draw(means, new PlotOptions { Figure = new FigureOptions(Width: 340) }));
        Assert.Contains("Cyanoacrylate", plot.Texts);
        Assert.Equal(["B", "a"], plot.TextsInRow("B"));
    }

    [Fact]
    public void ResidualsStandAgainstTheirFitsAndTheirNormalScores()
    {
        Picture plot = new(ResidualPlot.Draw(default, [10, 20, 30, 40, 50], [3, -4, 0, 2, -1], Plain));
        XElement[] points = [.. plot.All("circle")];
        Assert.Equal([-4, -1, 0, 2, 3, -4, -1, 0, 2, 3],
            points.Select(point => Math.Round(plot.Y(Number(point, "cy")), 2)));
        double[] x = [.. points.Select(point => Number(point, "cx"))];
        Assert.Equal([20, 50, 30, 40, 10],
            x[..5].Select(pixel => Math.Round(10 + 40 * (pixel - x[4]) / (x[1] - x[4]), 1)));

        // R's qqnorm gives the scores ±1.1798 and ±0.4972 for five values.
        Assert.Equal(0.4972 / 1.1798, (x[8] - x[7]) / (x[9] - x[7]), 0.001);
    }

    [Theory]
    [InlineData(340, 400)]
    [InlineData(900, 600)]
    [InlineData(200, 100)]
    public void AFigureHasTheSizeAskedForAndHoldsAllItsText(int width, int height)
    {
        MarkedMean[] means =
            [Mean(Family, "A WIDE NAME FOR A VARIETY OF WINTER WHEAT", 1234.5, 20), Mean(Family, "B", 1000, 20)];
        var svg = XElement.Parse(LetterPlot.Draw(means, new PlotOptions { Figure = new FigureOptions(width, height) })
            .ToSvg());
        Assert.Equal((width, height), ((int)Number(svg, "width"), (int)Number(svg, "height")));
        XElement background = svg.Elements().ElementAt(1);
        Assert.All(svg.Elements().Where(element => element.Name.LocalName == "text"), text =>
        {
            double length =
                Ruler.OfFont(Number(text, "font-size"), text.Attribute("font-weight") is not null).Width(text.Value);
            string? anchor = (string?)text.Attribute("text-anchor");
            double start = Number(text, "x") - length * anchor switch { "end" => 1, "middle" => 0.5, _ => 0 };
            Assert.InRange(start, 0, Number(background, "width") - length);
            Assert.InRange(Number(text, "y"), 0, Number(background, "height"));
        });
    }

    private static PairFamily At(string level) =>
        Family with { Analysis = new AnalysisName(null, level), Within = "Dose" };

    private static MarkedMean Mean(PairFamily family, string group, double mean, double error) =>
        new(family, group, mean, "a") { StandardError = error };
}
