using MathNet.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>The normal distribution with mean 0 and variance 1, with tails that keep their digits.</summary>
internal static class StandardNormal
{
    /// <summary>Beyond this the tail nears underflow, and the series for Mills' ratio is exact to rounding.</summary>
    private const double FarTail = 30;

    public static double LogDensity(double z) => -0.5 * z * z - LogSqrt2Pi;

    public static double Density(double z) => Math.Exp(LogDensity(z));

    public static double LowerTail(double z) => UpperTail(-z);

    public static double UpperTail(double z) => 0.5 * SpecialFunctions.Erfc(z / Sqrt2);

    public static double LogUpperTail(double z)
    {
        if (z < FarTail)
        {
            return z < 0 ? Log1p(-UpperTail(-z)) : Math.Log(UpperTail(z));
        }

        double r = 1 / (z * z);
        double series = -r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r * (1 - 11 * r)))));
        return LogDensity(z) - Math.Log(z) + Log1p(series);
    }

    /// <summary>The z with <paramref name="tail"/> of the distribution above it.</summary>
    public static double UpperQuantile(double tail) => Sqrt2 * SpecialFunctions.ErfcInv(2 * tail);

    /// <summary>Blom's score for a rank among n values, Φ⁻¹((rank − 3/8) / (n + 1/4)).</summary>
    public static double BlomScore(double rank, int n) => -UpperQuantile((rank - 0.375) / (n + 0.25));
}
