using static McpStats.Numerics.Elementary;

namespace McpStats.Decisions;

/// <summary>
/// Duncan's one-sided rule for a difference whose prior mean μ is not zero. All lengths are in standard errors, and
/// positive in the direction that is tested. With b = γ² / (1 + γ²), a difference μ + x has the posterior mean μ + bx,
/// and the rule decides when that exceeds z √(b (1 + cx²)). Here z is the critical value under a flat prior, and
/// c = 1 / (v (1 + γ²)) lets a conflict with the prior inflate the error.
/// </summary>
internal sealed class PriorDifferenceRule(double lossRatio, double df, double varianceRatio, double priorMean)
{
    private readonly double z = DuncanCriticalValue.Of(lossRatio, df, double.PositiveInfinity);
    private readonly double b = 1 / (1 + 1 / varianceRatio);
    private readonly double c = 1 / (df * (1 + varianceRatio));

    /// <summary>
    /// At few df the evidence can fall again as t grows, so exceeding the critical value is not enough.
    /// </summary>
    public bool Decides(double t)
    {
        double x = t - priorMean;
        return (1 - b) * priorMean + b * t > z * Math.Sqrt(b * (1 + c * x * x));
    }

    /// <summary>The least t that decides; infinite if none does.</summary>
    public double CriticalValue()
    {
        // Squared, the boundary is the quadratic ax² + 2μbx + μ² − z²b = 0.
        double a = b * (b - z * z * c);
        double discriminant = z * z * b * (a + c * Square(priorMean));
        if (priorMean > 0 && discriminant >= 0)
        {
            // This form of the root holds whatever the sign of a.
            return priorMean + (z * z * b - Square(priorMean)) / (priorMean * b + Math.Sqrt(discriminant));
        }

        return a > 0 ? priorMean + (Math.Sqrt(discriminant) - priorMean * b) / a : double.PositiveInfinity;
    }
}
