using System.Runtime.CompilerServices;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The distribution of t = log(s / σ) for an estimate s on ν df, over which a studentized statistic is integrated.
/// Its density is proportional to exp(−ν (e²ᵗ − 1 − 2t) / 2).
/// </summary>
internal static class LogDeviation
{
    /// <summary>Beyond these df, s is σ to the last digit.</summary>
    public const double KnownVarianceLimit = 1e18;

    /// <summary>The log of the density at t = 0, which is its peak.</summary>
    public static double LogPeak(double df) => 0.5 * Math.Log(df / Math.PI) - StirlingError(df / 2);

    /// <summary>How far the log density at t lies below that peak.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Drop(double t, double df) => 0.5 * df * ExpRemainder(2 * t);
}
