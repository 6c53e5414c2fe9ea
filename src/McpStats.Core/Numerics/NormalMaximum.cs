using System.Runtime.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.Integration;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The largest of standard normal values (or of their sizes) whose correlations are λᵢλⱼ. Each is λᵢZ + √(1 − λᵢ²) Eᵢ,
/// so given Z they are independent, and one integral over Z gives the tail.
/// </summary>
internal sealed class NormalMaximum
{
    // A normal tail is below rounding past Reach, and near underflow past Vast.
    private const double Reach = 8.5;
    private const double Vast = 36;

    private static readonly GaussLegendreRule Panel = new(0, 1, 12);

    private readonly (double Loading, double Spread, int Count)[] terms;
    private readonly bool twoSided;
    private readonly double finestSpread;
    private readonly double panelWidth;
    private readonly PiecewisePolynomial table;

    public NormalMaximum(double[] loadings, bool twoSided)
    {
        this.twoSided = twoSided;
        terms = [.. loadings.GroupBy(loading => twoSided ? Math.Abs(loading) : loading).Select(same => (same.Key, Math.Sqrt(Math.Max(1 - Square(same.Key), 1e-16)), same.Count()))];
        TailCount = (twoSided ? 2 : 1) * loadings.Length;
        finestSpread = terms.Min(term => term.Spread);

        // The largest of many has a narrower distribution than any one of them.
        panelWidth = 2.5 / Math.Sqrt(1 + Math.Log(TailCount));
        table = new PiecewisePolynomial(x => Math.Log(Integrate(finestSpread * Math.Sinh(x))), twoSided ? 0 : Stretch(-Reach), Stretch(Vast), 0.5);
    }

    /// <summary>The number of one-sided comparisons.</summary>
    public int TailCount { get; }

    /// <summary>log P(largest > w). Where that is below 1e-280, Bonferroni's bound stands in.</summary>
    public double LogUpperTail(double w)
    {
        double x = Stretch(w);
        return table.Covers(x) ? table.At(x) : w <= 0 ? 0 : Math.Log(TailCount) + StandardNormal.LogUpperTail(w);
    }

    /// <summary>Linear near zero and logarithmic beyond, as the tail's features are.</summary>
    private double Stretch(double w) => Trig.Asinh(w / finestSpread);

    /// <summary>∫ φ(z) P(largest > w | z) dz, by Gauss-Legendre panels. The two-sided integrand is even.</summary>
    [MethodImpl(Compile.Hot)]
    private double Integrate(double w)
    {
        // A term's share of a far tail lies about z = λw.
        double start = twoSided ? 0 : Math.Min(0, terms.Min(term => term.Loading * w)) - Reach;
        double end = Math.Max(0, terms.Max(term => term.Loading * w)) + Reach, sum = 0;
        while (start < end)
        {
            double width = panelWidth * Smoothness(start, w);
            for (int node = 0; node < Panel.Order; node++)
            {
                double z = start + width * Panel.GetAbscissa(node);
                sum += width * Panel.GetWeight(node) * StandardNormal.Density(z) * TailGiven(z, w);
            }

            start += width;
        }

        return twoSided ? 2 * sum : sum;
    }

    /// <summary>The scale on which the integrand varies. Each term has a step at z = w / λ, which is steep when λ is near 1.</summary>
    private double Smoothness(double z, double w)
    {
        double scale = 1;
        foreach ((double loading, double spread, _) in terms)
        {
            scale = Math.Min(scale, Math.Max(spread, Math.Abs(w - loading * z) / 6) / Math.Abs(loading));
        }

        return scale;
    }

    [MethodImpl(Compile.Hot)]
    private double TailGiven(double z, double w)
    {
        double logInside = 0;
        foreach ((double loading, double spread, int count) in terms)
        {
            double outside = StandardNormal.UpperTail((w - loading * z) / spread) + (twoSided ? StandardNormal.UpperTail((w + loading * z) / spread) : 0);
            logInside += count * Log1p(-Math.Min(1, outside));
        }

        return -Expm1(logInside);
    }
}
