using MathNet.Numerics.Distributions;
using McpStats.Clusterings;
using McpStats.Experiments;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

public sealed class DirichletGibbsTests
{
    private static readonly DirichletGibbs Exact = new() { Exact = true };

    [Fact]
    public void VariancesAndRatiosAreThoseOfThePlainMixture()
    {
        double[][] groups = Plain.Simulate(5, 1, 1);
        double[] degrees =
            [.. groups.Select(group => group.Length - 1.0)], squares = [.. groups.Select(Plain.SumOfSquares)];
        double rate = 0.05 * squares.Select((sum, i) => sum / degrees[i]).Min();
        Plain plain = new(Plain.Clusterings(5), labels => Plain.LogKim(labels, degrees, squares, 0.05, rate) + Plain.LogDirichlet(labels, Math.Pow(24, 0.25)));
        ClusteringResults results = Exact.Solve(Data.Samples(groups));
        foreach (AveragedGroup group in results.Groups())
        {
            Expect.Close(1 / plain.Average(labels => Precision(labels, group.Group).Mean), group.Estimate);
            Expect.Close(
                0.025,
                plain.Average(labels => Precision(labels, group.Group).CumulativeDistribution(1 / group.Upper)),
                1e-8);
            Expect.Close(
                0.975,
                plain.Average(labels => Precision(labels, group.Group).CumulativeDistribution(1 / group.Lower)),
                1e-8);
        }

        foreach (EqualityPair pair in results.Pairs())
        {
            Expect.Close(plain.Equal(pair.Group, pair.Versus), pair.ProbabilityEqual);
            Expect.Close(1 - AtMost(1), pair.ProbabilityGreater, 1e-8);
            Assert.InRange(0.025, AtMost(pair.Lower * (1 - 1e-7)), AtMost(pair.Lower * (1 + 1e-7)));
            Assert.InRange(0.975, AtMost(pair.Upper * (1 - 1e-7)), AtMost(pair.Upper * (1 + 1e-7)));

            double AtMost(double ratio) => plain.Average(labels =>
            {
                if (labels[Plain.Index(pair.Group)] == labels[Plain.Index(pair.Versus)])
                {
                    return ratio >= 1 ? 1 : 0;
                }

                Gamma own = Precision(labels, pair.Group);
                Gamma other = Precision(labels, pair.Versus);
                return FisherSnedecor.CDF(2 * other.Shape, 2 * own.Shape, ratio * own.Mean / other.Mean);
            });
        }

        Gamma Precision(int[] labels, string group)
        {
            int[] members = [.. Enumerable.Range(0, 5).Where(i => labels[i] == labels[Plain.Index(group)])];
            return new Gamma(0.05 + members.Sum(i => degrees[i]) / 2, rate + members.Sum(i => squares[i]) / 2);
        }
    }

    [Fact]
    public void OnlyThePublishedSamplerComesNearTable5()
    {
        // Kim's column for α = 2.605, moved into the order of the data file.
        double[] table = [.361, .828, .376, .332, .848, .401, .916, .904, .315, .418, .370, .831, .908, .336, .284];
        DirichletGibbs stated =
            Exact with { Concentration = 2.605, PriorRate = 0.05, PriorMean = [14, 15, 20, 24, 29, 19] };
        Assert.InRange(MeanGap(stated with { Exact = false, AsPublished = true }), 0, 0.08);
        Assert.InRange(MeanGap(stated), 0.2, 0.3);

        double MeanGap(DirichletGibbs gibbs) =>
            gibbs.Solve(Data.Example("rhizobium.csv", "Nitrogen", "Treatment"))
                .Pairs()
                .Select((pair, i) => Math.Abs(pair.ProbabilityEqual - table[i]))
                .Average();
    }

