using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>Sums of, and choices among, weights that are held as logarithms.</summary>
internal static class LogWeights
{
    /// <summary>A term this far below the largest cannot change a double.</summary>
    private const double Negligible = -40;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(ReadOnlySpan<double> terms)
    {
        double largest = double.NegativeInfinity;
        foreach (double term in terms)
        {
            largest = term > largest ? term : largest;
        }

        return largest;
    }

    /// <summary>log Σ exp(term).</summary>
    [MethodImpl(Compile.Hot)]
    public static double Sum(ReadOnlySpan<double> terms)
    {
        double largest = Max(terms);
        double sum = 0;
        foreach (double term in terms)
        {
            sum += RelativeWeight(term, largest);
        }

        return largest + Math.Log(sum);
    }

    /// <summary>Turns the terms into probabilities, in place, and draws the index of one of them.</summary>
    [MethodImpl(Compile.Hot)]
    public static int Choose(Span<double> terms, RandomStream random)
    {
        double largest = Max(terms);
        double sum = 0;
        foreach (ref double term in terms)
        {
            term = RelativeWeight(term, largest);
            sum += term;
        }

        double scale = 1 / sum;
        double left = random.NextUniform();
        int chosen = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            // If rounding leaves a little over at the end, the last possible choice takes it.
            if (left >= 0 && terms[i] > 0)
            {
                chosen = i;
            }

            terms[i] *= scale;
            left -= terms[i];
        }

        return chosen;
    }

    /// <summary>exp(term − largest), without the cost of the exponential where the answer is plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RelativeWeight(double term, double largest)
    {
        if (term == largest)
        {
            return 1;
        }

        return term - largest > Negligible ? Math.Exp(term - largest) : 0;
    }
}
