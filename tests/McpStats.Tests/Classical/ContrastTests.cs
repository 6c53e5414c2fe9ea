using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Classical;

public class ContrastTests
{
    [Theory]
    [InlineData(
        ContrastMethod.Scheffe,
        new[] { 6.10294930266, -5.71513321746 },
        new[] { 0.00187618724554, 0.0375403859542 })]
    [InlineData(
        ContrastMethod.Bonferroni,
        new[] { 8.48219391698, -4.88928500345 },
        new[] { 0.000246454422306, 0.0063748158315 })]
    [InlineData(
        ContrastMethod.Lsd,
        new[] { 9.39084481745, -4.57388753705 },
        new[] { 0.000123227211153, 0.00318740791575 })]
    public void AgreesWithEmmeansOnLostPlots(ContrastMethod method, double[] lowers, double[] pValues)
    {
        double[] estimates = [14.0940125082, -2.94139350333];
        Contrast trend = new("trend", ("A", -2), ("B", -1), ("D", 1), ("E", 2));
        Contrast rest = new("rest", ("D", -1), ("A", 1 / 3.0), ("B", 1 / 3.0), ("C", 1 / 3.0));
        ContrastIntervals intervals = new() { Contrasts = [trend, rest], Method = method };

        Assert.All(intervals.Run(Trials.LostPlots().Means()), (row, i) =>
        {
            Expect.Close(estimates[i], row.Estimate);
            Expect.Close(lowers[i], row.Lower);
            Expect.Close(2 * estimates[i] - lowers[i], row.Upper, 1e-9);
            Expect.Close(pValues[i], row.PValue);
            Assert.True(row.Significant);
        });
    }

    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(1, 1e9, 1 / 3.0)]
    [InlineData(1e100, 0, 1e100)]
    [InlineData(1e-100, 0, 1e-100)]
    public void AgreesWithEmmeansOnUnequalCountsAtAnyScale(double scale, double shift, double weight)
    {
        Contrast halves = new("halves", [.. Enumerable.Range(1, 6).Select(i => ($"G{i}", i <= 3 ? weight : -weight))]);
        ContrastInterval row = new ContrastIntervals { Contrasts = [halves], Method = ContrastMethod.Scheffe }
            .Run(Data.Samples(Trials.Uneven.Scaled(scale, shift)).Means()).Single();

        Expect.Close(-20.9532910269 * scale * weight, row.Lower);
        Expect.Close(2.91150609644e-05, row.PValue);
    }

    [Fact]
    public void RefusesWeightsThatAreNoContrast()
    {
        Assert.Contains("sum to 0.5", Expect.Error("InvalidContrast", () => new Contrast("c", ("A", 1), ("B", -0.5))));
        Assert.Contains(
            "1/3",
            Expect.Error("InvalidContrast", () =>
                new Contrast("c", ("A", 1), ("B", -0.333), ("C", -0.333), ("D", -0.333))));
        Expect.Error("InvalidContrast", () => new Contrast("c", ("A", 0)));
        Expect.Error("InvalidArgument", () => new Contrast("c", ("A", double.NaN)));
    }

    [Fact]
    public void RefusesGroupsThatAreUnknownOrRepeated()
    {
        GroupMeans means = Data.Samples(Trials.Uneven).Means();
        ContrastIntervals intervals = new() { Contrasts = [new("c", ("G1", 1), ("g1", -1))] };

        Assert.Contains("'g1'", Expect.Error("UnknownGroup", () => intervals.Run(means)));
        Assert.Contains(
            "twice", Expect.Error("InvalidContrast", () => (intervals with { IgnoreCase = true }).Run(means)));
    }
}
