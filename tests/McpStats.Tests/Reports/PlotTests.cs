using System.Xml.Linq;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.Reports.Plots;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;
using static McpStats.Tests.Reports.Picture;

namespace McpStats.Tests.Reports;

public class PlotTests
{
    private const string Blue = "#0072b2", Orange = "#d55e00", White = "#ffffff";

    private static readonly PairFamily First = new(default, "First", 0.95), Second = new(default, "Second", 0.9);
    private static readonly PlotOptions Plain = new();

    [Fact]
    public void TukeyIntervalsStandWhereRPutsThem()
    {
        Picture plot = new(IntervalPlot.Draw(Tukey.Intervals(Data.Example("battery.csv", "Life", "Type").Means())
            .Select(IntervalRow.Of), Plain));
        foreach ((string label, double difference, string fill) in new[] { ("AlkStore − AlkName", 289.75, Blue),
            ("HDStore − AlkName", -74.5, White), ("HDName − AlkStore", -427.5, Blue) })
        {
            (double from, double to) = plot.Bar(label, Blue);
            Assert.Equal(difference - 102.1505, plot.X(from), 0.05);
            Assert.Equal(difference + 102.1505, plot.X(to), 0.05);
            Assert.Equal(difference, plot.X(Number(plot.Circle(label), "cx")), 0.05);
            Assert.Equal(fill, (string?)plot.Circle(label).Attribute("fill"));
        }

        Assert.Equal(0, plot.X(Points(plot.All("polyline")
            .Single(line => line.Attribute("stroke-dasharray") is not null))[0].X), 0.05);
    }

    [Fact]
    public void IntervalsAreTrueAtAnyScale() => Property.Groups.ForAll(groups =>
    {
        foreach (double scale in new[] { 1e-100, 1e-4, 1, 1e9, 1e100 })
        {
            Pair[] pairs = [.. Tukey.Intervals(Data.Samples(groups.Scaled(scale)).Means())];
            Picture plot = new(IntervalPlot.Draw(pairs.Select(IntervalRow.Of), Plain));
            Assert.All(pairs, pair => Assert.Equal(pair.Upper!.Value / scale,
                plot.X(plot.Bar($"{pair.Group} − {pair.Versus}", Blue).To) / scale, 0.01));
        }
    }, cases: 6);

    [Fact]
    public void AReversedOneSidedPairSharesItsRowAndRunsToTheEdge()
    {
        Picture plot = new(IntervalPlot.Draw([Difference(First, "B", "A", 3, 1, 5),
            Difference(Second, "A", "B", -3, double.NegativeInfinity, -2)], Plain));
        Assert.DoesNotContain("A − B", plot.Texts);
        Assert.Equal(2, plot.X(plot.Bar("B − A", Orange).From), 0.001);
        Assert.True(plot.X(plot.Bar("B − A", Orange).To) > 5.5);
        Assert.Contains("An arrow marks a side without a limit.", plot.Prose);
        Assert.Equal((2, 2), (plot.All("circle").Count(), plot.All("rect", "fill", Orange).Count()));
    }

    [Fact]
    public void AnEstimateWithoutAVerdictHasNoFilledMarkerBesideVerdicts()
    {
        Picture plot = new(IntervalPlot.Draw([Difference(First, "B", "A", 3, 1, 5),
            Difference(Second, "B", "A", 2, -1, 4) with { IsMarked = null }], Plain));
        Assert.Empty(plot.All("rect", "fill", Orange));
        Assert.Equal(2, plot.X(Points(plot.All("polyline", "stroke-width", "2.5").Single())[0].X), 0.001);
    }

    [Theory]
    [InlineData(0.98, 1.01, 1.03)]
    [InlineData(0.9998, 1.0001, 1.0003)]
    [InlineData(0.6, 1.5, 4)]
    [InlineData(0.2, 2, 30)]
    [InlineData(1e-6, 20, 1e7)]
    public void RatiosHaveALogarithmicAxis(double lower, double ratio, double upper)
    {
        Picture plot = new(IntervalPlot.Draw([new IntervalRow(First, Estimand.VarianceRatio, "B", "A", ratio, lower,
            upper, null)], Plain));
        Expect.Close(lower, plot.X(plot.Bar("B / A", Blue).From, logarithmic: true), 0.002);
        Expect.Close(upper, plot.X(plot.Bar("B / A", Blue).To, logarithmic: true), 0.002);
    }

    [Fact]
    public void OfManyPairsTheLargestAreKeptAndTheRestCounted()
    {
        Picture plot = new(IntervalPlot.Draw(Enumerable.Range(1, 150)
            .Select(i => Difference(First, $"G{i}", "A", i % 2 == 0 ? i : -i, -200, 200)), Plain));
        Assert.Equal(Enumerable.Range(111, 40).Reverse().Select(i => $"G{i} − A"),
            plot.Texts.Where(text => text.EndsWith(" − A", StringComparison.Ordinal)));
        Assert.Contains("Only the largest 40 of 150 differences are shown.", plot.Prose);
    }

