using Xunit.Sdk;

namespace McpStats.Tests.Support;

public class ExpectTests
{
    [Theory]
    [InlineData(double.PositiveInfinity, 1e300)]
    [InlineData(double.NegativeInfinity, 0.0)]
    [InlineData(double.PositiveInfinity, double.NegativeInfinity)]
    [InlineData(1.0, double.PositiveInfinity)]
    [InlineData(1.0, 1.000001)]
    [InlineData(0.0, null)]
    [InlineData(double.NaN, double.NaN)]
    public void CloseFailsOnWhatIsNotClose(double expected, double? actual) =>
        Assert.Throws<TrueException>(() => Expect.Close(expected, actual));

    [Theory]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(1.0, 1.00000000001)]
    public void ClosePassesWhatIsClose(double expected, double actual) => Expect.Close(expected, actual);
}
