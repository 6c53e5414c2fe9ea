using MathNet.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>The noncentral t distribution, that of (Z + δ) / s. MathNet has none.</summary>
internal static class NoncentralT
{
    /// <summary>The density of log s is left out where it is this far below its peak, in logs.</summary>
    private const double Depth = 40;

    /// <summary>
    /// P(T > t) = ∫ Φ(δ − t eᵘ) g(u) du to about 1e-10, where u = log s has the density
    /// g(u) ∝ exp(−ν (e²ᵘ − 1 − 2u) / 2).
    /// </summary>
    public static double UpperTail(double t, double df, double noncentrality)
    {
        double logConstant = 0.5 * Math.Log(df / Math.PI) - StirlingError(df / 2);

        // g falls at least as fast as a normal density above its peak at 0, but only as exp(νu) far below it.
        double above = Math.Sqrt(Depth / df);
        double below = above + Depth / df;
        double tail =
            Integrate.GaussKronrod(Integrand, -below, 0, 1e-12) + Integrate.GaussKronrod(Integrand, 0, above, 1e-12);
        return Math.Min(1, tail);

        double Integrand(double u) =>
            StandardNormal.LowerTail(noncentrality - t * Math.Exp(u))
            * Math.Exp(logConstant - 0.5 * df * ExpRemainder(2 * u));
    }
}
