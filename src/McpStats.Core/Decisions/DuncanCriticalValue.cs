using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Decisions;

/// <summary>Duncan's minimum-average-risk significant t, t*(k, v, γ²), which his Table 1 lists.</summary>
public static class DuncanCriticalValue
{
    private static readonly BoundedCache<(double LossRatio, double Df), double> FlatPriorValues = new(4096);

    /// <summary>The critical value, which is infinite where no t is evidence enough.</summary>
    /// <exception cref="McpStatsException">An argument is out of range.</exception>
    public static double Of(double lossRatio, double degreesOfFreedom, double varianceRatio)
    {
        AdditiveLoss.RequireRatio(lossRatio);
        Require.DegreesOfFreedom(degreesOfFreedom);
        RequireVarianceRatio(varianceRatio);

        // t* = βz / √(1 − z² / vγ²), where z is the value for a flat prior. That is (6.7) with y = z / √(v + z²).
        double z = FlatPriorValues.Get((lossRatio, degreesOfFreedom), key => FlatPriorValue(key.LossRatio, key.Df));
        double leastRatio = z * z / degreesOfFreedom;
        if (varianceRatio <= leastRatio)
        {
            return double.PositiveInfinity;
        }

        return double.IsInfinity(varianceRatio)
            ? z
            : z * Math.Sqrt(1 + varianceRatio) / Math.Sqrt(varianceRatio - leastRatio);
    }

    internal static void RequireVarianceRatio(double varianceRatio) =>
        Require.That(varianceRatio >= 0, "VarianceRatio", "at least 0", varianceRatio);

    /// <summary>Solves g(z) = k g(−z), as z = (k − 1) g(−z) since g(z) − g(−z) = z.</summary>
    private static double FlatPriorValue(double lossRatio, double df)
    {
        if (lossRatio == 1)
        {
            return 0;
        }

        double logOdds = Math.Log(lossRatio - 1);
        return Math.Exp(Roots.OfIncreasing(logZ => logZ - logOdds - LogRiskOfDeciding(Math.Exp(logZ), df), 0, 0.5));
    }

    /// <summary>log g(−z), where g(z) = (1 + z²/v) f(z) + z F(z) for t on v df (6.5).</summary>
    private static double LogRiskOfDeciding(double z, double df)
    {
        double logFirstTerm = Log1p(z * z / df) + StudentT.LogDensity(z, df);
        if (z * z < df)
        {
            double logSecondTerm = Math.Log(z / 2) + StudentT.LogTwoSidedTail(z, df);
            return logFirstTerm + LogComplement(logSecondTerm - logFirstTerm);
        }

        // Far out the two terms cancel, and their difference is a series of positive terms in x = v / (v + z²).
        double x = df / (df + z * z);
        double sum = 0;
        double term = x / (df + 2);
        for (int n = 1; sum + term > sum; n++)
        {
            sum += term;
            term *= x * (df + 2 * n - 1) / (df + 2 * n + 2);
        }

        return logFirstTerm + Math.Log(sum);
    }
}
