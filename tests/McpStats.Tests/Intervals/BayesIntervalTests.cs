using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Intervals;

public class BayesIntervalTests
{
    private readonly AnalysisContext context = new();
    private readonly GroupMeans nematodes = Data.Example("nematodes.csv", "Kill", "Rate").Means();

    [Theory]
    [InlineData(
        "A",
        "B",
        new[] { 3.885, -9.702, -9.172, 0.175, -18.375, -17.845, -8.498, -4.257, 5.090, 4.560 },
        13.460)]
    [InlineData("B", "A", new[] { -3.513, -1.989, -5.064, -1.852, -4.928, -6.452 }, 3.241)]
    public void PebReproducesTable23(string group, string block, double[] lowers, double firstUpper)
    {
        Pair[] pairs = Peb(Data.Example("two-way.csv", "Value", group, block).Means());

        Assert.All(lowers, (lower, i) => Expect.Close(lower, pairs[i].Lower, absolute: 0.001));
        Expect.Close(firstUpper, pairs[0].Upper, absolute: 0.001);
        Assert.Equal("PEB (T-type)", pairs[0].Method);
        Assert.Equal(group == "B", context.Warnings.Any(warning => warning.Message.Contains("HierarchicalIntervals")));
    }

    [Fact]
    public void PebReproducesTable42()
    {
        // The paper prints 5.001 for 5.004.
        double[] lowers = [-0.524, 5.004, -2.861, -2.299, -10.164, -14.781];
        Pair[] pairs = Peb(nematodes);

        Assert.All(lowers, (lower, i) => Expect.Close(lower, pairs[i].Lower, absolute: 0.001));
        Assert.Equal([false, true, false, false, false, true], pairs.Select(pair => pair.Significant));
        Expect.Close(8.634, ((PebPair)pairs[0]).FRatio, absolute: 0.0005);
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void PebReproducesTheShiftedNematodes()
    {
        Pair pair = Peb(Data.Samples([91, 87, 81], [87, 93, 89], [94, 99, 97, 91], [95, 90, 91]).Means())[1];

        Expect.Close(-0.148, pair.Lower, absolute: 0.001);
        Expect.Close(13.266, pair.Upper, absolute: 0.001);
    }

    [Fact]
    public void PebCollapsesToTheGrandMeanWhenFIsBelowOne()
    {
        Assert.All(Peb(Data.Samples([1, 5, 9], [2, 5, 9], [1, 6, 9]).Means()), pair =>
        {
            Assert.Equal((0, 0, false), (pair.Lower, pair.Upper, pair.Significant));
            Expect.Close(47 / 9.0, pair.GroupMean);
        });
        Assert.Contains("no width", Assert.Single(context.Warnings).Message);
    }

    [Fact]
    public void PebIsEquivariant()
    {
        Property.IsEquivariant(Peb);
        Property.IsEquivariant(means => new PebIntervals { TailProbability = 0.02 }.Run(means));
    }

    [Fact]
    public void InIncompleteBlocksPebTakesTheFOfTheModel()
    {
        var pair = (PebPair)Peb(BlockedTrial.Fit().Means())[0];

        Expect.Close(BlockedTrial.FRatio, pair.FRatio);
        Assert.Contains("effective counts", Assert.Single(context.Warnings).Message);
    }

    [Fact]
    public void ATailProbabilityGivesPebTheQuantileOfStudentsT()
    {
        // Tables of t give 2.567 for 0.01 on 17 df. The scale is that of equation 2.7, for Table 2.2.
        GroupMeans means = Data.Example("two-way.csv", "Value", "A", "B").Means();
        Pair pair = new PebIntervals { TailProbability = 0.01 }.Run(means)[0];
        double scale = Math.Sqrt(2 * (1 - 1 / 27.510) * (1 - 1 / 17.0) * 5.459 / 4);

        Expect.Close(2.567 * scale, pair.Margin, 2e-4);
        Expect.Close(
            pair.Margin, new PebIntervals { ConfidenceLevel = pair.ConfidenceLevel!.Value }.Run(means)[0].Margin);
        Expect.Error("InvalidArgument", () => new PebIntervals { TailProbability = 0.5 }.Run(means));
    }

    [Fact]
    public void AFixedPriorAgreesWithAnIndependentImplementation()
    {
        Pair pair = new BayesIntervals { PriorMean = 89, PriorWeight = 0.7, ConfidenceLevel = 0.95 }
            .Compare(nematodes, context).Rows().First();

        Expect.Close(6.756756756757, pair.Difference);
        Expect.Close(14.76948911349, pair.Upper);
        Assert.Equal(13, pair.DegreesOfFreedom);
    }

    [Fact]
    public void TheFlatPriorGivesTukeysIntervals()
    {
        Pair[] flat = new BayesIntervals { PriorMean = 1e9, PriorWeight = 0, ConfidenceLevel = 0.9 }.Run(nematodes);

        Assert.All(Tukey.Intervals(nematodes, 0.9), (tukey, i) => Expect.Close(tukey.Lower!.Value, flat[i].Lower));
    }

    [Fact]
    public void TheMinimumRiskIntervalsAreThoseOfTheLevelTheyReport()
    {
        GroupMeans battery = Data.Example("battery.csv", "Life", "Type").Means();
        BayesIntervals prior = new() { PriorMean = 600, PriorWeight = 0.5 };
        Pair pair = (prior with { TailProbability = 0.01 }).Run(battery)[0];

        Expect.Close(138.7494716805, pair.Lower);
        Expect.Close(pair.Margin, (prior with { ConfidenceLevel = pair.ConfidenceLevel!.Value }).Run(battery)[0].Margin);
    }

    private Pair[] Peb(GroupMeans means) => [.. new PebIntervals().Compare(means, context).Rows()];
}
