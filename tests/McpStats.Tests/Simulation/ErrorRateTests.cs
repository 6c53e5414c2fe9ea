using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Simulation;
using McpStats.Tests.Support;
using static McpStats.Simulation.SimulatedMethod;

namespace McpStats.Tests.Simulation;

/// <summary>Simulated figures must lie within four standard errors of the truth. Exact values are from R's pt, ptukey and integrate.</summary>
public class ErrorRateTests
{
    private const int Trials = 60_000;

    private static readonly Scenario Mixed = Scenario.WithMeans([0, 0, 1, 2.2, 2.2], [4, 6, 5, 5, 4], [1]);
    private static readonly MethodOptions WithPrior = new() { PriorMean = 1, PriorWeight = 2 };

    [Fact]
    public void TukeyHasItsExactCoverageWidthAndNoncentralPower()
    {
        ErrorRate rate = Run(SimulatedMethod.Tukey, Scenario.WithMeans([10, 12, 15], [5], [2]));
        ExpectRate(0.95, rate.Coverage);
        Expect.Close(0.49333236, rate.Power, 0, 4 * rate.MonteCarloError);
        Expect.Close(2 * 3.3051122, rate.MeanWidth, 0, 4 * rate.MeanWidthError!.Value);
        Assert.Null(rate.FamilywiseErrorRate);
    }

    [Fact]
    public void TwoGroupsHaveTheWrongSignsAndLossOfTheNoncentralT()
    {
        ErrorRate rate = Run(Lsd, Scenario.WithMeans([0.5, 0], [3], [1]));
        ExpectRate(0.069768293, rate.Power);
        ExpectRate(0.007080757, rate.WrongSignRate);
        Expect.Close(1.0032543, rate.MeanLoss, 0, 4 * rate.MeanLossError);
    }

    [Theory]
    [InlineData(Alternative.Greater, 1)]
    [InlineData(Alternative.Less, -1)]
    public void AOneSidedMethodIsJudgedOnItsOwnSide(Alternative alternative, int sign)
    {
        MethodOptions options = new() { Alternative = alternative, Control = "2" };
        ErrorRate right = Run(Dunnett, Scenario.WithMeans([0.5 * sign, 0], [3], [1]), options), wrong = Run(Dunnett, Scenario.WithMeans([0, 0.5 * sign], [3], [1]), options);
        ExpectRate(0.1293472, right.Power);
        ExpectRate(0.95, right.Coverage);
        ExpectRate(0.015094937, wrong.FamilywiseErrorRate);
        Expect.Close(100 * 0.5 / Math.Sqrt(2 / 3.0) * wrong.WrongSignRate!.Value, wrong.MeanLoss);
        Assert.Null(wrong.Power);
        Assert.Null(right.MeanWidth);
    }

    [Fact]
    public void ADesignsDegreesOfFreedomAreDrawnAndUsed()
    {
        ErrorRate rate = Run(Lsd, Scenario.WithMeans([7, 7, 7, 7], [3], [5], degreesOfFreedom: 6));
        ExpectRate(0.16753694, rate.FamilywiseErrorRate);
        Assert.Equal(rate.FamilywiseErrorRate, rate.FalseDiscoveryRate);
        Assert.Null(rate.WrongSignRate);
    }

    [Fact]
    public void DrawnMeansHaveTheVarianceRatio()
    {
        ExpectRate(0.26219196, Run(Lsd, Scenario.WithDrawnMeans(2, 3, [4], [7])).Power);

        // With σ known, the prior that drew the means makes the Bayes intervals exact.
        MethodOptions truePrior = new() { PriorMean = 0, PriorWeight = 4 / 0.5 };
        ExpectRate(0.95, Run(Bayes, Scenario.WithDrawnMeans(6, 0.5, [4], [7], double.PositiveInfinity), truePrior).Coverage);
    }

    [Fact]
    public void DunnettHoldsItsLevelWithUnequalCounts() => ExpectRate(0.05, Run(Dunnett, Scenario.WithDrawnMeans(4, 0, [3, 9, 4, 2], [1]), new() { Control = "2" }).FamilywiseErrorRate);