    [Fact]
    public void WhatCannotBeToldApartIsRefused()
    {
        Expect.Error("ConflictingRows", () =>
            IntervalPlot.Draw([Difference(First, "B", "A", 3, 1, 5), Difference(First, "B", "A", 4, 1, 5)], Plain));
        Expect.Error("TooManyMethods", () => IntervalPlot.Draw(Enumerable.Range(1, 7)
            .Select(i => Difference(First with { Method = $"M{i}" }, "B", "A", 3, 1, 5)), Plain));
    }

    [Fact]
    public void LettersStandBesideMeansWithDigitsEnoughToTellThemApart()
    {
        Picture plot = new(LetterPlot.Draw([Letter("low", 5.1, "c"), Letter("high", 1000, "a"),
            Letter("middle", 5.3, "b")], Plain));
        Assert.Equal(["middle", "5.3", "b"], plot.TextsInRow("middle"));
        Assert.Equal(["low", "5.1", "c"], plot.TextsInRow("low"));
        Assert.Equal(1000, plot.X(Number(plot.Circle("high"), "cx")), 0.05);
        Assert.True(Number(plot.Text("high"), "y") < Number(plot.Text("low"), "y"));
    }

    [Fact]
    public void EachProbabilityStandsInTheRowAndColumnOfItsPair()
    {
        Picture plot = new(EqualityPlot.Draw([new(First, "B", "A", 0.25, 5), new(First, "C", "A", 0.999, 1),
            new(First, "C", "B", 0.5, -4)], Plain));
        foreach ((string row, string column, string probability) in new[] { ("A", "B", "0.25"), ("A", "C", ">0.99"),
            ("C", "B", "0.50") })
        {
            Assert.Contains(probability, plot.TextsInRow(row));
            Assert.Equal(Number(plot.All("text").Last(text => text.Value == column), "x"),
                Number(plot.Text(probability), "x"), 1.0);
        }
    }

    [Fact]
    public void CellsTooSmallForANumberShowTheProbabilityAsAnArea()
    {
        Picture plot = new(EqualityPlot.Draw(PairTable.PairsOf(30).Select(pair =>
            new EqualityRow(First, $"G{pair.Group}", $"G{pair.Versus}", pair == (1, 0) ? 0.25 : 0, 0)), Plain));
        XElement[] cells = [.. plot.All("rect").Skip(1).Take(3)];
        Assert.Equal([1, 0.5, 1], cells.Select(cell => Number(cell, "width") / Number(cells[0], "width")));
    }

    [Fact]
    public void BarsAreAsLongAsTheClusteringsAreProbable()
    {
        Picture plot =
            new(ClusteringPlot.Draw([new(First, 2, "A | B", 0.2, 0.25), new(First, 1, "A = B", 0.8, 1)], Plain));
        XElement bar = plot.All("rect", "fill", Blue).Single(rect => plot.IsInRow("A | B", Number(rect, "y") + 7));
        Assert.Equal(0, plot.X(Number(bar, "x")), 0.001);
        Assert.Equal(0.2, plot.X(Number(bar, "x") + Number(bar, "width")), 0.001);
        Assert.Equal(["A = B", "0.800"], plot.TextsInRow("A = B"));
    }

    [Theory]
    [InlineData("B", "A", 2)]
    [InlineData("A", "B", -2)]
    public void ADifferenceIsASpikeAndACurveOnTheSideAskedFor(string group, string versus, double mode)
    {
        Curve curve = new(First, "B", "A", 0.3, [new(1, 0.1, null), new(2, 0.4, null), new(4, 0.1, null)]);
        Picture plot = new(DensityPlot.DrawDifferences([curve], group, versus, Plain));
        (double X, double Y) spike = Points(plot.All("polyline", "stroke", Orange).Last())[1];
        (double X, double Y) peak = Points(plot.All("polyline", "stroke", Blue).Single())[1];
        Assert.Equal([0, 0.3, mode, 0.7], new[] { plot.X(spike.X), plot.Y(spike.Y), plot.X(peak.X),
            plot.Y(peak.Y) }.Select(value => Math.Round(value, 3)));
        Assert.Contains($"Posterior of {group} − {versus}", plot.Texts);
    }

    [Fact]
    public void AMeanHasItsAveragedDensityAndTheBestClusteringsDashed()
    {
        Picture plot = new(DensityPlot.DrawMeans([new Curve(First, "A", null, 0,
            [new(10, 0.1, 0), new(11, 0.4, 0.9), new(13, 0.1, 0)])], "A", Plain));
        XElement averaged = plot.All("polyline", "stroke", Blue).Last();
        XElement best = plot.All("polyline", "stroke", Orange).Last();
        Assert.Equal([11, 0.4, 0.9], new[] { plot.X(Points(best)[1].X), plot.Y(Points(averaged)[1].Y),
            plot.Y(Points(best)[1].Y) }.Select(value => Math.Round(value, 3)));
        Assert.NotNull(best.Attribute("stroke-dasharray"));
    }

