using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Classical;

public class DunnettTests
{
    /// <summary>The answers are from SciPy's adaptive quadrature, nested, at a relative tolerance of 1e-11.</summary>
    [Theory]
    [InlineData(2.5, 3, new double[] { 7, 4, 9, 2, 5 }, 1, 24, true, 0.06840611410258883)]
    [InlineData(-1, 3, new double[] { 7, 4, 9, 2, 5 }, 1, 24, false, 0.9744092652964349)]
    [InlineData(30, 4, new double[] { 4 }, 3, 1, true, 0.033411272267526125)]
    [InlineData(12, 4, new double[] { 2, 2, 50 }, 1, 200, true, 7.266399850048275e-25)]
    [InlineData(2, 1, new[] { 1e6, 1e6, 3 }, 1, 5, true, 0.13933005982786154)]
    [InlineData(2, 1, new[] { 1e6, 1e6, 3 }, 1, 5, false, 0.06968966565540481)]
    [InlineData(0.01, 1, new[] { 1e6 }, 3, 3, true, 0.9933238600083915)]
    [InlineData(4, 5, new double[] { 5 }, 2000, 10, true, 0.18598125923787312)]
    [InlineData(3, 1000, new double[] { 2 }, 2000, 2, false, 0.7243528716665281)]
    [InlineData(20, 5, new double[] { 5, 9 }, 3, double.PositiveInfinity, true, 3.3043489423274915e-88)]
    public void TheTailAgreesWithAdaptiveQuadrature(double t, double controlCount, double[] counts, int repeats, double df, bool twoSided, double expected)
    {
        double[] loadings = [.. counts.SelectMany(count => Enumerable.Repeat(Math.Sqrt(count / (count + controlCount)), repeats))];

        Expect.Close(expected, StudentizedMaximum.Shared(loadings, df, twoSided).UpperTail(t));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7.5)]
    [InlineData(1e9)]
    public void OneComparisonIsStudentsT(double df) => Assert.All([0, 1e-6, 0.5, 3, 25, 1e40], t =>
    {
        Expect.Close(StudentT.TwoSidedTail(t, df), StudentizedMaximum.Shared([0.9], df, twoSided: true).UpperTail(t));
        Expect.Close(StudentT.UpperTail(-t, df), StudentizedMaximum.Shared([-0.3], df, twoSided: false).UpperTail(-t));
    });

    [Theory]
    [InlineData(0.6, 0.9)]
    [InlineData(-0.99, 0.5)]
    public void TwoComparisonsObeySheppardsFormulaAtZero(double first, double second) =>
        Expect.Close(0.75 - Math.Asin(first * second) / (2 * Math.PI), StudentizedMaximum.Shared([first, second], 6, twoSided: false).UpperTail(0));

    [Theory]
    [InlineData(Alternative.TwoSided)]
    [InlineData(Alternative.Greater)]
    [InlineData(Alternative.Less)]
    public void AnIntervalTouchesZeroAtTheLevelOfItsPValue(Alternative alternative)
    {
        GroupMeans means = Data.Samples(Trials.Uneven).Means();

        Assert.All(Compare(means, 2, alternative), (pair, i) =>
        {
            Pair touching = Compare(means, 2, alternative, 1 - pair.PValue!.Value)[i];
            Expect.Close(0, Math.Min(Math.Abs(touching.Lower!.Value), Math.Abs(touching.Upper!.Value)), absolute: 1e-6);
            Assert.Equal(pair.PValue < 0.05, pair.Significant);
        });
    }

    [Fact]
    public void LessMirrorsGreater()
    {
        Pair[] greater = Compare(Data.Samples(Trials.Uneven).Means(), 1, Alternative.Greater);

        Assert.All(Compare(Data.Samples(Trials.Uneven.Scaled(-1e-100)).Means(), 1, Alternative.Less), (less, i) =>
        {
            Assert.Equal(("G2", double.NegativeInfinity), (less.Versus, less.Lower));
            Expect.Close(-1e-100 * greater[i].Lower!.Value, less.Upper);
            Expect.Close(greater[i].PValue!.Value, less.PValue);
        });
    }

    [Fact]
    public void TheNearestProductFormIsNamedAndCloseToMvtnorm()
    {
        // The multivariate t with the full correlation matrix. The tolerances are the approximation's, as the manual states them.
        double[] pValues = [0.683338, 0.110004, 0.004438, 0.001171];

        Assert.All(Compare(Trials.LostPlots().Means(), 0), (pair, i) =>
        {
            Assert.Equal("Dunnett-Hsu (nearest product form)", pair.Method);
            Expect.Close(3.03764, pair.CriticalValue, 1e-3);
            Expect.Close(pValues[i], pair.PValue, absolute: 1e-3);
        });
    }

    [Fact]
    public void AProductFormIsRecoveredFromACovariance()
    {
        double[] counts = [3, 7, 4, 90, 2, 5];
        GroupMeans plain = Trials.Published([0, 1, 2, 0.5, -1, 3], counts, 12);
        MeanCovariance covariance = new([.. counts.Select(count => 1 / count)], [.. counts.Select(_ => new double[] { 1 })]);
        AdjustedErrors errors = new(covariance, [1, 1, 1, 1, 1, 1], plain.Errors.Reference, () => default);
        GroupMeans adjusted = new([.. plain.Labels], 0, plain.Centred, errors);

        Assert.Equal("Dunnett", Compare(adjusted, 1)[0].Method);
        Expect.Close(Compare(plain, 1)[0].CriticalValue, Compare(adjusted, 1)[0].CriticalValue);
    }

    [Fact]
    public void TwoComparisonsWithACovariateAreExact()
    {
        const string Rows = "G,X,Y A,4.3,24.2 B,5.6,25.3 C,6,27.4 A,6.7,27.9 C,7.3,31.7 A,3.5,21 B,7,27.9 C,6.3,27.3 A,5.5,29.1 B,3.7,26.2 C,6.3,30.4";
        Pair[] pairs = Compare(Data.FromText(Rows.Replace(' ', '\n'), new DataRequest { Response = ["Y"], Group = ["G"], Covariate = ["X"] }).Means(), 0);

        // R's mvtnorm, which is exact in two dimensions.
        Assert.Equal("Dunnett", pairs[0].Method);
        Expect.Close(0.982676653924, pairs[0].PValue);
        Expect.Close(0.649586684458, pairs[1].PValue);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void HasNoLetters(int groupCount)
    {
        Pair[] pairs = Compare(Data.Samples(Trials.Uneven[..groupCount]).Means(), 0, Alternative.Less);

        Assert.Contains("Dunnett", Expect.Error("MissingPair", () => Letters.Assign(pairs)));
    }

    private static Pair[] Compare(GroupMeans means, int control, Alternative alternative = Alternative.TwoSided, double level = 0.95) =>
        [.. new DunnettIntervals { Control = means.Labels[control], Alternative = alternative, ConfidenceLevel = level }.Compare(means).Rows()];
}
