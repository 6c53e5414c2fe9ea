using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The regularized incomplete beta function, in logs. MathNet's takes x alone and subtracts log-gammas,
/// so it loses digits at large degrees of freedom and cannot pass below 1e-308.
/// </summary>
internal static class IncompleteBeta
{
    /// <summary>The continued fraction has converged when a term changes it by less than this share.</summary>
    private const double Tolerance = 1e-15;

    /// <summary>It needs about √max(a, b) terms, so only rounding could take it this far.</summary>
    private const double MostTerms = 1e6;

    /// <summary>log Iₓ(a, b), where the caller computes y = 1 − x without cancellation.</summary>
    public static double Log(double a, double b, double x, double y)
    {
        if (x <= 0 || y <= 0)
        {
            return x <= 0 ? double.NegativeInfinity : 0;
        }

        // The fraction converges quickly below the mean. Above it, Iₓ(a, b) = 1 − I_y(b, a).
        bool isBelowMean = x * (b + 1) < y * (a + 1);
        return isBelowMean ? LogNearTail(a, b, x, y) : LogComplement(LogNearTail(b, a, y, x));
    }

    /// <summary>log(xᵃ yᵇ / B(a, b)), expanded about the mode so that nothing large is subtracted.</summary>
    public static double LogKernel(double a, double b, double x, double y)
    {
        double excess = b * x - a * y;
        double fromMode = Deviance(a, excess, x * (a + b)) + Deviance(b, -excess, y * (a + b));
        double leading = fromMode + 0.5 * Math.Log(a / (a + b) * b) - LogSqrt2Pi;
        return leading + StirlingError(a + b) - StirlingError(a) - StirlingError(b);
    }

    /// <summary>a log(total / a) − excess, where total = a + excess.</summary>
    private static double Deviance(double a, double excess, double total) =>
        -a * ExpRemainder(Math.Abs(excess) < a / 2 ? Log1p(excess / a) : Math.Log(total / a));

    /// <summary>The continued fraction of DiDonato and Morris (1992), by Lentz's method.</summary>
    private static double LogNearTail(double a, double b, double x, double y)
    {
        // λ is at least 2 (a + 1) / (a + b + 2), which rounding can turn into 0 when b is vast.
        double lambda = Math.Max(a * y - b * x + 1, 1e-30);
        double fraction = a * lambda / (a + 1);

        // Lentz's c and d are the ratios of successive numerators, and of successive denominators, of the convergents.
        double c = fraction;
        double d = 0;
        double change = 0;
        for (double m = 1; Math.Abs(change - 1) > Tolerance && m < MostTerms; m++)
        {
            double middle = a + 2 * m - 1;
            double numerator = (a + m - 1) / middle * ((a + b + m - 1) * x / middle) * m * ((b - m) * x);
            double denominator = m + m * (b - m) * x / middle + (a + m) / (middle + 2) * (lambda + m * (1 + y));
            d = 1 / (denominator + numerator * d);
            c = denominator + numerator / c;
            change = c * d;
            fraction *= change;
        }

        return LogKernel(a, b, x, y) - Math.Log(fraction);
    }
}
