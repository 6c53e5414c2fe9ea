using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Intervals.Hierarchy;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Intervals;

// Unless a test says otherwise, expected values are from SciPy, on a fixed grid of 128,001 values of log g.
public class HierarchicalTests
{
    private readonly AnalysisContext context = new();
    private readonly GroupMeans cotton = Data.Example("cotton.csv", "Strength", "Blend").Means();
    private readonly GroupMeans nematodes = Data.Example("nematodes.csv", "Kill", "Rate").Means();

    [Fact]
    public void TheGroupsReproduceTable4WithinItsSimulationError()
    {
        double[][] printed =
        [
            [10.16, 8.03, 12.31],
            [11.08, 8.97, 13.28],
            [15.39, 13.19, 17.50],
            [17.47, 15.29, 19.59],
            [21.16, 18.85, 23.31],
        ];
        HierarchicalMean[] rows =
            [.. new HierarchicalIntervals { ConfidenceLevel = 0.9 }.Groups(Experiment.FromMeans(cotton))];

        Assert.All(
            rows,
            (row, i) => Assert.All([row.Estimate, row.Lower, row.Upper], (value, j) =>
                Expect.Close(printed[i][j], value, absolute: 0.125)));
        Expect.Close(21.6, rows[4].Mean);
        Expect.Close(21.218410287545318, rows[4].Estimate);
        Expect.Close(18.96959217601169, rows[4].Lower);
        Expect.Close(23.39987820715071, rows[4].Upper);
    }

    [Fact]
    public void TheParametersOfTheCottonData() => ExpectParameters(
        Parameters(cotton, 0.9),
        [15.04, 9.173713624783183, 20.906286375218325],
        [2.95722773400654, 2.2677019240834424, 3.867009228637257],
        [7.549694345461286, 3.1728473725361335, 16.223114777054498]);

    [Fact]
    public void ThreeGroupsGiveTauLimitsButNoMean() => ExpectParameters(
        Parameters(Data.Figures([1, 2, 2.5], [1, 4, 30], new ErrorTerm(2, 32))),
        [2.0736117635783424, -4.93447595870637, 8.616766935634365],
        [1.438343398498083, 1.1329576445787117, 1.8505103415994792],
        [double.PositiveInfinity, 0.04500877530739249, 29.421493895082452]);

    [Fact]
    public void ASharplyKnownSigmaDoesNotSpoilTau() => ExpectParameters(
        Parameters(Data.Figures([1, 1.1, 0.9, 1.05], [3, 3, 3, 3], new ErrorTerm(1, 20_000))),
        [1.0125, 0.04936498727690359, 1.9756350127237663],
        [0.9999885890101686, 0.9902480574998765, 1.0098475079421665],
        [0.5836932296754587, 0.014597246653568152, 2.561128251551591]);

    [Fact]
    public void ASecondPeakOfTheDensityIsFound() => ExpectParameters(
        Parameters(Data.Figures(
            [0, 0.01, -0.01, 0.02, -0.02, 0, 0.01, -0.01, 9],
            [.. Enumerable.Repeat(1000.0, 8), 1],
            new ErrorTerm(1, 50))),
        [0.013712135742956546, -0.037680812325039045, 0.045421999999712415],
        [1.5349744359079565, 1.2545157908092357, 1.861838994157757],
        [0.06327719399368842, 0.0006829185944985802, 0.07632066594439701]);

