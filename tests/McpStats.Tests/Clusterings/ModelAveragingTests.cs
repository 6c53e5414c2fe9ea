using MathNet.Numerics.Distributions;
using McpStats.Clusterings;
using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;
using McpStats.Experiments;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

public sealed class ModelAveragingTests
{
    private static readonly ModelAveraging Default = new();

    private static GroupMeans Cotton => Data.Example("cotton.csv", "Strength", "Blend").Means();

    [Fact]
    public void ReproducesTheTablesOfNeathAndCavanaugh()
    {
        ClusteringResults results =
            new ModelAveraging { ConfidenceLevel = 0.9, Contiguous = true, Threshold = 5 }.Solve(Cotton);
        Assert.All(
            results.Clusterings().Zip([0.4688, 0.2286, 0.1121, 0.0744, 0.0554]),
            row => Expect.Close(row.Second, row.First.Probability, 0, 0.00015));
        Assert.Equal(
            ("1 = 2 | 3 = 4 | 5", "1,1,2,2,3"),
            (results.Clusterings()[0].Clustering, results.Clusterings()[0].Pattern));
        Expect.Close(1 / 16.0, results.Clusterings()[0].PriorProbability);
        MeanEquality first = (MeanEquality)results.Pairs().First();
        Assert.All(
            new[] { first.ProbabilityEqual, first.ProbabilityLess, first.ProbabilityGreater, first.ProbabilityAbove }.Zip([0.7976, 0.0561, 0.1463, 0.0067]),
            both => Expect.Close(both.Second, both.First, 0, 0.00015));
        AveragedGroup last = results.Groups()[4];
        Assert.All(
            new[] { last.Estimate, last.Lower, last.Upper, last.BestEstimate, last.BestLower, last.BestUpper }.Zip(
                [21.33, 18.76, 23.69, 21.6, 19.43, 23.77]),
            both => Expect.Close(both.Second, both.First, 0, 0.04));
    }

    [Theory]
    [InlineData(0.95, -1)]
    [InlineData(0.3, 0.5)]
    public void LimitsAndTailsAreThoseOfThePlainMixture(double level, double threshold)
    {
        double[][] groups = Plain.Simulate(5, 1);
        Plain plain = new(Plain.Clusterings(5), labels => Plain.LogBic(groups, labels));
        foreach (MeanEquality pair in new ModelAveraging { ConfidenceLevel = level, Threshold = threshold }.Solve(Plain.Means(groups)).Pairs().Cast<MeanEquality>())
        {
            double tail = (1 - level) / 2;
            Expect.Close(1 - AtMost(0), pair.ProbabilityGreater, 0, 1e-10);
            Expect.Close(AtMost(-1e-300), pair.ProbabilityLess, 0, 1e-10);
            Expect.Close(1 - AtMost(threshold), pair.ProbabilityAbove, 0, 1e-10);
            Assert.InRange(tail, AtMost(pair.Lower - 1e-8), AtMost(pair.Lower + 1e-8));
            Assert.InRange(1 - tail, AtMost(pair.Upper - 1e-8), AtMost(pair.Upper + 1e-8));

            double AtMost(double x) => plain.Average(labels =>
            {
                int own = labels[Plain.Index(pair.Group)];
                int other = labels[Plain.Index(pair.Versus)];
                if (own == other)
                {
                    return x >= 0 ? 1 : 0;
                }

                int df = groups.Sum(group => group.Length) - labels.Max() - 1;
                double[] a = Plain.Pooled(groups, labels, own);
                double[] b = Plain.Pooled(groups, labels, other);
                double variance = Plain.ErrorSumOfSquares(groups, labels) / df * (1.0 / a.Length + 1.0 / b.Length);
                return StudentT.CDF(a.Average() - b.Average(), Math.Sqrt(variance), df, x);
            });
        }
    }

    [Fact]
    public void DrawnLimitsAgreeWithListedOnes()
    {
        GroupMeans means = Plain.Means(Plain.Simulate(9, 0.8));
        AnalysisContext context = new();
        IndependentMeans independent = means.AsIndependent(context);
        EqualMeans model = new(independent);
        UniformPrior prior = new(9, false);
        Solution solution = new SubsetRecursion(model, prior, Solution.DrawCount(9), 1, context).Solve();
        SolvedModel solved = new(model, prior, solution, "");
        ClusteringResults drawn = new(new PosteriorOfMeans(solved, independent, Default, context));
        Assert.All(Default.Solve(means, context).Pairs().Zip(drawn.Pairs()), pair =>
        {
            Expect.Close(pair.First.ProbabilityLess, pair.Second.ProbabilityLess, 0, 0.01);
            Expect.Close(pair.First.Lower, pair.Second.Lower, 0, 0.025 * (pair.First.Upper - pair.First.Lower));
            Expect.Close(pair.First.Upper, pair.Second.Upper, 0, 0.025 * (pair.First.Upper - pair.First.Lower));
        });
    }

