using CsCheck;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

public class ProportionTests
{
    private static readonly ProportionIntervals Intervals = new();

    [Fact]
    public void AgreesWithASearchOfTheLikelihoodAndWithPearsonsTest()
    {
        Pair[] pairs = [.. Intervals.Run(Counts(("A", 0, 9), ("B", 7, 25), ("C", 12, 12), ("D", 188, 400)))];

        Check.Column(
            [-0.1805919510844, 0.5217433070474, 0.04286575956296, 0.3090489921318, -0.07432988070539, -0.5931025428899],
            pairs,
            pair => pair.Lower);
        Check.Column(
            [0.5362279377878, 1, 0.5340764620455, 0.8843300380819, 0.3703149040601, -0.1710913679101],
            pairs,
            pair => pair.Upper);
        Check.Column(
            [0.2822702292933, 2.723143171868e-05, 0.02644246195157, 2.396112489309e-4, 0.2501797517613, 0.00167896074718],
            pairs,
            pair => pair.PValue);
    }

    [Fact]
    public void TwoGroupsWithoutASuccessHaveWilsonsLimits()
    {
        const double ZSquared = 3.841458820694124;
        Pair pair = Intervals.Run(Counts(("A", 0, 10), ("B", 0, 1_000_000_000))).Single();

        Expect.Close(-ZSquared / (10 + ZSquared), pair.Lower, 1e-8);
        Expect.Close(ZSquared / (1e9 + ZSquared), pair.Upper, 1e-8);
        Assert.Equal((1, false), (pair.PValue, pair.Significant));
    }

    [Fact]
    public void CountingFailuresOrSwappingGroupsMirrorsTheLimits() => Gen.Int[0, 12].Array[4].ForAll(
        drawn =>
        {
            // Each group has at least one trial, and many stand at 0% or 100%.
            (int x, int m, int y, int n) = (drawn[0], drawn[0] + drawn[1] / 3 + (drawn[0] == 0 ? 1 : 0), drawn[2], 12);
            Pair pair = Intervals.Run(Counts(("A", x, m), ("B", y, n))).Single();
            Pair failures = Intervals.Run(Counts(("A", m - x, m), ("B", n - y, n))).Single();
            Pair swapped = Intervals.Run(Counts(("B", y, n), ("A", x, m))).Single();

            Check.Column([-pair.Upper!.Value, -pair.Upper.Value], [failures, swapped], other => other.Lower);
            Assert.InRange(pair.Difference, pair.Lower!.Value, pair.Upper.Value);
            Assert.Equal(pair.PValue < 0.05, pair.Significant);
        },
        cases: 200);

    [Fact]
    public void CountsTrialsAndPublishedSharesAgree()
    {
        double[] first = [.. Enumerable.Range(0, 300).Select(trial => trial % 3 == 0 ? 1.0 : 0)];
        Experiment[] forms =
        [
            Counts(("A", 45, 150), ("B", 3, 4), ("A", 55, 150)),
            Trials.WithRows(first, [1, 1, 0, 1]),
            Data.Samples(first, [1, 1, 0, 1]),
            Experiment.FromFigures(new PublishedFigures([0.333, 0.75], [300, 4], null, null)),
        ];

        double expected = Intervals.Run(Counts(("A", 100, 300), ("B", 3, 4))).Single().Lower!.Value;
        Assert.All(forms, form => Expect.Close(expected, Intervals.Run(form).Single().Lower));
    }

    [Fact]
    public void RefusesWhatIsNotACount()
    {
        var percentages = Experiment.FromFigures(new PublishedFigures([50, 75], [20], null, null));

        Assert.Contains("'B'", Expect.Error("NotACount", () => Intervals.Run(Counts(("A", 1, 5), ("B", 7, 6)))));
        Expect.Error("NotACount", () => Intervals.Run(Trials.WithRows([0, 1], [0.5, 1])));
        Expect.Error("NotACount", () => Intervals.Run(Data.Samples([0.4, 0.6], [0.45, 0.55])));
        Expect.Error("NotACount", () => Intervals.Run(percentages));
        Assert.Contains("Arcsine", Expect.Error("UnsupportedDesign", () => Intervals.Run(Trials.LostPlots())));
    }

    [Fact]
    public void WarnsOfOverdispersionOnlyWhereItIs()
    {
        Experiment Trays(int low, int high) => Counts(("A", low, 50), ("A", high, 50), ("B", 40, 50), ("B", 42, 50));

        Assert.Equal(["Overdispersion"], Check.Warnings(Intervals, Trays(10, 40)));
        Assert.Empty(Check.Warnings(Intervals, Trays(22, 28)));
    }

    [Theory]
    [InlineData(1, 5, true)]
    [InlineData(9, 995, true)]
    [InlineData(0, 5, false)]
    [InlineData(6, 5, false)]
    public void WarnsWhereOneRareOutcomeMakesAPairSignificant(int ofTen, int ofThousand, bool warns) => Assert.Equal(
        warns ? ["RareOutcomes"] : [], Check.Warnings(Intervals, Counts(("A", ofTen, 10), ("B", ofThousand, 1000))));

    [Fact]
    public void AMethodForMeansWarnsOnlyOfZerosAndOnes()
    {
        Assert.Equal(["PassOrFail"], Check.Warnings(new TukeyIntervals(), Data.Samples([0, 1, 1], [1, 1, 1])));
        Assert.Empty(Check.Warnings(new TukeyIntervals(), Data.Samples([0, 1, 2], [1, 1, 0])));
    }

    private static Experiment Counts(params (string Group, double Successes, double Trials)[] rows)
    {
        var groups = Factor.FromLabels("G", rows.Select(row => row.Group));
        double[] successes = [.. rows.Select(row => row.Successes)];
        return Experiment.FromRows(new(groups, 0, successes) { Totals = [.. rows.Select(row => row.Trials)] });
    }
}
