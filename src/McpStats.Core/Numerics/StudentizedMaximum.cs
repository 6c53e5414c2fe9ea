using MathNet.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// Dunnett's distribution: a <see cref="NormalMaximum"/> over an independent estimate s of the standard deviation.
/// </summary>
internal sealed class StudentizedMaximum
{
    /// <summary>The first step of the search for a quantile. A short one fills little of the table.</summary>
    private const double SearchStep = 0.05;

    private static readonly BoundedCache<Shape, Family> Families = new(256);

    private readonly Family family;
    private readonly double df;

    private StudentizedMaximum(Family family, double df)
    {
        this.family = family;
        this.df = df;
    }

    /// <summary>The table of these loadings serves every df, and it is kept from one analysis to the next.</summary>
    public static StudentizedMaximum Shared(double[] loadings, double degreesOfFreedom, bool twoSided)
    {
        Family family = Families.Get(new Shape(loadings, twoSided), static shape => new Family(shape));
        return new StudentizedMaximum(family, degreesOfFreedom);
    }

    /// <summary>The same loadings at other df, without a second look through them.</summary>
    public StudentizedMaximum WithDegreesOfFreedom(double degreesOfFreedom) => new(family, degreesOfFreedom);

    /// <summary>P(largest > t).</summary>
    public double UpperTail(double t, CancellationToken cancellation = default) =>
        Math.Exp(Math.Min(0, LogUpperTail(t, cancellation)));

    /// <summary>The t with P(largest ≤ t) = <paramref name="probability"/>.</summary>
    public double Quantile(double probability, CancellationToken cancellation = default) =>
        family.Quantiles.Get((df, probability), _ => SolveQuantile(probability, cancellation));

    /// <summary>The search runs in asinh t, which suits both the heavy tails of few df and a t near zero.</summary>
    private double SolveQuantile(double probability, CancellationToken cancellation)
    {
        double logTail = Log1p(-probability);
        double Excess(double x) => logTail - LogUpperTail(Math.Sinh(x), cancellation);

        // The correlations make the tails count for fewer than they are, so Bonferroni's value would be too high.
        double tailOfOne = Math.Min(0.5, (1 - probability) / family.EffectiveTailCount);
        double guess = StudentT.UpperQuantile(tailOfOne, df);
        return Math.Sinh(Roots.OfIncreasing(Excess, Trig.Asinh(guess), SearchStep));
    }

    /// <summary>log ∫ tail(t eᵘ) g(u) du, where g is the density of u = log s.</summary>
    private double LogUpperTail(double t, CancellationToken cancellation)
    {
        NormalMaximum maximum = family.Maximum;
        double LogIntegrand(double u)
        {
            // Any node may have to fill a part of the table.
            cancellation.ThrowIfCancellationRequested();
            return maximum.LogUpperTail(t * Math.Exp(u)) - LogDeviation.Drop(u, df);
        }

        if (df > LogDeviation.KnownVarianceLimit)
        {
            cancellation.ThrowIfCancellationRequested();
            return maximum.LogUpperTail(t);
        }

        // A normal tail would put the peak at e²ᵘ = 1 / (1 + t² / ν), with curvature 2ν. The square may overflow.
        double ratio = Math.Max(t, 0) / Math.Sqrt(df);
        double peak = ratio > 1e8 ? -Math.Log(ratio) : -Log1p(ratio * ratio) / 2;

        // The step must resolve the peak, and also the shoulder of the maximum's tail, which many values make sharp.
        double step = 1 / Math.Sqrt(5 * df + Square(5 * Math.Log(4 + maximum.TailCount)));
        return LogDeviation.LogPeak(df) + Trapezoid.LogIntegral(LogIntegrand, peak, step);
    }

    /// <summary>What the distributions with the same loadings share.</summary>
    private sealed class Family
    {
        public Family(Shape shape)
        {
            Maximum = new NormalMaximum(shape.Loadings, shape.TwoSided);

            // A rule of thumb, n^√(1 − ρ), which is right for independent values and for identical ones.
            double correlation = Math.Min(1, shape.Loadings.Average(Square));
            EffectiveTailCount = (shape.TwoSided ? 2 : 1) * Math.Pow(shape.Loadings.Length, Math.Sqrt(1 - correlation));
        }

        public NormalMaximum Maximum { get; }

        /// <summary>Roughly the number of independent tails that would give the same quantiles.</summary>
        public double EffectiveTailCount { get; }

        public BoundedCache<(double Df, double Probability), double> Quantiles { get; } = new(1024);
    }

    private sealed record Shape(double[] Loadings, bool TwoSided)
    {
        public bool Equals(Shape? other) =>
            other is not null && TwoSided == other.TwoSided && Loadings.AsSpan().SequenceEqual(other.Loadings);

        public override int GetHashCode() => (Loadings.Sum(), TwoSided).GetHashCode();
    }
}