    /// <summary>From 60,000 experiments of raw observations in R, with each method written there from its definition.</summary>
    [Theory]
    [InlineData(SimulatedMethod.Tukey, 0.0135, 0.0029, 0.3828, 10.778)]
    [InlineData(Lsd, 0.0934, 0.0165, 0.6274, 5.875)]
    [InlineData(Bonferroni, 0.0087, 0.0019, 0.3415, 11.714)]
    [InlineData(Sidak, 0.0090, 0.0020, 0.3440, 11.657)]
    [InlineData(Scheffe, 0.0055, 0.0013, 0.2880, 12.963)]
    [InlineData(GamesHowell, 0.0144, 0.0043, 0.2589, 13.815)]
    [InlineData(ProtectedLsd, 0.0930, 0.0164, 0.6140, 6.219)]
    [InlineData(Holm, 0.0169, 0.0033, 0.3760, 11.021)]
    [InlineData(BenjaminiHochberg, 0.0545, 0.0095, 0.5093, 8.328)]
    [InlineData(Duncan, 0.0894, 0.0162, 0.5992, 6.444)]
    [InlineData(NewmanKeuls, 0.0759, 0.0147, 0.4798, 9.009)]
    [InlineData(Regwq, 0.0332, 0.0067, 0.4342, 9.745)]
    [InlineData(Dunn, 0.0001, 0.0000, 0.1486, 16.248)]
    [InlineData(Bayes, 0.0008, 0.0003, 0.1939, 15.130)]
    [InlineData(Peb, 0.0126, 0.0026, 0.3465, 11.674)]
    public void AgreesWithASimulationOfObservations(SimulatedMethod method, double familywise, double falseDiscoveries, double power, double loss)
    {
        // Both sides are simulated. A trial's power has a standard deviation below 0.25, and its false share a variance below its mean.
        ErrorRate rate = Run(method, Mixed, WithPrior);
        double reach = 4 * Math.Sqrt(2.0 / Trials);
        Expect.Close(familywise, rate.FamilywiseErrorRate, 0, reach * Math.Sqrt(familywise));
        Expect.Close(falseDiscoveries, rate.FalseDiscoveryRate, 0, reach * Math.Sqrt(falseDiscoveries + 0.00005));
        Expect.Close(power, rate.Power, 0, reach * 0.25);
        Expect.Close(loss, rate.MeanLoss, 0, 4 * Math.Sqrt(2) * rate.MeanLossError);
    }

    [Fact]
    public void DuncansRuleHasTheLeastLossUnderItsPrior()
    {
        ErrorRate[] rates = RunAll(
            [DuncanBayes, WallerDuncan, Lsd, Duncan, SimulatedMethod.Tukey], Scenario.WithDrawnMeans(10, 3, [4], [1]), new() { PriorVarianceRatio = 3 }, 20_000);
        Assert.All(rates.Skip(1), other => Assert.True(rates[0].MeanLoss < other.MeanLoss, other.Method));
    }

    [Fact]
    public void TheShortCutsGiveWhatTheCmdletsGive()
    {
        AnalysisContext context = new();
        RandomStream random = new(3, 0);
        Trial trial = Mixed.Draw(random);
        GroupMeans means = trial.Experiment.Means(context);
        double Margin(SimulatedMethod method) => new MethodOptions { HarmonicMean = true }.Configure(method).CompareInTrial(trial.Experiment, random, context).Rows().First().Margin;

        Expect.Close(new WallerDuncanTest { HarmonicMean = true }.Compare(means, context).Rows().First().Margin, Margin(SimulatedMethod.WallerDuncan));
        Expect.Close(new HierarchicalIntervals { ConfidenceLevel = 0.95, Seed = 1 }.Compare(means, context).Rows().First().Margin, Enumerable.Range(0, 200).Average(_ => Margin(Hierarchical)), 0.015);
    }