    [Theory]
    [InlineData(1e-100, 0)]
    [InlineData(1e100, 0)]
    [InlineData(1, 1e9)]
    public void UnitsAndOrderChangeNothing(double scale, double shift) => Property.Groups.ForAll(cases: 6, assert: groups =>
    {
        AveragedGroup[] plain = Exact.Solve(Data.Samples(groups)).Groups();
        AveragedGroup[] moved = Exact.Solve(Data.Samples([.. groups.Reverse().Select(group => group.Select(value => value * scale + shift).ToArray())])).Groups();
        Assert.All(plain.Zip(moved.Reverse()), both =>
        {
            Expect.Close(both.First.Estimate, both.Second.Estimate / scale / scale, 1e-9);
            Expect.Close(both.First.Upper, both.Second.Upper / scale / scale, 1e-7);
        });
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void LargeSamplesDoNotOverflow(bool exact)
    {
        Experiment experiment = new(
            ["A", "B", "C"],
            [.. new[] { 1, 1, 1.01 }.Select(deviation => Moments.FromSummary(1e9, new Measurement(0), deviation))]);
        ClusteringResults results = new DirichletGibbs { Exact = exact }.Solve(experiment);
        Assert.Equal("A = B | C", results.Clusterings()[0].Clustering);
        Expect.Close(1.01 * 1.01 * (1 + 1.959964 * Math.Sqrt(2e-9)), results.Groups()[2].Upper, 1e-7);
    }

    [Theory]
    [InlineData(new double[] { 4 }, "GroupOfOne")]
    [InlineData(new double[] { 4, 4, 4 }, "ConstantGroup")]
    public void AGroupWithoutSpreadGetsAnAnswerAndAWarningThatNamesIt(double[] odd, string kind)
    {
        foreach (DirichletGibbs gibbs in new[] { Exact, new() { Iterations = 1000, PriorMean = [2, 4, 4] } })
        {
            AnalysisContext context = new();
            Assert.All(gibbs.Solve(Data.Samples([1, 2, 4], odd, [2, 5, 6]), context).Pairs().Cast<VarianceEquality>(), pair =>
            {
                Expect.Close(1, pair.ProbabilityEqual + pair.ProbabilityGreater + pair.ProbabilityLess);
                Assert.InRange(pair.Ratio, pair.Lower, pair.Upper);
            });
            Assert.Contains("'G2'", context.Warnings.Single(warning => warning.Kind == kind).Message);
        }
    }

    [Fact]
    public void RefusesWhatItCannotCompare()
    {
        Expect.Error("NoVariation", () => Exact.Solve(Data.Samples([1, 1], [2])));
        Expect.Error(
            "ScalesTooFarApart",
            () => (Exact with { PriorRate = 1e-200 }).Solve(Data.Samples([1, 2], [2, 4])));
        Expect.Error(
            "PriorTooExtreme", () => (Exact with { Concentration = 1e-90 }).Solve(Data.Samples(Plain.Simulate(9, 0))));
    }

    [Theory]
    [InlineData(5, 0.5, 0.372, 52)]
    [InlineData(6, 0.1, 1.373, 203)]
    [InlineData(6, 0.05, 1.956, 203)]
    public void ConcentrationsAreThoseOfKimsTables(
        int groupCount, double allEqual, double concentration, double hypotheses)
    {
        DirichletPrior prior = DirichletPrior.Of(groupCount, allEqual: allEqual);
        Expect.Close(concentration, prior.Concentration, 0, 0.001);
        Expect.Close(
            prior.Concentration,
            DirichletPrior.Of(groupCount, allDistinct: prior.AllDistinctProbability).Concentration);
        Assert.Equal(hypotheses, prior.HypothesisCount);
    }

    [Fact]
    public void BellNumbersAreExactWhileADoubleCanHoldThem()
    {
        Assert.Equal(4_506_715_738_447_323, DirichletPrior.Of(22).HypothesisCount);
        Expect.Close(
            Math.Log10(DirichletPrior.Of(218).HypothesisCount), DirichletPrior.Of(218).Log10HypothesisCount, 1e-13);
        Assert.Equal(double.PositiveInfinity, DirichletPrior.Of(10_000).HypothesisCount);
    }
}
