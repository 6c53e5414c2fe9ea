using CsCheck;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Numerics;

public class StudentizedRangeTests
{
    private static readonly Gen<(int GroupCount, double Df)> Shapes =
        Gen.Select(Gen.OneOf(2, 3, 7, 40, 300, 5000), Gen.OneOf(1, 1.3, 2, 9, 75.5, 1e4, 1e9, double.PositiveInfinity));

    /// <summary>
    /// By another route, in SciPy: the density of the range, integrated against the chi-squared distribution function.
    /// </summary>
    [Theory]
    [InlineData(3, 100, 54.17432342180961, 1, 4.291529233711e-61)]
    [InlineData(3, 1, 0.01918928479869608, 0.0001014919762472, 0.9998985080237)]
    [InlineData(3, 1, 0.22411025700818246, 0.01356224074198, 0.986437759258)]
    [InlineData(10, 10000, 31.07137864672627, 1, 7.139805995876e-103)]
    [InlineData(10, 1000, 0.02007688161729006, 4.357118802958e-19, 1)]
    [InlineData(10, 1.5, 1.4642850578926658, 0.05213843613217, 0.9478615638678)]
    [InlineData(100, 2, 9235061600625.629, 1, 2.992078019116e-25)]
    [InlineData(100, 1, 0.033667867835016546, 8.226141031978e-108, 1)]
    [InlineData(100, 1, 9.028773176555587, 0.5794366526345, 0.4205633473654)]
    [InlineData(5000, 10000, 31.747460452160205, 1, 7.834650633914e-102)]
    [InlineData(5000, 100, 2.574940858407601, 7.616705638274e-57, 1)]
    [InlineData(5000, 1.5, 29.45738928927766, 0.8926370873609, 0.107362912639)]
    [InlineData(10000, 5, 3801229296371435.0, 1, 1.049240989736e-73)]
    [InlineData(10000, 30, 1.4167098852791218, 2.809709143297e-100, 1)]
    [InlineData(10000, 1, 4.38350007789786, 0.08027040711131, 0.9197295928887)]
    public void BothTailsMatchAnIndependentIntegral(int groupCount, double df, double q, double lower, double upper)
    {
        StudentizedRange range = new(groupCount, df);

        Expect.Close(lower, range.LowerTail(q));
        Expect.Close(upper, range.UpperTail(q));
    }

    [Fact]
    public void TwoGroupsGiveStudentsT() => Gen.Select(Shapes, Gen.Double[-6, 3.4]).ForAll(
        point => Expect.Close(
            StudentT.TwoSidedTail(Math.Exp(point.Item2) / Math.Sqrt(2), point.Item1.Df),
            new StudentizedRange(2, point.Item1.Df).UpperTail(Math.Exp(point.Item2))),
        cases: 300);

    [Fact]
    public void QuantilesInvertBothTails() => Gen.Select(Shapes, Gen.Int[1, 100]).ForAll(
        point =>
        {
            StudentizedRange range = new(point.Item1.GroupCount, point.Item1.Df);
            double tail = Math.Pow(10, -point.Item2);

            Expect.Close(tail, range.LowerTail(range.Quantile(tail)), 1e-9);
            Expect.Close(tail, range.UpperTail(range.QuantileOfLog(Elementary.Log1p(-tail))), 1e-9);
        },
        cases: 200);

    [Fact]
    public void TheTableMatchesTheIntegral() => Gen.Select(Shapes, Gen.Double[-9, 9]).ForAll(
        point =>
        {
            StudentizedRange range = new(point.Item1.GroupCount, point.Item1.Df);
            Expect.Close(
                range.UpperTail(Math.Exp(point.Item2)),
                range.TabulatedUpperTail(Math.Exp(point.Item2)),
                absolute: 1e-300);
        },
        cases: 300);

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void TheInterpolatedRangeMatchesItsIntegral(int groupCount) => Gen.Double[-20, 3.4].ForAll(logW =>
    {
        var range = NormalRange.Of(groupCount);

        Expect.Close(range.IntegrateLower(Math.Exp(logW)), range.LogLowerTail(logW), 1e-13, 1e-11);
        Expect.Close(range.IntegrateUpper(Math.Exp(logW)), range.LogUpperTail(logW), 1e-13, 1e-11);
    });

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(1e-300, 0)]
    [InlineData(1e300, 1)]
    [InlineData(double.PositiveInfinity, 1)]
    public void HoldsAtTheEnds(double q, double lower) => Shapes.ForAll(shape =>
    {
        StudentizedRange range = new(shape.GroupCount, shape.Df);

        Expect.Close(lower, range.LowerTail(q), absolute: 1e-290);
        Expect.Close(1 - lower, range.UpperTail(q), absolute: 1e-290);
    });
}