    [Fact]
    public void RowsHaveTheStatisticsThatWereDrawn()
    {
        RandomStream random = new(1, 0);
        Trial trial = Scenario.WithMeans([100, 103, 90], [1, 2, 7], [1, 2, 3]).Draw(random);
        Observations rows = trial.WithRows(random, inBlocks: false).Rows("");
        foreach ((Moments drawn, int i) in trial.Experiment.SeparateGroups("").Select((group, i) => (group, i)))
        {
            var actual = Moments.Of(rows.Centred.Where((_, row) => rows.Group.Codes[row] == i));
            Assert.Equal(drawn.Count, actual.Count);
            Expect.Close(drawn.Mean, rows.Origin + actual.Mean);
            Expect.Close(drawn.SumOfSquares, actual.SumOfSquares);
        }
    }

    [Fact]
    public void AMethodsFiguresDependNeitherOnUnitsNorOnItsCompany()
    {
        const double Scale = 1.0 / (1L << 50), Shift = 1e12;
        SimulatedMethod[] all = [.. Enum.GetValues<SimulatedMethod>().Where(method => method <= SimulatedMethod.Dunn)];
        ErrorRate[] together = RunAll(all, Scenario.WithMeans([0, 0, 1, 3], [4, 6, 5, 3], [1]), WithPrior, 600);
        var moved = Scenario.WithMeans([Shift * Scale, Shift * Scale, (Shift + 1) * Scale, (Shift + 3) * Scale], [4, 6, 5, 3], [Scale]);
        foreach ((SimulatedMethod method, ErrorRate expected) in all.Zip(together))
        {
            ErrorRate alone = Run(method, moved, WithPrior with { PriorMean = (Shift + 1) * Scale }, 600);
            Assert.Equal((expected.Coverage, expected.FamilywiseErrorRate, expected.Power, expected.MeanLoss), (alone.Coverage, alone.FamilywiseErrorRate, alone.Power, alone.MeanLoss));
            Expect.Close(expected.MeanWidth ?? 0, alone.MeanWidth / Scale ?? 0, 1e-8);
        }

        Assert.Equal(all.Length, together.Select(rate => rate.Description).Distinct().Count());
    }

    [Fact]
    public void TheMonteCarloErrorsAreTheScatterOverSeeds()
    {
        ErrorRate[] rates = [.. Enumerable.Range(1, 200).Select(seed => Run(Lsd, Mixed, trials: 300, seed: seed))];
        Expect.Close(rates.Average(rate => rate.MonteCarloError), Math.Sqrt(Moments.Of(rates.Select(rate => rate.Coverage!.Value)).Variance), 0.2);
        Expect.Close(rates.Average(rate => rate.MeanWidthError!.Value), Math.Sqrt(Moments.Of(rates.Select(rate => rate.MeanWidth!.Value)).Variance), 0.2);
    }

    [Fact]
    public void ReportsProgressAndStopsWhenCancelled()
    {
        using CancellationTokenSource stop = new();
        AnalysisContext context = new(stop.Token);
        new Simulator { Trials = 1000 }.Run(Mixed, [new PebIntervals()], context);
        Assert.True(context.Progress!.Fraction > 0.5);
        Assert.Empty(context.Warnings);
        stop.CancelAfter(20);
        Assert.ThrowsAny<OperationCanceledException>(() => new Simulator { Trials = int.MaxValue }.Run(Mixed, [new TukeyIntervals()], context));
    }

    private static ErrorRate Run(SimulatedMethod method, Scenario scenario, MethodOptions? options = null, int trials = Trials, int seed = 1) =>
        RunAll([method], scenario, options ?? new(), trials, seed)[0];

    private static ErrorRate[] RunAll(SimulatedMethod[] methods, Scenario scenario, MethodOptions options, int trials, int seed = 1) =>
        [.. new Simulator { Trials = trials, Seed = seed }.Run(scenario, Array.ConvertAll(methods, options.Configure))];

    private static void ExpectRate(double expected, double? actual) => Expect.Close(expected, actual, 0, 4 * Math.Sqrt(expected * (1 - expected) / Trials));
}
