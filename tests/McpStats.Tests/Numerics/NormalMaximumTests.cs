using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Numerics;

public class NormalMaximumTests
{
    /// <summary>From References/dunnett.py, which gives each of the 600 groups a term of its own.</summary>
    [Theory]
    [InlineData(3.5, true, 0.04624722185209842)]
    [InlineData(3.5, false, 0.02315838357257643)]
    [InlineData(9, true, 4.088842104683105e-09)]
    public void SixHundredSizesAgreeWithAdaptiveQuadrature(double t, bool twoSided, double expected)
    {
        double[] loadings = [.. Enumerable.Range(2, 600).Select(count => Math.Sqrt(count / (count + 30.0)))];
        var maximum = StudentizedMaximum.Shared(loadings, 40, twoSided);

        Expect.Close(expected, maximum.UpperTail(t));
        Expect.Close(t, maximum.Quantile(1 - expected), 1e-8);
    }

    /// <summary>The loadings are tanh θ, for θ drawn between the bounds.</summary>
    [Theory]
    [InlineData(0.1, 2.1, 1, true)]
    [InlineData(-1, 1, 1, false)]
    [InlineData(3, 4, 200, false)]
    [InlineData(0.88, 0.88000001, 1, true)]
    public void TheCondensedTermsGiveThePlainSum(double lowest, double highest, int repeats, bool twoSided)
    {
        RandomStream random = new(1, 0);
        double[] distinct =
            [.. new double[50].Select(_ => Math.Tanh(lowest + (highest - lowest) * random.NextUniform()))];
        double[] loadings = [.. distinct.SelectMany(loading => Enumerable.Repeat(loading, repeats))];
        NormalMaximum fast = new(loadings, twoSided);
        NormalMaximum plain = new(loadings, twoSided, condense: false);

        Assert.All([-1, 0.4, 2.5, 4, 8, 30], w => Expect.Close(plain.LogUpperTail(w), fast.LogUpperTail(w), 0, 3e-12));
    }

    [Fact]
    public void AGaussRuleKeepsTheSumsOfPowers()
    {
        double[] points = [.. Enumerable.Range(1, 40).Select(i => Math.Sqrt(i))];
        double[] weights = [.. Enumerable.Range(1, 40).Select(i => 1.0 + i % 7)];
        (double Node, double Weight)[] rule = GaussRule.For(points, weights, order: 5);

        Assert.Equal(5, rule.Length);
        Assert.All(Enumerable.Range(0, 10), power => Expect.Close(
            points.Zip(weights, (point, weight) => weight * Math.Pow(point, power)).Sum(),
            rule.Sum(term => term.Weight * Math.Pow(term.Node, power)),
            1e-13));
    }

    [Fact]
    public void AGaussRuleStopsAtTheBunchesOfItsPoints()
    {
        (double Node, double Weight)[] rule = GaussRule.For([1, 1 + 1e-13, 1, 5, 5 - 1e-13], [1, 2, 3, 4, 5], order: 4);

        Assert.Equal(
            [(1, 6), (5, 9)], rule.Order().Select(term => (Math.Round(term.Node, 9), Math.Round(term.Weight, 9))));
    }

    [Fact]
    public void EachDfHasItsOwnQuantileFromTheSharedTable()
    {
        var maximum = StudentizedMaximum.Shared([0.7], 3, twoSided: false);

        Assert.All([3, 11.5, 400, 3], df =>
            Expect.Close(StudentT.UpperQuantile(0.05, df), maximum.WithDegreesOfFreedom(df).Quantile(0.95)));
    }

    [Fact]
    public void ACancelledSearchEndsAndSpoilsNothing()
    {
        var maximum = StudentizedMaximum.Shared([0.123], 9, twoSided: true);

        Assert.Throws<OperationCanceledException>(() => maximum.Quantile(0.95, new CancellationToken(canceled: true)));
        Expect.Close(StudentT.UpperQuantile(0.025, 9), maximum.Quantile(0.95));
    }
}
