using CsCheck;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.Procedures;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

public class MixedModelTests
{
    private static readonly Layout SplitPlot =
        Layout.Crossed("BGA", 4, 3, 3).Draw(1, ("B", 4), ("B:G", 2), ("G", 3), ("A", 1));

    private static readonly Layout Subsamples = Layout.Crossed("BGS", 4, 5, 3).Draw(2, ("B", 6), ("B:G", 2), ("G", 3));

    public static TheoryData<string> Methods =>
    [
        .. Catalogue.All
            .Where(procedure => procedure is PairProcedure && procedure.Description.Needs == DataNeeded.Means)
            .Select(procedure => procedure.Description.Name),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void ABalancedSplitPlotHasTheClassicalAnalysis(double spread)
    {
        Layout layout = Layout.Crossed("BGA", 4, 3, 3).Draw(1, ("B", 4 * spread), ("B:G", 2 * spread), ("A", 1));
        AnovaRow[] mainPlots = Anova(layout.Averaged("B:G").Fit(block: "B"));
        AnovaRow[] subplots = Anova(layout.Fit(block: "B:G", factor: "A"));
        Experiment mixed = layout.Fit(factor: "A", random: "B B:G");
        AnovaRow[] anova = Anova(mixed);

        // A main plot's mean has three rows, so its sums of squares are a third of those of the rows.
        (AnovaRow Row, double Multiple)[] classical =
            [(mainPlots[0], 3), (subplots[1], 1), (subplots[2], 1), (subplots[^1], 1)];
        Assert.Equal(["G", "A", "G:A", "Error"], anova.Select(row => row.Source));
        Assert.Equal([6, 18, 18, null], anova.Select(row => row.ErrorDegreesOfFreedom));
        Assert.All(anova, (row, line) =>
        {
            Assert.Equal(classical[line].Row.DegreesOfFreedom, row.DegreesOfFreedom);
            Expect.Close(classical[line].Multiple * classical[line].Row.SumOfSquares, row.SumOfSquares, 1e-7);
            Expect.Close(classical[line].Row.PValue ?? 0, row.PValue ?? 0, 1e-7);
        });

        double error = subplots[^1].MeanSquare!.Value, plots = mainPlots[^1].MeanSquare!.Value;
        double[] variances = [(mainPlots[1].MeanSquare!.Value - plots) / 3, plots - error / 3, error];
        Assert.All(
            new VarianceComponents().Run(mixed), (row, term) => Expect.Close(variances[term], row.Variance, 1e-7));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void SubsamplesGiveWhatTheirPlotMeansGive(string name)
    {
        Procedure method = Catalogue.Find(name) switch
        {
            DunnettIntervals dunnett => dunnett with { Control = "G1" },
            BayesIntervals bayes => bayes with { PriorMean = 1, PriorWeight = 2 },
            Procedure other => other,
        };
        Pair[] expected = [.. method.Run(Subsamples.Averaged("B:G").Fit(block: "B")).Cast<Pair>()];
        Pair[] pairs = [.. method.Run(Subsamples.Fit(block: "B", random: "B:G")).Cast<Pair>()];

        Assert.Equal(expected.Select(Verdict), pairs.Select(Verdict));
        Assert.All(pairs, (pair, i) =>
        {
            Expect.Close(expected[i].Difference, pair.Difference, 1e-8);
            Expect.Close(expected[i].Margin, pair.Margin, 1e-8);
            Expect.Close(expected[i].PValue ?? 0, pair.PValue ?? 0, 1e-8);
        });

        static (string, double, bool) Verdict(Pair pair) => (pair.Method, pair.DegreesOfFreedom, pair.Significant);
    }

    [Theory]
    [InlineData("B", "B:G")]
    [InlineData("", "B B:G")]
    public void ModelAveragingCountsPlotsAndNotSubsamples(string block, string random)
    {
        static double[] Probabilities(Experiment experiment) =>
            [.. new ModelAveraging().Run(experiment).Cast<EqualityPair>().Select(pair => pair.ProbabilityEqual)];
        double[] expected = Probabilities(Subsamples.Averaged("B:G").Fit(block: "B"));

        Assert.All(Probabilities(Subsamples.Fit(block, random: random)), (p, i) => Expect.Close(expected[i], p, 1e-8));
    }

    [Theory]
    [InlineData("", "B B:G")]
    [InlineData("A", "B B:G")]
    [InlineData("A", "B B:G B:A")]
    public void UnitsOffsetAndRowOrderChangeNothing(string factor, string random)
    {
        const double Shift = 1 << 20;
        Layout layout = SplitPlot.Without(4, 17, 30);
        Pair[] expected = Tukey(layout.Fit(factor: factor, random: random));
        double ratio = Anova(layout.Fit(factor: factor, random: random))[0].FRatio!.Value;

        Gen.Select(Gen.Shuffle(Enumerable.Range(0, layout.Rows.Length).ToArray()), Gen.Int[-120, 120]).ForAll(
            drawn =>
            {
                double scale = Math.Pow(10, drawn.Item2);
                double[] values = Array.ConvertAll(layout.Values, value => (value + Shift) * scale);
                Layout moved = layout with { Values = values };
                Experiment experiment = moved.Take(drawn.Item1).Fit(factor: factor, random: random);
                Expect.Close(ratio, Anova(experiment)[0].FRatio, 1e-7);
                Assert.All(Tukey(experiment), (pair, i) =>
                {
                    Expect.Close(expected[i].Difference, pair.Difference / scale, 1e-7);
                    Expect.Close(expected[i].Margin, pair.Margin / scale, 1e-7);
                    Expect.Close(expected[i].DegreesOfFreedom, pair.DegreesOfFreedom, 1e-7);
                });
            },
            cases: 10);
    }

    [Theory]
    [InlineData("", "A", "B:G")]
    [InlineData("B", "", "B:G")]
    [InlineData("B:A", "", "B:G")]
    public void SumsDifferencesAndCovariancesAgree(string block, string factor, string random)
    {
        // The three models absorb a random term, a random term beside fixed blocks, and the fixed blocks.
        GroupMeans means = SplitPlot.Without(4, 17, 30).Fit(block, factor, random: random).Means();
        MeanErrors errors = means.Errors;

        Expect.Close(errors.Covariance(0, 2), errors.Covariance(2, 0), 0, 1e-12 * errors.Covariance(0, 0));
        double fromCovariances = errors.Covariance(0, 0) + errors.Covariance(2, 2) - 2 * errors.Covariance(0, 2);
        Expect.Close(fromCovariances, errors.DifferenceVariance(0, 2));
        (Estimate, double[])[] sums = [(means.Difference(2, 0), [-1, 0, 1]), (means.Mean(1), [0, 1, 0])];
        foreach ((Estimate direct, double[] weights) in sums)
        {
            Estimate sum = means.Contrast(weights);
            Expect.Close(direct.Value, sum.Value);
            Expect.Close(direct.StandardError, sum.StandardError);
            Expect.Close(direct.DegreesOfFreedom, sum.DegreesOfFreedom);
        }
    }

    [Fact]
    public void ThousandsOfSubjectsGiveWhatTheirMeansGive()
    {
        Layout layout = Layout.Crossed("GSA", 2, 2500, 2).Draw(3, ("G:S", 1));
        Pair expected = Tukey(layout.Averaged("G:S").Fit()).Single();
        Pair pair = Tukey(layout.Fit(factor: "A", random: "G:S")).Single();

        Expect.Close(expected.Margin, pair.Margin, 1e-9);
        Assert.Equal(4998, pair.DegreesOfFreedom);
    }

    [Fact]
    public void AVarianceOfZeroIsReportedAndStaysInTheModel()
    {
        // The blocks' means are all equal, so their mean square is below the error's.
        Layout layout = Layout.Crossed("BG", 3, 3) with { Values = [1, 5, 9, 3, 4, 8, 2, 7, 6] };
        AnalysisContext context = new();
        VarianceComponent[] variances = [.. new VarianceComponents().Run(layout.Fit(random: "B"), context)];

        Assert.Equal(0, variances[0].Variance);
        Expect.Close(Anova(layout.Fit())[^1].MeanSquare!.Value, variances[1].Variance);
        Assert.Contains("'B'", Assert.Single(context.Warnings).Message);

        // Pooling would give the pairs 6 df.
        Assert.Equal(4, Tukey(layout.Fit(random: "B"))[0].DegreesOfFreedom);
    }

    [Theory]
    [InlineData("RandomTermHasOneLevel", "", "B", "'B' has only one level")]
    [InlineData("RandomTermIsError", "", "B:G:A", "'B:G:A' has a level for every row")]
    [InlineData("RandomTermAbsorbed", "", "G", "'G' is absorbed")]
    [InlineData("RandomTermAbsorbed", "B:A", "B:G B", "'B' is absorbed")]
    [InlineData("RandomTermAbsorbed", "B:G", "G:B", "'G:B' is absorbed")]
    [InlineData("RandomTermsConfounded", "", "B:G G:B", "'G:B' divides the rows just as 'B:G'")]
    public void RefusesATermWithNoVarianceOfItsOwn(string errorId, string block, string random, string message)
    {
        Layout layout = errorId == "RandomTermHasOneLevel" ? SplitPlot.Where(row => row[0] == 0) : SplitPlot;

        Assert.Contains(message, Expect.Error(errorId, () => layout.Fit(block, random: random).Means()));
    }

    [Fact]
    public void RefusesATermThatOnlyTheErrorsDfCouldEstimate()
    {
        // Only one plot has two rows, and the factor's effect takes up their difference.
        Layout layout = SplitPlot.Where(row => row[2] == 0 || row is [0, 0, 1]);

        Assert.Contains(
            "'B:G' cannot be told from the error",
            Expect.Error("RandomTermIsError", () => layout.Fit("A", random: "B:G").Means()));
    }

    [Fact]
    public void RowsThatRepeatOneAnotherGiveNoNumber()
    {
        double[] firstOfPlot = [.. Subsamples.Values.Select((_, row) => Subsamples.Values[row / 3 * 3])];
        Layout repeated = Subsamples with { Values = firstOfPlot };

        Assert.Contains(
            "falls towards zero", Expect.Error("NotConverged", () => repeated.Fit("B", random: "B:G").Means()));
    }

    [Fact]
    public void RefusesTooManyLevels()
    {
        Layout layout = Layout.Crossed("BGA", 1501, 2, 2).Draw(4);

        Assert.Contains(
            "The limit is 3,000", Expect.Error("DesignTooLarge", () => layout.Fit(random: "B:G B:A").Means()));
    }

    [Fact]
    public void MethodsForIndependentGroupsRefuseIt()
    {
        Experiment experiment = Subsamples.Fit(random: "B:G");
        Procedure[] methods =
        [
            new PairwiseIntervals { Method = PairwiseIntervalMethod.GamesHowell },
            new PairwiseTests { Method = PairwiseTestMethod.Dunn },
            new DirichletGibbs(),
        ];

        Assert.All(methods, method =>
            Assert.Contains("Random", Expect.Error("UnsupportedDesign", () => method.Run(experiment))));
    }

    private static AnovaRow[] Anova(Experiment experiment) => [.. new AnalysisOfVariance().Run(experiment)];

    private static Pair[] Tukey(Experiment experiment) => [.. new TukeyIntervals().Run(experiment)];
}