    [Theory]
    [InlineData(1e-100, 0)]
    [InlineData(1e100, 0)]
    [InlineData(1, 1e9)]
    public void UnitsAndOrderChangeNothing(double scale, double shift) => Property.Groups.ForAll(cases: 8, assert: groups =>
    {
        Dictionary<(int, int), MeanEquality> moved =
            Pairs([.. groups.Reverse().Select(group => group.Select(value => value * scale + shift).ToArray())])
            .ToDictionary(pair => (groups.Length - 1 - Plain.Index(pair.Versus), groups.Length - 1 - Plain.Index(pair.Group)));
        foreach (MeanEquality pair in Pairs(groups))
        {
            MeanEquality other = moved[(Plain.Index(pair.Group), Plain.Index(pair.Versus))];
            Expect.Close(pair.ProbabilityEqual, other.ProbabilityEqual, 1e-9);
            Expect.Close(pair.ProbabilityGreater, other.ProbabilityLess, 1e-9);
            Expect.Close(pair.Difference, -other.Difference / scale, 0, 1e-9);
            Expect.Close(pair.Lower, -other.Upper / scale, 0, 1e-7);
        }
    });

    [Theory]
    [InlineData(double.PositiveInfinity, 4)]
    [InlineData(2e12 - 2, 1e12)]
    public void AKnownVarianceOrAHugeSampleGivesTheNormalAnswer(double df, double count)
    {
        // Two means 3 standard errors apart: the odds of equality are √N exp(−9/2).
        GroupMeans means = new(["A", "B"], 0, [0, 3 * Math.Sqrt(2 / count)], [count, count], new ErrorTerm(1, df));
        double odds = Math.Sqrt(2 * count) * Math.Exp(-4.5);
        EqualityPair pair = Default.Solve(means).Pairs().Single();
        Expect.Close(odds / (1 + odds), pair.ProbabilityEqual, 1e-9);
        Expect.Close(Normal.CDF(0, 1, 3) / (1 + odds), pair.ProbabilityGreater, 1e-7);
    }

    [Fact]
    public void FarApartMeansGiveTheOrdinaryIntervals()
    {
        AveragedGroup[] groups = Default.Solve(Plain.Means([.. Enumerable.Range(0, 12).Select(i => new[] { i * 1e6 - 1, i * 1e6 + 1 })])).Groups();
        Assert.All(
            groups, (group, i) => Expect.Close(i * 1e6 + StudentT.InvCDF(0, 1, 12, 0.975), group.Upper, 0, 1e-6));
    }

    [Fact]
    public void DensitiesHoldWhatTheSpikeLeaves()
    {
        ClusteringPosterior posterior = Default.Solve(Cotton).Posterior();
        var curves = posterior.Densities.GroupBy(point => (point.Group, point.Versus)).ToArray();
        Assert.Equal(15, curves.Length);
        Assert.All(curves, curve =>
        {
            double step = curve.ElementAt(1).Value - curve.First().Value;
            EqualityPair? pair = posterior.Pairs.SingleOrDefault(pair => (pair.Group, pair.Versus) == curve.Key);
            Expect.Close(1 - (pair?.ProbabilityEqual ?? 0), curve.Sum(point => point.Density) * step, 0.003);
            if (pair is null)
            {
                Expect.Close(1, curve.Sum(point => point.BestDensity) * step, 0.003);
            }
        });
    }

    [Fact]
    public void WarnsOfWhatMakesTheAnswerDoubtful()
    {
        Assert.Equal("TiedMeans", Warned(Default with { Contiguous = true }, Plain.Means([[1, 3], [0, 4], [5, 6]])));
        Assert.Equal("RoughLimits", Warned(new() { ConfidenceLevel = 0.9999, Prior = ClusteringPrior.Uniform }, Plain.Means(Plain.Simulate(11, 0))));

        static string Warned(ModelAveraging averaging, GroupMeans means)
        {
            AnalysisContext context = new();
            averaging.Solve(means, context).Pairs();
            return context.Warnings.Single().Kind;
        }
    }

    [Theory]
    [InlineData(21, ClusteringPrior.Uniform, "limited to 20 groups")]
    [InlineData(17, ClusteringPrior.BetaBinomial, "limited to 16 groups")]
    [InlineData(501, ClusteringPrior.Uniform, "Contiguous")]
    public void RefusesTooManyGroups(int groupCount, ClusteringPrior prior, string advice) => Assert.Contains(
        advice, Expect.Error("TooManyGroups", () => new ModelAveraging { Exact = true, Prior = prior }.Solve(Plain.Means(Plain.Simulate(groupCount, 1)))));

    private static IEnumerable<MeanEquality> Pairs(double[][] groups) =>
        Default.Solve(Plain.Means(groups)).Pairs().Cast<MeanEquality>();
}
