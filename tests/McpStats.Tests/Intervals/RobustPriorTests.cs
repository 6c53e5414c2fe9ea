using MathNet.Numerics.Statistics;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.Simulation;
using McpStats.Tests.Mixed;
using McpStats.Tests.Support;

namespace McpStats.Tests.Intervals;

// The expected values are from JAGS, by tests/References/shrinkage.R. Each tolerance is about four standard errors of
// the two simulations together.
public class RobustPriorTests
{
    private static readonly HierarchicalIntervals Robust = new() { Prior = HierarchicalPrior.Robust };
    private static readonly double[] WinnerMeans = [10.2, 9.1, 10.6, 9.8, 10.9, 9.6, 10.1, 13.4];
    private static readonly double[] WinnerCounts = [4, 2, 6, 4, 3, 4, 8, 3];

    private readonly AnalysisContext context = new();
    private readonly Experiment loneWinner = Figures(WinnerMeans, WinnerCounts, meanSquare: 1.5);

    [Fact]
    public void ALoneWinnerAgreesWithJags()
    {
        HierarchicalMean[] groups = [.. Robust.Groups(loneWinner, context)];
        HierarchicalParameter[] parameters = [.. Robust.Parameters(loneWinner, context)];
        Pair pair = Robust.Run(loneWinner, context).ElementAt(6);

        ExpectInterval([9.4051, 7.7887, 10.9835], [groups[1].Estimate, groups[1].Lower, groups[1].Upper], 0.07);
        ExpectInterval([12.9657, 11.4503, 14.4095], [groups[7].Estimate, groups[7].Lower, groups[7].Upper], 0.07);
        Expect.Close(0.9786, groups[7].ProbabilityHighest, absolute: 0.005);
        Expect.Close(0.4806, groups[1].ProbabilityLowest, absolute: 0.016);
        ExpectInterval([10.3876, 8.8962, 11.9270], Limits(parameters[0]), 0.1);
        ExpectInterval([1.2343, 0.9629, 1.6584], Limits(parameters[1]), 0.02);
        ExpectInterval([1.9360, 0.9274, 4.8379], Limits(parameters[2]), 0.25);
        Expect.Close(2.7383, pair.Difference, absolute: 0.02);
        Expect.Close(0.9524, pair.StandardError, 0.012);
        Expect.Close(3.1249, pair.CriticalValue, 0.02);
        Assert.Empty(context.Warnings);

        static double[] Limits(HierarchicalParameter row) => [row.Estimate, row.Lower, row.Upper];
    }

