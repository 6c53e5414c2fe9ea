using McpStats.Clusterings;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Overviews;
using McpStats.Procedures;
using McpStats.Simulation;
using McpStats.Tests.Support;

namespace McpStats.Tests.Simulation;

/// <summary>Simulations of proportions, ranks, the best group, F and clusterings, against rates that are known.</summary>
public class FurtherRateTests
{
    private const int Trials = 10_000;

    [Theory]
    [InlineData(7, 0.3)]
    [InlineData(40, 0.02)]
    [InlineData(1e9, 0.7)]
    public void BinomialDrawsHaveTheRightMeanAndVariance(double count, double chance)
    {
        RandomStream random = new(1, 0);
        var draws = Moments.Of(Enumerable.Range(0, Trials).Select(_ => BinomialDraw.Next(count, chance, random)));
        double variance = count * chance * (1 - chance);

        Expect.Close(count * chance, draws.Mean, 0, 4 * Math.Sqrt(variance / Trials));
        Expect.Close(variance, draws.Variance, 0.07);
    }

    [Fact]
    public void TwoProportionsOfThreeTrialsDifferOnlyAtTheExtremes()
    {
        // Pearson's chi-square is 6 for 0 against 3 successes, and at most 3 otherwise.
        ErrorRate rate = Run(new ProportionIntervals(), Scenario.WithProportions([0.2, 0.9], [3]));

        ExpectRate(Math.Pow(0.8 * 0.9, 3), rate.Power);
    }

    [Fact]
    public void NemenyisTestOfTwoGroupsIsASignTest()
    {
        // In six blocks z is √6 if one group always wins, and at most 4 / √6 otherwise.
        PairwiseTests nemenyi = new() { Method = PairwiseTestMethod.Nemenyi };

        ExpectRate(2.0 / 64, Run(nemenyi, Scenario.WithMeans([0, 0], [6], [1])).FamilywiseErrorRate);
    }

    [Theory]
    [InlineData(Best.Highest, 1e-6)]
    [InlineData(Best.Lowest, -1e-6)]
    public void TheBestGroupHasItsExactLevelWhenItBarelyLeads(Best best, double lead)
    {
        ErrorRate rate = Run(new BestGroups { Best = best }, Scenario.WithMeans([0, lead, 0, 0], [3, 5, 4, 6], [1]));

        ExpectRate(0.95, rate.Coverage);
        ExpectRate(0.05, rate.FamilywiseErrorRate);
    }

    [Fact]
    public void TheFTestHasItsLevelAndForTwoGroupsThePowerOfT()
    {
        // R's pt gives 0.069768293 for the right direction and 0.007080757 for the wrong one.
        ExpectRate(0.05, Run(new AnalysisOfVariance(), Scenario.WithMeans([0, 0, 0], [3], [1])).FamilywiseErrorRate);
        ExpectRate(0.07684905, Run(new AnalysisOfVariance(), Scenario.WithMeans([0.5, 0], [3], [1])).Power);
    }

    [Fact]
    public void AClusteringIsHeldAgainstTheQuantityThatItCompares()
    {
        var scenario = Scenario.WithMeans([0, 0, 0], [30], [1, 1, 20]);
        Procedure[] procedures = [new DirichletGibbs(), new ModelAveraging()];
        IReadOnlyList<ErrorRate> rates = new Simulator { Trials = 100 }.Run(scenario, procedures);

        Assert.Equal((1, 0), (rates[0].Power, rates[0].WrongSignRate));
        Assert.InRange(rates[0].FamilywiseErrorRate!.Value, 0, 0.05);
        Assert.Null(rates[1].Power);
    }

    private static ErrorRate Run(Procedure procedure, Scenario scenario) =>
        new Simulator { Trials = Trials }.Run(scenario, [procedure])[0];

    private static void ExpectRate(double expected, double? actual) =>
        Expect.Close(expected, actual, 0, 4 * Math.Sqrt(expected * (1 - expected) / Trials));
}
