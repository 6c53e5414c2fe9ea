namespace McpStats.Tests.Support;

internal static class Expect
{
    /// <summary>
    /// Within absolute + relative × |expected|. An infinity is close only to itself, and NaN and null never pass.
    /// </summary>
    public static void Close(double expected, double? actual, double relative = 1e-10, double absolute = 0)
    {
        double tolerance = absolute + relative * Math.Abs(expected);
        double error = Math.Abs((actual ?? double.NaN) - expected);
        bool close = actual == expected || (double.IsFinite(tolerance) && error <= tolerance);
        Assert.True(close, $"Expected {expected:R}, got {actual:R}.");
    }

    /// <summary>The message of the error with this id, which <paramref name="action"/> must raise.</summary>
    public static string Error(string errorId, Func<object?> action)
    {
        McpStatsException fault = Assert.Throws<McpStatsException>(action);
        Assert.True(fault.ErrorId == errorId, $"Expected {errorId}, got {fault.ErrorId}: {fault.Message}");
        return fault.Message;
    }
}