    [Fact]
    public void CorrelatedMeansAgreeWithJagsOnThePlotsThemselves()
    {
        HierarchicalMean[] groups = [.. Robust.Groups(BlockedTrial.Fit(), context)];
        Pair pair = Robust.Run(BlockedTrial.Fit(), context).ElementAt(4);

        ExpectInterval([14.1952, 13.1847, 15.2276], [groups[3].Estimate, groups[3].Lower, groups[3].Upper], 0.08);
        ExpectInterval([16.8060, 13.5988, 20.0535], [groups[5].Estimate, groups[5].Lower, groups[5].Upper], 0.27);
        Expect.Close(0.5774, groups[5].ProbabilityHighest, absolute: 0.026);
        Expect.Close(0.6124, groups[4].ProbabilityLowest, absolute: 0.026);
        Expect.Close(0.6394, Robust.Parameters(BlockedTrial.Fit()).ElementAt(1).Estimate, 0.02);
        Expect.Close(1.0997, pair.Difference, absolute: 0.18);
        Expect.Close(2.9465, pair.StandardError, 0.05);
        Expect.Close(2.8565, pair.CriticalValue, 0.04);
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void TheMonteCarloErrorIsTheScatterOverSeeds()
    {
        Experiment means = Figures([0, 1, 0.5, 3], [4, 4, 4, 4], meanSquare: 1);
        HierarchicalIntervals[] seeds = [.. Enumerable.Range(1, 16).Select(seed => Robust with { Seed = seed })];
        RobustPair[] pairs = [.. seeds.Select(robust => (RobustPair)robust.Run(means).Last())];
        HierarchicalMean[] groups = [.. seeds.Select(robust => robust.Groups(means).Last())];
        double ofPairs = pairs.Select(pair => pair.Upper).StandardDeviation();
        double ofGroups = groups.Select(group => group.Lower).StandardDeviation();

        // A standard deviation of 16 values is within this range of the truth 99 times in 100.
        Assert.InRange(ofPairs / pairs.Average(pair => pair.MonteCarloError), 0.55, 1.48);
        Assert.InRange(ofGroups / groups.Average(group => group.MonteCarloError!.Value), 0.55, 1.48);
    }

    [Theory]
    [InlineData(1e6, 1)]
    [InlineData(0, 1e-100)]
    [InlineData(0, 1e100)]
    public void ShiftingAndScalingMoveTheResultsInStep(double shift, double scale)
    {
        Experiment moved = Figures([.. WinnerMeans.Select(y => shift + scale * y)], WinnerCounts, 1.5 * scale * scale);

        Expect.Close(scale * Robust.Run(loneWinner).Last().Lower!.Value, Robust.Run(moved).Last().Lower, 1e-6);
        Expect.Close(Robust.Groups(loneWinner).Last().Upper, (Robust.Groups(moved).Last().Upper - shift) / scale, 1e-6);
    }

    [Fact]
    public void ReorderingTheGroupsMovesTheLimitsOnlyWithinTheirMonteCarloError() => Property.Groups.ForAll(
        samples =>
        {
            double[][] groups = [.. samples, [0, 1]];
            var pair = (RobustPair)Robust.Run(Data.Samples(groups)).First();
            var reversed = (RobustPair)Robust.Run(Data.Samples([.. groups.Reverse()])).Last();
            double error = Math.Sqrt(Math.Pow(pair.MonteCarloError, 2) + Math.Pow(reversed.MonteCarloError, 2));

            Expect.Close(pair.Lower!.Value, -reversed.Upper, absolute: 4 * error);
        },
        cases: 5);

    [Theory]
    [InlineData(HierarchicalPrior.Normal)]
    [InlineData(HierarchicalPrior.Robust)]
    public void AmongLikeGroupsEachIsAsLikelyAsAnotherToBeHighestOrLowest(HierarchicalPrior prior)
    {
        Experiment fourAlike = Figures([5, 5, 5, 5, 1e9], [3, 3, 3, 3, 3], meanSquare: 1);
        HierarchicalMean[] groups = [.. new HierarchicalIntervals { Prior = prior }.Groups(fourAlike)];

        Assert.Equal([0, 0, 0, 0, 1], groups.Select(group => group.ProbabilityHighest));
        Assert.All(groups[..4], group => Expect.Close(0.25, group.ProbabilityLowest, absolute: 0.014));
        Expect.Close(1, groups.Sum(group => group.ProbabilityLowest));
    }

    [Theory]
    [InlineData(HierarchicalPrior.Normal, 0.005)]
    [InlineData(HierarchicalPrior.Robust, 0.05)]
    public void GroupsFarApartInAMixedModelKeepTheirClassicalLimits(HierarchicalPrior prior, double tolerance)
    {
        Experiment trial = Layout.Crossed("BG", 4, 6).Draw(3, ("B", 3), ("G", 1e4)).Fit(random: "B");
        HierarchicalIntervals hierarchical = new() { Prior = prior };
        AdjustedMean classical = new AdjustedMeans().Run(trial).First();
        HierarchicalMean group = hierarchical.Groups(trial).First();

        Assert.InRange(classical.DegreesOfFreedom, 3, 6);
        Expect.Close(classical.Upper - classical.Lower, group.Upper - group.Lower, tolerance);
        Expect.Close(new TukeyIntervals().Run(trial).First().Margin, hierarchical.Run(trial).First().Margin, tolerance);
    }

    [Fact]
    public void ALoneWinnerIsCoveredWhereTheNormalPriorFails()
    {
        var scenario = Scenario.WithMeans([.. new double[19], 2], [4], [1]);
        IReadOnlyList<ErrorRate> rates =
            new Simulator { Trials = 250 }.Run(scenario, [Robust, new HierarchicalIntervals(), new TukeyIntervals()]);

        Assert.InRange(rates[0].Coverage!.Value, 0.93, 1);
        Assert.InRange(rates[1].Coverage!.Value, 0, 0.82);
        Assert.InRange(rates[0].MeanWidth!.Value / rates[2].MeanWidth!.Value, 0.7, 0.9);
    }

    [Fact]
    public void DataThatCannotSupportThePriorAreRefused()
    {
        Assert.Contains("four", Expect.Error("TooFewGroups", () => Robust.Run(Data.Samples([1, 2], [3, 5], [4, 4]))));
        Expect.Error("NoErrorDegreesOfFreedom", () => Robust.Run(Data.Samples([1, 2], [3], [7], [5])));
        Expect.Error("InvalidArgument", () => (Robust with { ConfidenceLevel = 1 - 1e-9 }).Groups(loneWinner));
    }

    private static Experiment Figures(double[] means, double[] counts, double meanSquare) =>
        Experiment.FromMeans(Data.Figures(means, counts, new ErrorTerm(meanSquare, counts.Sum() - counts.Length)));

    private static void ExpectInterval(double[] expected, double[] actual, double tolerance) =>
        Assert.All(actual, (value, i) => Expect.Close(expected[i], value, absolute: tolerance));
}
