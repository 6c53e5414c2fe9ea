using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Decisions;

/// <summary>Waller and Duncan's Bayes t in one design, as a function of the observed F.</summary>
/// <remarks>
/// With q = k − 1, m = q + r and u = 1 / (1 + γ²), it solves I(t) = K I(−t), where I(t) = ∫ w(u) h(t a(u)) du,
/// w = √(1 − u) u^(q/2 − 1) (r + qFu)^(−(m − 1)/2), a² = m (1 − u) / (r + qFu),
/// and h(z) = E max(0, z + T) for a T on m df.
/// </remarks>
public sealed class WallerDuncanCriticalValue
{
    /// <summary>Products with a larger F would overflow.</summary>
    private const double LargestFRatio = 1e280;

    /// <summary>The table covers log(1 + F) up to this, which is an F of 8e13.</summary>
    private const double TableEnd = 32;

    private readonly double lossRatio;
    private readonly double q;
    private readonly double r;
    private readonly double m;
    private PiecewisePolynomial? table;

    /// <summary>The critical values for this loss ratio K, number of groups k and error df r.</summary>
    /// <exception cref="McpStatsException">An argument is out of range.</exception>
    public WallerDuncanCriticalValue(double lossRatio, int groupCount, double degreesOfFreedom)
    {
        this.lossRatio = AdditiveLoss.RequireRatio(lossRatio);
        q = Require.GroupCount(groupCount) - 1;
        r = Math.Min(Require.DegreesOfFreedom(degreesOfFreedom), StudentT.NormalLimit);
        m = q + r;
    }

    /// <summary>The critical t at this F.</summary>
    /// <exception cref="McpStatsException">F is negative or not finite.</exception>
    public double At(double fRatio)
    {
        Require.That(fRatio is >= 0 and <= LargestFRatio, "FRatio", "a finite number of at least 0", fRatio);
        if (lossRatio == 1)
        {
            return 0;
        }

        // As h(z) − h(−z) = z, the equation is t ∫ w a = (K − 1) I(−t), in which nothing cancels.
        double offset = LogIntegral(fRatio, Math.Log) - Math.Log(lossRatio - 1);
        return Math.Exp(Roots.OfIncreasing(logT => logT + offset - LogRisk(Math.Exp(logT)), guess: 0.7, step: 0.3));

        double LogRisk(double t) => LogIntegral(fRatio, a => LogExpectedExcess(t * a));
    }

    /// <summary>The same from a table in log(1 + F).</summary>
    internal double Tabulated(double fRatio)
    {
        table ??= new PiecewisePolynomial(x => At(Expm1(x)), 0, TableEnd, 0.5);
        double position = Log1p(fRatio);
        return table.Covers(position) ? table.At(position) : At(fRatio);
    }

    /// <summary>log ∫ w(u) exp(logFactor(a(u))) du, up to a constant.</summary>
    private double LogIntegral(double fRatio, Func<double, double> logFactor)
    {
        // In logit u, the peak is near u = 1/F and no narrower than √(2/q).
        double peak = -Math.Log(Math.Max(fRatio - 1, 1 / Math.Sqrt(q)));
        return Trapezoid.LogIntegral(LogIntegrand, peak, step: 1 / Math.Sqrt(16 + q));

        double LogIntegrand(double logit)
        {
            double logU = Math.Min(logit, 0) - Log1p(Math.Exp(-Math.Abs(logit)));
            double logComplement = logU - logit;
            double growth = q / r * (fRatio * Math.Exp(logU));
            double logWeight = q / 2 * (logU + Log1p(fRatio)) + 1.5 * logComplement - (m - 1) / 2 * Log1p(growth);
            double a = Math.Exp(logComplement / 2) * Math.Sqrt(m / r / (1 + growth));
            return logWeight + logFactor(a);
        }
    }

    /// <summary>log h(−z) = log((m + z²) / (m − 1) f(z) − z (1 − F(z))).</summary>
    private double LogExpectedExcess(double z)
    {
        double logFirstTerm = Log1p((1 + z * z) / (m - 1)) + StudentT.LogDensity(z, m);
        double logSecondTerm = Math.Log(z / 2) + StudentT.LogTwoSidedTail(z, m);

        // Rounding could make the difference negative, but only so far out that the first term is nothing either.
        return logFirstTerm + LogComplement(Math.Min(-1e-16, logSecondTerm - logFirstTerm));
    }
}
