using McpStats.Decisions;
using McpStats.Tests.Support;

namespace McpStats.Tests.Decisions;

public class CriticalValueTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData(Infinity, 4, new[] { 0, .434, .884, 1.367, 1.900, 2.502, 3.197, 4.010 })]
    [InlineData(3, 2, new[] { 0, .484, 1.060, 1.926, 4.077, Infinity, Infinity, Infinity })]
    [InlineData(3, 14, new[] { 0, .522, 1.047, 1.582, 2.136, 2.724, 3.360, 4.074 })]
    [InlineData(1, Infinity, new[] { 0, .646, 1.275, 1.875, 2.433, 2.957, 3.445, 3.902 })]
    [InlineData(0.5, 1, new[] { 0, .767, Infinity, Infinity, Infinity, Infinity, Infinity, Infinity })]
    public void DuncanReproducesTable1(double varianceRatio, double df, double[] printed) =>
        Assert.All(printed, (expected, column) =>
        {
            double actual = DuncanCriticalValue.Of(Math.Pow(10, column / 2.0), df, varianceRatio);
            Assert.True(actual == expected || Math.Abs(actual - expected) < 0.003, $"Expected {expected}, got {actual}.");
        });

    // mpmath at 50 digits, by bisection on (2.23).
    [Theory]
    [InlineData(1.000001, 1.5, 3.4073481089329004e-7)]
    [InlineData(100, 7.3, 1.8271710108874732)]
    [InlineData(1e4, 3, 5.661895655349641)]
    [InlineData(1e8, 30, 6.177969658721422)]
    [InlineData(1e14, 1, 21974.025492594497)]
    [InlineData(1e14, 500, 7.30409924467891)]
    public void DuncanAgreesWithMpmath(double lossRatio, double df, double expected) =>
        Expect.Close(expected, DuncanCriticalValue.Of(lossRatio, df, Infinity), 1e-12);

    [Theory]
    [InlineData(2, 5)]
    [InlineData(100, 50)]
    [InlineData(1e12, Infinity)]
    public void DuncanHasAClosedFormAtTwoDegreesOfFreedom(double lossRatio, double varianceRatio)
    {
        // g(y) = (1 + y)², so y = (√k − 1) / (√k + 1).
        double root = Math.Sqrt(lossRatio);
        double y = (root - 1) / (root + 1);
        double rest = 4 * root / ((root + 1) * (root + 1)) - y * y / varianceRatio;

        Expect.Close(
            y * Math.Sqrt(2 * (1 + 1 / varianceRatio) / rest),
            DuncanCriticalValue.Of(lossRatio, 2, varianceRatio),
            1e-12);
    }

    // SciPy, solving I(t) = K I(−t) on a fixed grid of 34,001 points, with the constant of the t density from mpmath.
    [Theory]
    [InlineData(100, 2, 1, 0, 6.031632751024305)]
    [InlineData(100, 2, 1, 1e9, 149.65747473084443)]
    [InlineData(100, 2, 1e6, 1, 2.1277491492960237)]
    [InlineData(100, 12, 1e6, 1.3, 3.058446048727949)]
    [InlineData(100, 5000, 1, 1, 2.178214143807954)]
    [InlineData(100, 5000, 1e6, 0, 100.3775921975484)]
    [InlineData(100, 5000, 1e6, 1, 15.265749543854602)]
    [InlineData(100, 5000, 1e6, 1e9, 1.72078582765568)]
    [InlineData(2, 40, 3, 3, 0.3419762978323181)]
    [InlineData(1e4, 2, 3, 3, 12.653116173431773)]
    public void WallerDuncanAgreesWithSciPy(double lossRatio, int groups, double df, double f, double expected) =>
        Expect.Close(expected, new WallerDuncanCriticalValue(lossRatio, groups, df).At(f), 1e-11);

    [Fact]
    public void WallerDuncanNearsDuncansRuleWhenFLeavesNoDoubt()
    {
        Expect.Close(
            DuncanCriticalValue.Of(500, Infinity, Infinity), new WallerDuncanCriticalValue(500, 7, Infinity).At(1e15));
        Expect.Close(
            DuncanCriticalValue.Of(100, Infinity, 3), new WallerDuncanCriticalValue(100, 10_000, Infinity).At(4), 1e-4);
    }

    [Fact]
    public void TheWallerDuncanTableAgreesWithTheIntegral()
    {
        WallerDuncanCriticalValue critical = new(100, 20, 60);

        Assert.All([0, 0.31, 1, 2.7, 480, 1e20], f => Expect.Close(critical.At(f), critical.Tabulated(f)));
    }

    [Fact]
    public void ArgumentsOutOfRangeAreRefused()
    {
        Assert.StartsWith("LossRatio", Expect.Error("InvalidArgument", () => DuncanCriticalValue.Of(0.5, 10, 1)));
        Assert.StartsWith(
            "VarianceRatio", Expect.Error("InvalidArgument", () => DuncanCriticalValue.Of(100, 10, double.NaN)));
        Assert.StartsWith(
            "FRatio", Expect.Error("InvalidArgument", () => new WallerDuncanCriticalValue(100, 3, 10).At(-1)));
    }
}
