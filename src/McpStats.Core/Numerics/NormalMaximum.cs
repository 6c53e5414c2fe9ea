using System.Runtime.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.Integration;
using static McpStats.Numerics.Elementary;

namespace McpStats.Numerics;

/// <summary>
/// The largest of standard normal values, or of their sizes, whose correlations are λᵢλⱼ. Each value is
/// λᵢZ + √(1 − λᵢ²) Eᵢ, so given Z they are independent, and one integral over Z gives the tail.
/// </summary>
internal sealed class NormalMaximum
{
    /// <summary>A normal tail is below rounding past this many standard deviations.</summary>
    private const double Reach = 8.5;

    /// <summary>A normal tail nears underflow past this many.</summary>
    private const double UnderflowLimit = 36;

    /// <summary>A probability whose log is below this is lost in rounding beside 1.</summary>
    private const double NegligibleLog = -40;

    /// <summary>A loading of 1 would leave a step in the integrand. This rounds it off.</summary>
    private const double SmallestSpread = 1e-8;

    /// <summary>Values whose atanh λ lie within this width of each other share one Gauss rule.</summary>
    private const double BandWidth = 1;

    /// <summary>With this many, the tail agrees with the plain sum to rounding. Ten leave errors of 1e-11.</summary>
    private const int NodesPerBand = 12;

    private static readonly GaussLegendreRule Panel = new(0, 1, 12);

    /// <summary>The normal upper tail, faster than by erfc. Such narrow cells keep its relative error small.</summary>
    private static readonly PiecewisePolynomial NormalTails = new(StandardNormal.UpperTail, -Reach, 16, 1 / 16.0);

    private readonly Term[] terms;
    private readonly bool twoSided;
    private readonly double finestSpread;
    private readonly double panelWidth;
    private readonly PiecewisePolynomial table;

    /// <param name="condense">False gives every distinct loading a term of its own, which is slow for many.</param>
    public NormalMaximum(double[] loadings, bool twoSided, bool condense = true)
    {
        this.twoSided = twoSided;
        terms = DistinctTerms(twoSided ? Array.ConvertAll(loadings, Math.Abs) : loadings);
        if (condense)
        {
            terms = Condense(terms);
        }

        TailCount = twoSided ? 2 * loadings.Length : loadings.Length;
        finestSpread = terms.Min(term => term.Spread);

        // The largest of many has a narrower distribution than any one of them.
        panelWidth = 2.5 / Math.Sqrt(1 + Math.Log(TailCount));
        table = new PiecewisePolynomial(
            x => Math.Log(Integrate(finestSpread * Math.Sinh(x))),
            from: Stretch(twoSided ? 0 : -Reach),
            to: Stretch(UnderflowLimit),
            cellWidth: 0.5);
    }

    /// <summary>The number of one-sided comparisons.</summary>
    public int TailCount { get; }

    /// <summary>log P(largest > w). Where that is below 1e-280, Bonferroni's bound stands in.</summary>
    public double LogUpperTail(double w)
    {
        double x = Stretch(w);
        if (table.Covers(x))
        {
            return table.At(x);
        }

        return w <= 0 ? 0 : Math.Log(TailCount) + StandardNormal.LogUpperTail(w);
    }

    /// <summary>One term for each distinct loading, in rising order.</summary>
    private static Term[] DistinctTerms(double[] loadings)
    {
        double[] sorted = [.. loadings];
        Array.Sort(sorted);
        List<Term> distinct = [];
        int first = 0;
        for (int next = 1; next <= sorted.Length; next++)
        {
            if (next == sorted.Length || sorted[next] != sorted[first])
            {
                double spread = Math.Sqrt(Math.Max(0, 1 - Square(sorted[first])));
                distinct.Add(new Term(sorted[first], Math.Max(spread, SmallestSpread), next - first));
                first = next;
            }
        }

        return [.. distinct];
    }

