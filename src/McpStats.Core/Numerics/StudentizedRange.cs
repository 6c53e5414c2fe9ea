using System.Runtime.CompilerServices;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The distribution of Q = W / s: the range of k standard normal values over an independent estimate of their
/// standard deviation. Both tails have a relative error below 1e-10 down to 1e-100.
/// </summary>
public sealed class StudentizedRange
{
    // The table of the upper tail covers log q within this of zero, in cells of this width.
    private const double TableRadius = 8;
    private const double CellWidth = 0.5;

    // The trapezoid rule keeps 12 digits if its step resolves three things: the peak of the integrand (the square of
    // this many of its standard deviations), the steep right side of the density of log s, and the shoulder of the
    // range's tail (this many standard deviations of log W).
    private const double SquaredStepAtPeak = 0.62;
    private const double StepForDensity = 0.15;
    private const double StepForShoulder = 0.4;

    // Newton's method takes differences over this distance, and moves no further than this at a time.
    private const double Delta = 1 / 1024.0;
    private const double LongestMove = 0.5;
    private const int MostMoves = 100;

    private static readonly BoundedCache<(int GroupCount, double Df), StudentizedRange> SharedInstances = new(4096);

    private readonly NormalRange range;
    private readonly int groupCount;
    private readonly double df;
    private readonly double logNormalizer;
    private PiecewisePolynomial? logUpperTable;
    private SolvedQuantile? lastQuantile;

    /// <summary>The distribution for so many groups and degrees of freedom.</summary>
    /// <param name="groupCount">k, from 2 to 10,000.</param>
    /// <param name="degreesOfFreedom">Those of s: any real number from 1 to infinity.</param>
    public StudentizedRange(int groupCount, double degreesOfFreedom)
    {
        this.groupCount = Require.GroupCount(groupCount);
        range = NormalRange.Of(groupCount);
        df = Require.DegreesOfFreedom(degreesOfFreedom);
        logNormalizer = LogDeviation.LogPeak(df);
    }

    /// <summary>P(Q ≤ q).</summary>
    public double LowerTail(double q) => Math.Exp(LogLowerTail(LogOf(q)));

    /// <summary>P(Q > q).</summary>
    public double UpperTail(double q) => Math.Exp(LogUpperTail(LogOf(q)));

    /// <summary>The q with P(Q ≤ q) = <paramref name="probability"/>, which lies strictly between 0 and 1.</summary>
    public double Quantile(double probability)
    {
        // Another thread may replace the field at any time.
        SolvedQuantile? last = lastQuantile;
        if (last?.Probability != probability)
        {
            Require.Probability(probability, "Probability");
            last = new SolvedQuantile(probability, QuantileOfLog(Math.Log(probability)));
            lastQuantile = last;
        }

        return last.Quantile;
    }

    /// <summary>The point of the distribution at <paramref name="q"/>, with both its tails.</summary>
    public RangeProbability AtQuantile(double q) => Point(q, LowerTail(q), UpperTail(q));

    /// <summary>The point of the distribution with this lower tail.</summary>
    public RangeProbability AtProbability(double probability) =>
        Point(Quantile(probability), probability, 1 - probability);

    /// <summary>An instance that keeps its table and quantile from one analysis to the next.</summary>
    internal static StudentizedRange Shared(int groupCount, double degreesOfFreedom) =>
        SharedInstances.Get((groupCount, degreesOfFreedom), static key => new StudentizedRange(key.GroupCount, key.Df));

    /// <summary>
    /// The quantile of a lower tail given as its log, which keeps the digits of tails near 0 and near 1.
    /// </summary>
    internal double QuantileOfLog(double logLowerTail)
    {
        double logUpperTail = LogComplement(logLowerTail);
        bool upper = logUpperTail < logLowerTail;
        double guess = Math.Log(range.Typical);
        double step = Math.Sqrt(Square(range.LogSpread) + 1 / df);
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
        PiecewisePolynomial table = logUpperTable ??= new(LogUpperTail, -TableRadius, TableRadius, CellWidth);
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
    private double LogLowerTail(double logQ) =>
        IsHigh(logQ) ? LogComplement(Integrate(logQ, upper: true)) : Integrate(logQ, upper: false);

    private double LogUpperTail(double logQ) =>
        IsHigh(logQ) ? Integrate(logQ, upper: true) : LogComplement(Integrate(logQ, upper: false));

    private bool IsHigh(double logQ) => Math.Exp(logQ) > range.Typical;

    /// <summary>log ∫ tail(q eᵗ) g(t) dt, where g is the density of t = log s.</summary>
    private double Integrate(double logQ, bool upper)
    {
        if (double.IsInfinity(logQ))
        {
            return double.NegativeInfinity;
        }

        if (df > LogDeviation.KnownVarianceLimit)
        {
            return LogRangeTail(logQ, upper);
        }

        double peak = FindPeak(logQ, upper, out double curvature);
        double longestStep = Math.Min(StepForDensity, StepForShoulder * range.LogSpread);
        double step = 1 / Math.Sqrt(curvature / SquaredStepAtPeak + 1 / Square(longestStep));
        return logNormalizer + Trapezoid.LogIntegral(LogIntegrand, peak, step);

        [MethodImpl(Compile.Hot)]
        double LogIntegrand(double t) => LogRangeTail(logQ + t, upper) - LogDeviation.Drop(t, df);
    }

    /// <summary>Newton's method on the concave log integrand, to within about a standard deviation.</summary>
    private double FindPeak(double logQ, bool upper, out double curvature)
    {
        double t = upper ? PeakOfFarTail(logQ) : 0;
        for (int moves = 0; ; moves++)
        {
            double left = LogRangeTail(logQ + t - Delta, upper);
            double middle = LogRangeTail(logQ + t, upper);
            double right = LogRangeTail(logQ + t + Delta, upper);
            double slope = (right - left) / (2 * Delta) - df * Expm1(2 * t);
            curvature = Math.Max(0, (2 * middle - left - right) / (Delta * Delta)) + 2 * df * Math.Exp(2 * t);
            if (slope * slope < curvature / 4 || moves == MostMoves)
            {
                return t;
            }

            t += Math.Clamp(slope / curvature, -LongestMove, LongestMove);
        }
    }

    /// <summary>Far out, the upper tail falls as exp(−w²/4), which puts the peak at e²ᵗ = 1 / (1 + q² / 2ν).</summary>
    private double PeakOfFarTail(double logQ)
    {
        // Beyond e³⁶ the 1 is lost to rounding, and further out the exponential would overflow.
        double logOdds = 2 * logQ - Math.Log(2 * df);
        return logOdds > 36 ? -logOdds / 2 : -Log1p(Math.Exp(logOdds)) / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogRangeTail(double logW, bool upper) =>
        upper ? range.LogUpperTail(logW) : range.LogLowerTail(logW);

    private sealed record SolvedQuantile(double Probability, double Quantile);
}
