using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace McpStats.Numerics;

/// <summary>
/// Functions that keep their digits where the plain formula cancels. .NET's LogP1 and ExpM1 are the plain formulas.
/// </summary>
internal static class Elementary
{
    public const double Sqrt2 = 1.4142135623730951;
    public const double LogSqrt2Pi = 0.91893853320467274;

    /// <summary>Within this of zero, ten terms of the series for eˣ are exact to rounding.</summary>
    private const double SeriesRadius = 0.1;

    /// <summary>From here up, five terms of Stirling's series are exact to rounding.</summary>
    private const double LeastForStirling = 15;

    /// <summary>About log ½, where the two ways to a complement are equally good.</summary>
    private const double LogHalf = -0.7;

    public static double Square(double x) => x * x;

    /// <summary>log(1 + x), by Kahan's correction for the rounding of 1 + x.</summary>
    public static double Log1p(double x)
    {
        double sum = 1 + x;
        if (sum == 1)
        {
            return x;
        }

        return Math.Abs(x) > 0.5 ? Math.Log(sum) : Math.Log(sum) * x / (sum - 1);
    }

    /// <summary>eˣ − 1.</summary>
    public static double Expm1(double x) => Math.Abs(x) < SeriesRadius ? x + ExpRemainder(x) : Math.Exp(x) - 1;

    /// <summary>eˣ − 1 − x, which near zero is the series x²/2! + … + x¹⁰/10!.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ExpRemainder(double x)
    {
        if (!(Math.Abs(x) < SeriesRadius))
        {
            return Math.Exp(x) - 1 - x;
        }

        double fromEighth = 1 / 40320.0 + x * (1 / 362880.0 + x * (1 / 3628800.0));
        double fromFifth = 1 / 120.0 + x * (1 / 720.0 + x * (1 / 5040.0 + x * fromEighth));
        return x * x * (1 / 2.0 + x * (1 / 6.0 + x * (1 / 24.0 + x * fromFifth)));
    }

    /// <summary>log(1 − p), given log p.</summary>
    public static double LogComplement(double logP) =>
        logP > LogHalf ? Math.Log(-Expm1(Math.Min(logP, 0))) : Log1p(-Math.Exp(logP));

    /// <summary>log Γ(a) − ((a − ½) log a − a + log √2π), which is small where log Γ is huge.</summary>
    public static double StirlingError(double a)
    {
        if (a < LeastForStirling)
        {
            return SpecialFunctions.GammaLn(a) - ((a - 0.5) * Math.Log(a) - a + LogSqrt2Pi);
        }

        double r = 1 / (a * a);
        return (1 / 12.0 - r * (1 / 360.0 - r * (1 / 1260.0 - r * (1 / 1680.0 - r / 1188)))) / a;
    }
}