    /// <summary>
    /// The integrand needs the sum over the values of log P(inside | z), which is smooth in θ = atanh λ, also where λ
    /// nears 1. So a few weighted terms in each band of θ give the same sum as hundreds.
    /// </summary>
    private static Term[] Condense(Term[] sorted)
    {
        double[] angles = Array.ConvertAll(sorted, term => Trig.Asinh(term.Loading / term.Spread));
        double[] counts = Array.ConvertAll(sorted, term => term.Count);
        List<Term> condensed = [];
        int first = 0;
        for (int next = 1; next <= sorted.Length; next++)
        {
            if (next < sorted.Length && angles[next] - angles[first] <= BandWidth)
            {
                continue;
            }

            int size = next - first;
            if (size <= NodesPerBand || angles[first] == angles[next - 1])
            {
                condensed.AddRange(sorted.AsSpan(first, size).ToArray());
            }
            else
            {
                double[] bandAngles = angles.AsSpan(first, size).ToArray();
                double[] bandCounts = counts.AsSpan(first, size).ToArray();
                foreach ((double angle, double count) in GaussRule.For(bandAngles, bandCounts, NodesPerBand))
                {
                    condensed.Add(new Term(Math.Tanh(angle), 1 / Math.Cosh(angle), count));
                }
            }

            first = next;
        }

        return [.. condensed];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NormalTail(double z) =>
        NormalTails.Covers(z) ? NormalTails.At(z) : StandardNormal.UpperTail(z);

    /// <summary>log(1 − p). Most terms have a p so small that four terms of the series are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOneMinus(double p) =>
        p < 1e-4 ? -p * (1 + p * (1 / 2.0 + p * (1 / 3.0 + p * (1 / 4.0)))) : Log1p(-Math.Min(1, p));

    /// <summary>Linear near zero and logarithmic beyond, as the tail's features are.</summary>
    private double Stretch(double w) => Trig.Asinh(w / finestSpread);

    /// <summary>∫ φ(z) P(largest > w | z) dz, by Gauss-Legendre panels. The two-sided integrand is even.</summary>
    [MethodImpl(Compile.Hot)]
    private double Integrate(double w)
    {
        (double start, double end) = Support(w);
        double sum = 0;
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

    /// <summary>The range of z outside which the integrand is negligible beside its integral.</summary>
    private (double Start, double End) Support(double w)
    {
        // Past this, φ(z) alone is negligible beside the tail of a single value.
        double farthest = Math.Sqrt(Square(Math.Max(w, 0)) + Square(Reach));
        double start = farthest;
        double end = -farthest;
        foreach (Term term in terms)
        {
            // A value x has Z = λx + spread × noise. So x > w bounds Z on one side, which the sign of λ decides.
            start = Math.Min(start, term.Loading >= 0 ? term.Loading * w - Reach * term.Spread : -farthest);
            end = Math.Max(end, term.Loading <= 0 ? term.Loading * w + Reach * term.Spread : farthest);
        }

        return (twoSided ? 0 : Math.Max(start, -farthest), Math.Min(end, farthest));
    }

    /// <summary>
    /// The scale on which the integrand varies. Each term has a step at z = w / λ, which is steep when λ is near 1.
    /// Panels shrink as they near a step, to a sixth of their distance from it.
    /// </summary>
    private double Smoothness(double z, double w)
    {
        double scale = 1;
        foreach (Term term in terms)
        {
            double distance = Math.Abs(w - term.Loading * z);
            scale = Math.Min(scale, Math.Max(term.Spread, distance / 6) / Math.Abs(term.Loading));
        }

        return scale;
    }

    /// <summary>P(largest > w | z), which is 1 less the product of each value's chance to stay inside.</summary>
    [MethodImpl(Compile.Hot)]
    private double TailGiven(double z, double w)
    {
        double logInside = 0;
        for (int i = terms.Length - 1; i >= 0 && logInside > NegligibleLog; i--)
        {
            Term term = terms[i];
            double above = (w - term.Loading * z) / term.Spread;
            double outside = NormalTail(above);
            if (twoSided)
            {
                // The log of the ratio of the two tails is at most (above² − below²) / 2.
                double below = (w + term.Loading * z) / term.Spread;
                if (Square(Math.Max(above, 0)) - Square(below) > 2 * NegligibleLog)
                {
                    outside += NormalTail(below);
                }
            }

            logInside += term.Count * LogOneMinus(outside);
        }

        return -Expm1(logInside);
    }

    /// <summary><paramref name="Count"/> values with one loading λ. <paramref name="Spread"/> is √(1 − λ²).</summary>
    private readonly record struct Term(double Loading, double Spread, double Count);
}
