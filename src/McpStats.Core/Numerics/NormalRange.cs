using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>The range W of k standard normal values: the logs of its tails, as functions of log w.</summary>
internal sealed class NormalRange
{
    // Outside these values of log w, the leading term of each tail is exact to rounding.
    private const double Tiny = -22;
    private const double Vast = 3.5;

    /// <summary>The width of a cell of the tables, in log w.</summary>
    private const double CellWidth = 0.5;

    /// <summary>The trapezoid rule sums a normal curve to rounding with steps of 0.6 standard deviations.</summary>
    private const double SquaredStepInDeviations = 0.36;

    /// <summary>Up to this radius, eight terms of Hermite's series give the probability of an interval.</summary>
    private const double SeriesRadius = 0.1;
    private const int SeriesDegree = 16;

    private static readonly ConcurrentDictionary<int, NormalRange> Known = new();

    private readonly int k;
    private readonly double modeOfLargest;
    private readonly PiecewisePolynomial lower;
    private readonly PiecewisePolynomial upper;

    private NormalRange(int groupCount)
    {
        k = groupCount;
        modeOfLargest = StandardNormal.UpperQuantile(0.625 / (k + 0.25));
        Typical = 2 * modeOfLargest;
        LogSpread = 0.5 / Math.Log(k);
        lower = new PiecewisePolynomial(x => IntegrateLower(Math.Exp(x)), Tiny, Vast, CellWidth);
        upper = new PiecewisePolynomial(x => IntegrateUpper(Math.Exp(x)), Tiny, Vast, CellWidth);
    }

    /// <summary>A value near the median, from Blom's score for the largest of k.</summary>
    public double Typical { get; }

    /// <summary>Roughly the standard deviation of log W.</summary>
    public double LogSpread { get; }

    /// <summary>The largest of k has a Gumbel scale of 1 / √(2 log k), and a quarter of that resolves it.</summary>
    private double Step => 0.25 * Math.Sqrt(LogSpread);

    public static NormalRange Of(int groupCount) => Known.GetOrAdd(groupCount, static k => new NormalRange(k));

    /// <summary>log P(W ≤ w), which tends to that of √k (w / √2π)^(k−1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogLowerTail(double logW) => logW switch
    {
        >= Vast => 0,
        >= Tiny => lower.At(logW),
        _ => 0.5 * Math.Log(k) + (k - 1) * (logW - LogSqrt2Pi),
    };

    /// <summary>log P(W > w), which tends to that of Bonferroni's bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogUpperTail(double logW) => upper.Covers(logW) ? upper.At(logW) : LogFarUpperTail(logW);

    /// <summary>log of k ∫ φ(z) (Φ(z) − Φ(z − w))^(k−1) dz.</summary>
    public double IntegrateLower(double w)
    {
        double curvature = 1 + (k - 1) * w * Math.Exp(StandardNormal.LogDensity(w / 2) - LogMass(0, w / 2));
        double step = 1 / Math.Sqrt(curvature / SquaredStepInDeviations + 1 / Square(Step));
        return Math.Log(k) + Trapezoid.LogIntegral(LogIntegrand, Math.Min(w / 2, modeOfLargest), step);

        double LogIntegrand(double z) => StandardNormal.LogDensity(z) + (k - 1) * LogMass(z - w / 2, w / 2);
    }

    /// <summary>log of k ∫ φ(z) Φ(z)^(k−1) (1 − (1 − Φ(z − w) / Φ(z))^(k−1)) dz.</summary>
    public double IntegrateUpper(double w)
    {
        return Math.Log(k) + Trapezoid.LogIntegral(LogIntegrand, Math.Max(w / 2, modeOfLargest), Step);

        double LogIntegrand(double z)
        {
            double logBelow = StandardNormal.LogUpperTail(-z);
            double farBelow = Math.Min(1, StandardNormal.LowerTail(z - w) * Math.Exp(-logBelow));
            double someFarBelow = -Expm1((k - 1) * Log1p(-farBelow));
            return StandardNormal.LogDensity(z) + (k - 1) * logBelow + Math.Log(someFarBelow);
        }
    }

    private double LogFarUpperTail(double logW) => logW < Tiny
        ? LogComplement(LogLowerTail(logW))
        : Math.Log(k * (k - 1.0)) + StandardNormal.LogUpperTail(Math.Exp(logW) / Sqrt2);

    /// <summary>log(Φ(centre + radius) − Φ(centre − radius)).</summary>
    private static double LogMass(double centre, double radius)
    {
        if (radius > SeriesRadius)
        {
            double distance = Math.Abs(centre);
            double beyond = StandardNormal.UpperTail(distance + radius);
            return distance < radius
                ? Log1p(-beyond - StandardNormal.UpperTail(radius - distance))
                : Math.Log(StandardNormal.UpperTail(distance - radius) - beyond);
        }

        // The difference would cancel, so this sums 2 φ(centre) Σ Heₙ(centre) radiusⁿ⁺¹ / (n + 1)! over even n.
        double even = 1;
        double odd = centre;
        double factor = 1;
        double sum = 1;
        for (int n = 2; n <= SeriesDegree; n += 2)
        {
            even = centre * odd - (n - 1) * even;
            odd = centre * even - n * odd;
            factor *= radius * radius / (n * (n + 1));
            sum += even * factor;
        }

        return StandardNormal.LogDensity(centre) + Math.Log(2 * radius * sum);
    }
}
