using System.Runtime.CompilerServices;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The distribution of Q = W / s: the range of k standard normal values over an independent estimate of their
/// standard deviation. Both tails have a relative error below 1e-10 down to 1e-100.
/// </summary>
public sealed class StudentizedRange
{
    private const double KnownVarianceLimit = 1e18;

    private static readonly BoundedCache<(int GroupCount, double Df), StudentizedRange> SharedInstances = new(4096);

    private readonly NormalRange range;
    private readonly int groupCount;
    private readonly double df;
    private readonly double logNormalizer;
    private PiecewisePolynomial? logUpperTable;
    private Tuple<double, double>? lastQuantile;

    /// <param name="groupCount">k, from 2 to 10,000.</param>
    /// <param name="degreesOfFreedom">Those of s: any real number from 1 to infinity.</param>
    public StudentizedRange(int groupCount, double degreesOfFreedom)
    {
        this.groupCount = Require.GroupCount(groupCount);
        range = NormalRange.Of(groupCount);
        df = Require.DegreesOfFreedom(degreesOfFreedom);
        logNormalizer = 0.5 * Math.Log(df / Math.PI) - StirlingError(df / 2);
    }

    /// <summary>P(Q ≤ q).</summary>
    public double LowerTail(double q) => Math.Exp(LogLowerTail(LogOf(q)));

    /// <summary>P(Q > q).</summary>
    public double UpperTail(double q) => Math.Exp(LogUpperTail(LogOf(q)));

    /// <summary>The q with P(Q ≤ q) = <paramref name="probability"/>, which lies strictly between 0 and 1.</summary>
    public double Quantile(double probability)
    {
        if (lastQuantile is not { } last || last.Item1 != probability)
        {
            lastQuantile = last = Tuple.Create(probability, QuantileOfLog(Math.Log(Require.Probability(probability, "Probability"))));
        }

        return last.Item2;
    }

    /// <summary>The point of the distribution at <paramref name="q"/>, with both its tails.</summary>
    public RangeProbability AtQuantile(double q) => Point(q, LowerTail(q), UpperTail(q));

    /// <summary>The point of the distribution with this lower tail.</summary>
    public RangeProbability AtProbability(double probability) =>
        Point(Quantile(probability), probability, 1 - probability);

    /// <summary>An instance that keeps its table and quantile from one analysis to the next.</summary>
    internal static StudentizedRange Shared(int groupCount, double degreesOfFreedom) =>
        SharedInstances.Get((groupCount, degreesOfFreedom), static shape => new StudentizedRange(shape.GroupCount, shape.Df));

    /// <summary>The quantile of a lower tail given as its log, which keeps the digits of tails near 0 and near 1.</summary>
    internal double QuantileOfLog(double logLowerTail)
    {
        double logUpperTail = LogComplement(logLowerTail);
        bool upper = logUpperTail < logLowerTail;
        double guess = Math.Log(range.Typical), step = Math.Sqrt(Square(range.LogSpread) + 1 / df);
        return Math.Exp(upper
            ? Roots.OfIncreasing(x => logUpperTail - LogUpperTail(x), guess + step, step)
            : Roots.OfIncreasing(x => LogLowerTail(x) - logLowerTail, guess - step, step));
    }

    /// <summary>The upper tail from a table of this k and df, which pays for itself after a few dozen calls.</summary>
    [MethodImpl(Compile.Hot)]
    internal double TabulatedUpperTail(double q) => Math.Exp(TabulatedLogUpperTail(Math.Log(q)));

    [MethodImpl(Compile.Hot)]
    internal double TabulatedLogUpperTail(double logQ)
    {
        PiecewisePolynomial table = logUpperTable ??= new PiecewisePolynomial(LogUpperTail, -8, 8, 0.5);
        return table.Covers(logQ) ? Math.Min(0, table.At(logQ)) : LogUpperTail(logQ);
    }

    private static double LogOf(double q)
    {
        Require.That(!double.IsNaN(q), "Quantile", "a number", q);
        return Math.Log(Math.Max(q, 0));
    }

    private RangeProbability Point(double quantile, double lowerTail, double upperTail) => new()
    {
        Quantile = quantile,
        LowerTail = lowerTail,
        UpperTail = upperTail,
        GroupCount = groupCount,
        DegreesOfFreedom = df,
    };

    // The smaller tail is integrated, and the larger is its complement.
    private double LogLowerTail(double logQ) => IsHigh(logQ) ? LogComplement(Integrate(logQ, upper: true)) : Integrate(logQ, upper: false);

    private double LogUpperTail(double logQ) => IsHigh(logQ) ? Integrate(logQ, upper: true) : LogComplement(Integrate(logQ, upper: false));

    private bool IsHigh(double logQ) => Math.Exp(logQ) > range.Typical;

    /// <summary>log ∫ tail(q eᵗ) g(t) dt, where t = log s has the density g(t) ∝ exp(−ν (e²ᵗ − 1 − 2t) / 2).</summary>
    private double Integrate(double logQ, bool upper)
    {
        if (double.IsInfinity(logQ))
        {
            return double.NegativeInfinity;
        }

        if (df > KnownVarianceLimit)
        {
            return LogRangeTail(logQ, upper);
        }

        double peak = FindPeak(logQ, upper, out double curvature);

        // The step must resolve the peak, the steep right side of g, and the shoulder of the range's tail.
        double step = 1 / Math.Sqrt(curvature / 0.62 + 1 / Square(Math.Min(0.15, 0.4 * range.LogSpread)));
        return logNormalizer + Trapezoid.LogIntegral([MethodImpl(Compile.Hot)] (t) => LogRangeTail(logQ + t, upper) - 0.5 * df * ExpRemainder(2 * t), peak, step);
    }

    /// <summary>Newton's method on the concave log integrand, to within about a standard deviation.</summary>
    private double FindPeak(double logQ, bool upper, out double curvature)
    {
        const double Delta = 1 / 1024.0;

        // Far out, the upper tail falls as exp(−w²/4), which puts the peak at e²ᵗ = 1 / (1 + q² / 2ν).
        double logOdds = 2 * logQ - Math.Log(2 * df);
        double t = !upper ? 0 : logOdds > 36 ? -logOdds / 2 : -Log1p(Math.Exp(logOdds)) / 2;
        for (int iteration = 0; ; iteration++)
        {
            double left = LogRangeTail(logQ + t - Delta, upper), middle = LogRangeTail(logQ + t, upper), right = LogRangeTail(logQ + t + Delta, upper);
            double growth = Expm1(2 * t), slope = (right - left) / (2 * Delta) - df * growth;
            curvature = Math.Max(0, (2 * middle - left - right) / (Delta * Delta)) + 2 * df * Math.Exp(2 * t);
            if (slope * slope < curvature / 4 || iteration == 100)
            {
                return t;
            }

            t += Math.Clamp(slope / curvature, -0.5, 0.5);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogRangeTail(double logW, bool upper) => upper ? range.LogUpperTail(logW) : range.LogLowerTail(logW);
}