    [Fact]
    public void ShrinkageLeadsFromTheObservedValueThroughTheEstimates()
    {
        double[][] values = [[20, 18, 17], [10, 13, 17]];
        Estimator[] stages = [Estimator.Observed, Estimator.Averaged, Estimator.Best];
        Picture plot = new(ShrinkagePlot.Draw(values.SelectMany((line, group) => line.Select((value, stage) =>
            new ShrinkageRow(First, $"G{group}", stages[stage], value))).Reverse(), Plain));
        (double X, double Y)[][] lines = [.. plot.All("polyline", "stroke", Blue).Select(Points)];
        Assert.Equal(values, lines.Select(line => line.Select(point => Math.Round(plot.Y(point.Y), 2)).ToArray()));
        Assert.Equal(Number(plot.Text("Averaged"), "x"), lines[0][1].X, 0.02);
        Assert.True(plot.IsInRow("G1", lines[1][0].Y));
    }

    [Fact]
    public void LabelsOfTiedGroupsDoNotTouch()
    {
        Picture plot = new(ShrinkagePlot.Draw(Enumerable.Range(0, 100)
            .Select(group => new ShrinkageRow(First, $"G{group}", Estimator.Observed, group / 60)), Plain));
        double[] places = [.. Enumerable.Range(0, 100).Select(group => Number(plot.Text($"G{group}"), "y")).Order()];
        Assert.All(places.Zip(places.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 13));
    }

    [Fact]
    public void EachChainHasItsOwnLine()
    {
        TracePoint[] points = [new("Q", 1, 50, 3), new("Q", 1, 100, 5), new("Q", 2, 50, 4), new("Q", 2, 100, 2)];
        Picture plot = new(TracePlot.Draw([new ChainTraces(First, "Q", 1.002, 812, points)], Plain));
        Assert.Equal([(50, 4), (100, 2)], Points(plot.All("polyline", "stroke", Orange).Last())
            .Select(point => (Math.Round(plot.X(point.X), 1), Math.Round(plot.Y(point.Y), 2))));
        Assert.Contains("R-hat 1.002; effective sample size 812.", plot.Prose);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e9)]
    public void EveryObservationIsDrawnAndTiesDoNotHideEachOther(double shift)
    {
        Picture plot =
            new(ObservationPlot.Draw([Trials.WithRows(new double[][] { [1, 4, 4], [2, 9] }.Scaled(1, shift))], Plain));
        XElement[] first = [.. plot.All("circle").Where(circle => plot.IsInRow("G1", Number(circle, "cy")))];
        Assert.Equal([1, 4, 4], first.Select(circle => Math.Round(plot.X(Number(circle, "cx")) - shift, 2)));
        Assert.NotEqual(Number(first[1], "cy"), Number(first[2], "cy"));
        Assert.Equal([3, 5.5],
            plot.All("polyline", "stroke-width", "2").Select(line => Math.Round(plot.X(Points(line)[0].X) - shift, 2)));
    }

    [Theory]
    [InlineData("<b>R&D</b>", "<b>R&D</b>")]
    [InlineData("x_{1}^{2} \"a\" 'b' &amp;", "x_{1}^{2} \"a\" 'b' &amp;")]
    [InlineData("小麦 Пшеница 🌾", "小麦 Пшеница 🌾")]
    [InlineData("a\u0001b\nc", "a\uFFFDb c")]
    public void LabelsShowAsTyped(string label, string shown)
    {
        Assert.Contains(shown, new Picture(LetterPlot.Draw([Letter(label, 1, "a"), Letter("B", 2, "a")], Plain)).Texts);
        Assert.Contains(shown,
            new Picture(LetterPlot.Draw([Letter("A", 1, "a")], new PlotOptions(Title: label))).Texts);
        Assert.Contains($"{shown} − A",
            new Picture(IntervalPlot.Draw([Difference(First, label, "A", 3, 1, 5)], Plain)).Texts);
        Assert.Contains(shown, new Picture(EqualityPlot.Draw([new(First, label, "A", 0.5, 1)], Plain)).Texts);
        Assert.Contains(shown, new Picture(ClusteringPlot.Draw([new(First, 1, label, 0.5, 1)], Plain)).Texts);
        Assert.Contains(shown,
            new Picture(ShrinkagePlot.Draw([new(First, label, Estimator.Observed, 1)], Plain)).Texts);
    }

    private static IntervalRow Difference(PairFamily family, string group, string versus, double estimate, double lower,
        double upper) =>
        new(family, Estimand.Difference, group, versus, estimate, lower, upper, true);

    private static LetterGroup Letter(string group, double mean, string letters) =>
        new(new PairFamily(default, "First", 0.95), group, mean, letters);
}
