using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>
/// Mee's limits for a difference of two proportions: the differences that the score test does not reject.
/// </summary>
/// <remarks>
/// The likeliest proportions with a given difference have scores n(p̂ − p) / p(1 − p) of λ and −λ, for a Lagrange
/// multiplier λ. The score statistic is then λ times the distance from the observed difference. Solving for λ needs
/// only quadratics, which keep their digits at 0% and 100% where the usual cubic does not.
/// </remarks>
internal static class ScoreLimits
{
    public static (double Lower, double Upper) Of(Binomial group, Binomial versus, double critical)
    {
        // Raising a share of successes is lowering the share of failures.
        double difference = group.Share - versus.Share;
        double lower = difference - Reach(group, versus.Failures, critical);
        double upper = difference + Reach(group.Failures, versus, critical);
        return (Math.Max(-1, lower), Math.Min(1, upper));
    }

    /// <summary>The standard error of the difference if the two groups share one proportion.</summary>
    public static double ErrorIfEqual(Binomial group, Binomial versus)
    {
        Binomial pooled = new(group.Successes + versus.Successes, group.Trials + versus.Trials);
        return Math.Sqrt(pooled.Variance * (1 / group.Trials + 1 / versus.Trials));
    }

    /// <summary>How far the sum of two shares can fall before the score statistic reaches the critical value.</summary>
    private static double Reach(Binomial first, Binomial second, double critical)
    {
        if (first.Successes == 0 && second.Successes == 0)
        {
            return 0;
        }

        // In large samples λ is the critical value over the standard error. The last term serves at 0% and 100%.
        double variance = first.Variance / first.Trials + second.Variance / second.Trials;
        double guess = critical / Math.Sqrt(variance + 1 / (first.Trials * second.Trials));
        double logMultiplier = Roots.OfIncreasing(x => Excess(Math.Exp(x)), Math.Log(guess), 0.25);

        // At the root this equals the falls, and it keeps its digits where they are tiny.
        return critical * critical / Math.Exp(logMultiplier);

        double Falls(double multiplier) => Fall(first, multiplier) + Fall(second, multiplier);

        double Excess(double multiplier) => multiplier * Falls(multiplier) - critical * critical;
    }

    /// <summary>The e = p̂ − p whose score is λ: the positive root of λe² + (n + λ(1 − 2p̂))e − λp̂(1 − p̂).</summary>
    private static double Fall(Binomial group, double multiplier)
    {
        double linear = group.Trials + multiplier * (1 - 2 * group.Share);
        double root = Math.Sqrt(linear * linear + 4 * multiplier * multiplier * group.Variance);
        return linear > 0 ? 2 * multiplier * group.Variance / (linear + root) : (root - linear) / (2 * multiplier);
    }
}
