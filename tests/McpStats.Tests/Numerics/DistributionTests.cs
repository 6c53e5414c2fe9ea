using CsCheck;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Numerics;

public class DistributionTests
{
    /// <summary>From mpmath at 40 digits.</summary>
    [Theory]
    [InlineData(2.5, 1, 0.1211189415908434)]
    [InlineData(0.3, 2.5, 0.3936711857475986)]
    [InlineData(40, 12, 1.925614790386017e-14)]
    [InlineData(1e6, 3, 1.102657790839615e-18)]
    [InlineData(5, 1e4, 2.915163306831324e-7)]
    [InlineData(12, 300, 1.159562376808067e-27)]
    public void StudentsTMatchesMpmath(double t, double df, double tail)
    {
        Expect.Close(tail, StudentT.UpperTail(t, df), 1e-12);
        Expect.Close(t, StudentT.UpperQuantile(tail, df), 1e-11);
    }

    /// <summary>The first three from mpmath, the others from R's pf.</summary>
    [Theory]
    [InlineData(3.5, 3, 12, 0.04964053797988682)]
    [InlineData(0.01, 9, 2, 0.999999286435879)]
    [InlineData(500, 4, 40, 1.454216332554815e-33)]
    [InlineData(1.2, 4999, 20000, 4.99835464976e-17)]
    [InlineData(21, 8, 18000, 4.863244647523e-32)]
    public void FishersFMatchesOtherSoftware(double f, double numeratorDf, double denominatorDf, double tail)
    {
        Expect.Close(tail, FisherF.UpperTail(f, numeratorDf, denominatorDf), 1e-11);
        Expect.Close(f, FisherF.UpperQuantile(tail, numeratorDf, denominatorDf), 1e-9);
    }

    /// <summary>At F = (df + 2) / df the continued fraction changes sides, and its first term vanishes.</summary>
    [Fact]
    public void FishersFOnInfiniteDfIsChiSquaredWhereItsFractionTurns() => Assert.All(Enumerable.Range(1, 200), df =>
        Expect.Close(MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(df / 2.0, df / 2.0 + 1), FisherF.UpperTail((df + 2.0) / df, df, double.PositiveInfinity), 1e-12));

    [Fact]
    public void OneDegreeOfFreedomGivesCauchysQuantile() =>
        Expect.Close(1 / Math.Tan(Math.PI * 1e-4), StudentT.UpperQuantile(1e-4, 1), 1e-12);

    [Fact]
    public void VectorKernelsMatchPlainSums() => Gen.Select(Gen.Double[-9, 9], Gen.Double[-9, 9]).Array[0, 40].ForAll(points =>
    {
        double[] a = [.. points.Select(point => point.Item1)], b = [.. points.Select(point => point.Item2)];

        Expect.Close(points.Sum(point => point.Item1 * point.Item2), Vectors.Dot(a, b, a.Length), absolute: 1e-12);
        Expect.Close(points.Sum(point => Math.Pow(point.Item1 - point.Item2, 2)), Vectors.SquaredDistance(a, b));
    });
}
