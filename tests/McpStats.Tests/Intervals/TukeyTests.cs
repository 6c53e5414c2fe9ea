using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Intervals;

public class TukeyTests
{
    [Fact]
    public void ReproducesTheBatteryLecture()
    {
        // The lecture prints 39.60 for the 35.60 of the second pair.
        double[] uppers = [391.90, -35.60, 27.65, -325.35, -262.10, 165.40];
        Pair[] pairs = [.. Tukey.Intervals(Data.Example("battery.csv", "Life", "Type").Means())];

        Assert.Equal([true, true, false, true, true, false], pairs.Select(pair => pair.Significant));
        Assert.All(pairs, (pair, i) => Expect.Close(uppers[i], pair.Upper, absolute: 0.005));
        Assert.All(pairs, pair => Expect.Close(102.15, pair.Margin, absolute: 0.005));
        Assert.Equal("Tukey", pairs[0].Method);
    }

    [Fact]
    public void ReproducesKimAndHwangsTable42()
    {
        double[] lowers = [-0.978, 5.207, -3.644, -3.126, -11.978, -16.960];
        Pair[] pairs = [.. Tukey.Intervals(Data.Example("nematodes.csv", "Kill", "Rate").Means())];

        Assert.All(pairs, (pair, i) => Expect.Close(lowers[i], pair.Lower, absolute: 0.001));
        Assert.Equal("Tukey-Kramer", pairs[0].Method);

        // R's TukeyHSD.
        Expect.Close(0.0818128417636, pairs[0].PValue, 1e-9);
    }

    [Theory]
    [InlineData(
        "A",
        "B",
        5.267,
        new[] { 3.734, -10.367, -9.817, -0.117, -19.367, -18.817, -9.117, -4.717, 4.983, 4.433 })]
    [InlineData("B", "A", 4.388, new[] { -4.588, -2.348, -6.868, -2.148, -6.668, -8.908 })]
    public void ReproducesKimAndHwangsTable23(string group, string block, double margin, double[] lowers)
    {
        Pair[] pairs = [.. Tukey.Intervals(Data.Example("two-way.csv", "Value", group, block).Means())];

        Assert.All(lowers, (lower, i) => Expect.Close(lower, pairs[i].Lower, absolute: 0.001));
        Assert.All(pairs, pair => Expect.Close(margin, pair.Margin, absolute: 0.001));
    }

    [Fact]
    public void AnIntervalTouchesZeroAtTheLevelOfItsPValue() => Property.Groups.ForAll(groups =>
    {
        foreach ((Pair pair, int index) in Tukey.Intervals(Data.Samples(groups).Means())
            .Select((pair, index) => (pair, index)).Where(entry => entry.pair.PValue is > 1e-4 and < 0.99))
        {
            Expect.Close(
                Math.Abs(pair.Difference),
                Tukey.Intervals(Data.Samples(groups).Means(), 1 - pair.PValue!.Value).ElementAt(index).Margin,
                1e-9);
        }
    });

    [Fact]
    public void IsEquivariant() => Property.IsEquivariant(means => Tukey.Intervals(means));
}
