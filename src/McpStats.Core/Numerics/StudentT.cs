using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>Student's t for any positive or infinite df. MathNet's quantile throws in the tails at small df.</summary>
internal static class StudentT
{
    /// <summary>Beyond this, t and the normal agree to the last digit wherever a tail is above 1e-300.</summary>
    public const double NormalLimit = 1e22;

    public static double LogDensity(double t, double df)
    {
        if (df > NormalLimit)
        {
            return StandardNormal.LogDensity(t);
        }

        // The ratio of gamma functions is in Stirling's form, since their logs would cancel at large df.
        double leading = 0.5 * df * Log1p(1 / df) - 0.5 - LogSqrt2Pi;
        double logConstant = leading + StirlingError((df + 1) / 2) - StirlingError(df / 2);
        return logConstant - 0.5 * (df + 1) * Log1p(t * t / df);
    }

    public static double Density(double t, double df) => Math.Exp(LogDensity(t, df));

    public static double UpperTail(double t, double df) =>
        t < 0 ? 1 - TwoSidedTail(t, df) / 2 : TwoSidedTail(t, df) / 2;

    public static double LowerTail(double t, double df) => UpperTail(-t, df);

    public static double TwoSidedTail(double t, double df) => Math.Exp(LogTwoSidedTail(t, df));

    public static double LogTwoSidedTail(double t, double df) => df > NormalLimit
        ? Math.Log(2) + StandardNormal.LogUpperTail(Math.Abs(t))
        : FisherF.LogUpperTail(t * t, 1, df);

    /// <summary>The t with <paramref name="tail"/> of the distribution above it.</summary>
    public static double UpperQuantile(double tail, double df)
    {
        if (tail >= 0.5)
        {
            return tail == 0.5 ? 0 : -UpperQuantile(1 - tail, df);
        }

        double z = StandardNormal.UpperQuantile(tail);
        if (df > NormalLimit)
        {
            return z;
        }

        double target = Math.Log(2 * tail);
        return Math.Exp(Roots.OfIncreasing(logT => target - LogTwoSidedTail(Math.Exp(logT), df), Math.Log(z), 0.25));
    }
}
