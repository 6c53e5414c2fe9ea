using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>Sums of, and choices among, weights that are held as logarithms.</summary>
internal static class Logs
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
        double largest = Max(terms), sum = 0;
        foreach (double term in terms)
        {
            sum += term - largest > Negligible ? Math.Exp(term - largest) : 0;
        }

        return largest + Math.Log(sum);
    }

    /// <summary>Turns the terms into probabilities, in place, and draws one of them.</summary>
    [MethodImpl(Compile.Hot)]
    public static int Choose(Span<double> terms, RandomStream random)
    {
        double largest = Max(terms), sum = 0;
        foreach (ref double term in terms)
        {
            sum += term = term == largest ? 1 : term - largest > Negligible ? Math.Exp(term - largest) : 0;
        }

        double left = random.NextUniform(), scale = 1 / sum;
        int chosen = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            chosen = left >= 0 && terms[i] > 0 ? i : chosen;
            left -= terms[i] *= scale;
        }

        return chosen;
    }
}
