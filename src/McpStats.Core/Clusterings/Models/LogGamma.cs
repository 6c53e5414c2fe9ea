using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Clusterings.Models;

/// <summary>The logarithm of a gamma variate with mean 1, in forms that keep their digits at any shape.</summary>
internal static class LogGamma
{
    /// <summary>
    /// Terms this far below the largest, in logs, are left out of sums. That is a share of about 1e-12.
    /// </summary>
    public const double Depth = 28;

    /// <summary>log Γ(a) − a log a + a.</summary>
    public static double LogConstant(double shape) => LogSqrt2Pi - 0.5 * Math.Log(shape) + StirlingError(shape);

    public static double LogDensity(double x, double shape) => -shape * ExpRemainder(x) - LogConstant(shape);

    /// <summary>
    /// The widest step at which the trapezoid rule integrates any mixture of shifts of this density to the
    /// <see cref="Depth"/>. Its error at the step 2π/y is about |Γ(a + iy) / Γ(a)|.
    /// </summary>
    public static double Step(double shape)
    {
        double guess = 0.5 * Math.Log(shape) + 2;
        double frequency = Math.Exp(Roots.OfIncreasing(logY => Decay(Math.Exp(logY)) - Depth, guess, 0.5));
        return 2 * Math.PI / frequency;

        // −log |Γ(a + iy) / Γ(a)|, by Stirling's formula.
        double Decay(double y) => y * Math.Atan(y / shape) - (shape - 0.5) / 2 * Log1p(Square(y / shape));
    }

    /// <summary>A draw. Variates of a small shape underflow, so they are taken as Gamma(a + 1) × U^(1/a).</summary>
    public static double Next(double shape, RandomStream random) => shape < 1
        ? Math.Log(random.NextGamma(shape + 1) / shape) + Math.Log(1 - random.NextUniform()) / shape
        : Math.Log(random.NextGamma(shape) / shape);
}