    [Fact]
    public void ThePairsAgreeWithAnIndependentImplementation()
    {
        Pair[] pairs =
            [.. new HierarchicalIntervals { ConfidenceLevel = 0.95, Seed = 1 }.Compare(nematodes, context).Rows()];

        Expect.Close(7.332749478502, pairs[0].Difference, 1e-8);
        Expect.Close(3.356138044905, pairs[0].StandardError, 1e-8);
        Expect.Close(-7.411108366567, pairs[5].Difference, 1e-8);
        Expect.Close(3.147237147875, pairs[5].StandardError, 1e-8);
        Expect.Close(2.765809461316, pairs[0].CriticalValue, 0.005);
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void AdjustedMeansTakeTheirFullCovariance()
    {
        // shrinkage.R fits the plots themselves: the limits and moments by integration, and the rest by JAGS.
        double[] lowers = [13.6013443625, 14.6242611809, 12.7293720880, 13.3285985263, 11.8065733807, 14.4550584334];
        double[] uppers = [17.7191529163, 17.8005040873, 14.8794269353, 15.2209046423, 14.9764744652, 19.1319255198];
        double[] highest = [0.1007, 0.2660, 0.0003, 0.0007, 0.0002, 0.6320];
        double[] lowest = [0.0158, 0.0008, 0.3338, 0.0315, 0.6177, 0.0005];
        Pair pair = new HierarchicalIntervals().Run(BlockedTrial.Fit(), context).ElementAt(4);

        Assert.All(new HierarchicalIntervals().Groups(BlockedTrial.Fit(), context), (row, i) =>
        {
            Expect.Close(lowers[i], row.Lower, 1e-8);
            Expect.Close(uppers[i], row.Upper, 1e-8);

            // Three standard errors of the two simulations together.
            Expect.Close(highest[i], row.ProbabilityHighest, absolute: 0.011);
            Expect.Close(lowest[i], row.ProbabilityLowest, absolute: 0.011);
        });
        Expect.Close(1.14301663148, pair.Difference, 1e-7);
        Expect.Close(2.09866079838, pair.StandardError, 1e-7);
        Expect.Close(2.9579, pair.CriticalValue, 0.01);
        Assert.Empty(context.Warnings);
    }

    [Theory]
    [InlineData(6, 0.95)]
    [InlineData(40, 0.99)]
    public void GroupsFarApartAndAKnownVarianceGiveTukeysIntervals(int groupCount, double level)
    {
        GroupMeans means = Data.Figures(
            [.. Enumerable.Range(0, groupCount).Select(i => 1e9 * i)],
            [.. Enumerable.Repeat(4.0, groupCount)],
            new ErrorTerm(1, double.PositiveInfinity));
        Pair pair =
            new HierarchicalIntervals { ConfidenceLevel = level, Seed = 1 }.Compare(means, context).Rows().First();
        Pair tukey = Tukey.Intervals(means, level).First();

        Expect.Close(tukey.StandardError, pair.StandardError);
        Expect.Close(tukey.Margin, pair.Margin, 0.005);
    }

    [Fact]
    public void ThePrunedSearchFindsTheLargestDeviationOfAllPairs()
    {
        RandomStream random = new(3, 0);
        for (int trial = 0; trial < 200; trial++)
        {
            int k = 3 + random.NextIndex(30);
            double[] Draw(Func<double> next) => [.. Enumerable.Range(0, k).Select(_ => next())];
            GroupMeans means =
                Data.Figures(Draw(random.NextNormal), Draw(() => 1 << random.NextIndex(7)), new ErrorTerm(3, 9));
            HierarchicalModel model = new(RotatedMeans.Of(means, context), context);
            HierarchicalDifferences differences = new(model, context);
            double[] errors = Draw(random.NextNormal);
            double Deviation(int i, int j) => Math.Abs(errors[i] - errors[j]) / Math.Sqrt(differences.Variance(i, j));
            double largest = PairTable.PairsOf(k).Max(pair => Deviation(pair.Group, pair.Versus));

            Expect.Close(largest, differences.Search.Largest(errors, new double[k]));
        }
    }

    [Fact]
    public void TheMomentsAreEquivariant() => Property.IsEquivariant(means =>
    {
        // The critical value is left out, as reordering the groups changes which draw each one gets.
        PairTable table = new HierarchicalIntervals { ConfidenceLevel = 0.5 }
            .CompareInTrial(Experiment.FromMeans(means), new RandomStream(1, 0), context);
        return new PairTable(means, "", (_, _) => 2)
        {
            Estimates = table.Estimates,
            StandardError = table.StandardError,
        }.Rows();
    });

    [Theory]
    [InlineData(1e-100)]
    [InlineData(1e100)]
    public void TheScaleDoesNotMatter(double scale)
    {
        GroupMeans scaled = Data.Figures(
            [.. cotton.Centred.Select(mean => (cotton.Origin + mean) * scale)],
            cotton.Errors.Counts,
            new ErrorTerm(cotton.Errors.Reference.MeanSquare * scale * scale, 20));

        Expect.Close(16.223114777054498 * scale, Parameters(scaled, 0.9)[2].Upper);
        HierarchicalIntervals intervals = new() { ConfidenceLevel = 0.9, Seed = 5 };
        Expect.Close(intervals.Run(cotton)[0].Margin * scale, intervals.Run(scaled)[0].Margin);
    }

    [Fact]
    public void DataThatCannotSupportTheModelAreRefused()
    {
        Assert.Contains("three", Expect.Error("TooFewGroups", () => Parameters(Data.Samples([1, 2], [3, 5]).Means())));
        Expect.Error("NoErrorDegreesOfFreedom", () => new HierarchicalIntervals { ConfidenceLevel = 0.95, Seed = 1 }
            .Compare(Data.Samples([1, 2], [3], [7]).Means(), context));
        Expect.Error("InvalidArgument", () =>
            new HierarchicalIntervals { ConfidenceLevel = 1 - 1e-9, Seed = 1 }.Compare(cotton, context));
    }

    private HierarchicalParameter[] Parameters(GroupMeans means, double level = 0.95) =>
        [.. new HierarchicalIntervals { ConfidenceLevel = level }.Parameters(Experiment.FromMeans(means), context)];

    private static void ExpectParameters(HierarchicalParameter[] rows, params double[][] expected) =>
        Assert.All(rows, (row, i) =>
        {
            Expect.Close(expected[i][0], row.Estimate, 1e-8);
            Expect.Close(expected[i][1], row.Lower, 1e-9);
            Expect.Close(expected[i][2], row.Upper, 1e-9);
        });
}
