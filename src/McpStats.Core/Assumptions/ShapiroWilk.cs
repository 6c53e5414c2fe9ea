using MathNet.Numerics;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Assumptions;

/// <summary>Shapiro and Wilk's test of normality, with Royston's (AS R94) weights and p-value.</summary>
internal static class ShapiroWilk
{
    /// <summary>Royston fitted his approximations up to this many values.</summary>
    private const int MaxCount = 5000;

    /// <summary>What Royston adds to the largest weight and to the next, as polynomials in 1 / √n.</summary>
    private static readonly double[][] EndCorrections =
    [
        [0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056],
        [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
    ];

    /// <param name="values">At least four, not all equal.</param>
    public static TestOutcome Test(double[] values)
    {
        int n = values.Length;
        if (n > MaxCount)
        {
            return TestOutcome.NotTested(
                $"its p-value is known only up to {Wording.Count(MaxCount)} values; with so many, "
                + "the means are near normal unless some groups are small or have wild outliers");
        }

        double[] sorted = [.. values];
        Array.Sort(sorted);
        double slope = UpperWeights(n).Select((weight, i) => weight * (sorted[n - 1 - i] - sorted[i])).Sum();
        double w = Math.Min(1, Square(slope) / Moments.Of(sorted).SumOfSquares);
        return new TestOutcome(w, StandardNormal.UpperTail(NormalScore(w, n)));
    }

    /// <summary>
    /// The weights of the upper half, largest first. They are Blom's scores with corrected ends, scaled so that the
    /// squares of all n sum to 1.
    /// </summary>
    private static double[] UpperWeights(int n)
    {
        double[] scores = [.. Enumerable.Range(1, n / 2).Select(rank => -StandardNormal.BlomScore(rank, n))];
        double length = Math.Sqrt(2 * scores.Sum(Square));
        double[] ends = [.. EndCorrections
            .Take(n > 5 ? 2 : 1)
            .Select((correction, i) => scores[i] / length + Polynomial.Evaluate(1 / Math.Sqrt(n), correction))];
        double scale = Math.Sqrt((0.5 - ends.Sum(Square)) / scores.Skip(ends.Length).Sum(Square));
        return [.. ends, .. scores.Skip(ends.Length).Select(score => scale * score)];
    }

    /// <summary>log(1 − W) is nearly normal from 12 values on; below that, it is after a second logarithm.</summary>
    private static double NormalScore(double w, int n)
    {
        double y = Math.Log(1 - w);
        if (n < 12)
        {
            double twiceLogged = -Math.Log(0.459 * n - 2.273 - y);
            double smallMean = Polynomial.Evaluate(n, 0.5440, -0.39978, 0.025054, -0.0006714);
            double smallLogDeviation = Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322);
            return (twiceLogged - smallMean) / Math.Exp(smallLogDeviation);
        }

        double mean = Polynomial.Evaluate(Math.Log(n), -1.5861, -0.31082, -0.083751, 0.0038915);
        double logDeviation = Polynomial.Evaluate(Math.Log(n), -0.4803, -0.082676, 0.0030302);
        return (y - mean) / Math.Exp(logDeviation);
    }
}
