using System.Numerics;
using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Exact;

/// <summary>The kernel of the subset recursion. An index is a set of bits, and each lane of a vector is a separate problem.</summary>
internal static class SubsetConvolution
{
    /// <summary>
    /// sums[S] += Σ a[T] b[S∖T] over the subsets T of S: 3ⁿ products for 2ⁿ sets. Halving on the highest bit keeps the work in the cache.
    /// The fast Möbius transform would need fewer products, but it subtracts, and so loses the small terms.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Add(Span<Vector<double>> sums, ReadOnlySpan<Vector<double>> a, ReadOnlySpan<Vector<double>> b, CancellationToken cancellation)
    {
        if (sums.Length == 8 && a.Length == 8 && b.Length == 8)
        {
            Vector<double> b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5], b6 = b[6];
            Vector<double> a0 = a[0], a1 = a[1], a2 = a[2], a4 = a[4];
            sums[0] += a0 * b0;
            sums[1] += a0 * b1 + a1 * b0;
            sums[2] += a0 * b2 + a2 * b0;
            sums[3] += a0 * b3 + a1 * b2 + (a2 * b1 + a[3] * b0);
            sums[4] += a0 * b4 + a4 * b0;
            sums[5] += a0 * b5 + a1 * b4 + (a4 * b1 + a[5] * b0);
            sums[6] += a0 * b6 + a2 * b4 + (a4 * b2 + a[6] * b0);
            sums[7] += a0 * b[7] + a1 * b6 + (a2 * b5 + a[3] * b4) + (a4 * b3 + a[5] * b2 + (a[6] * b1 + a[7] * b0));
            return;
        }

        int half = sums.Length / 2;
        if (half == 0)
        {
            sums[0] += a[0] * b[0];
            return;
        }

        if (half == 4096)
        {
            cancellation.ThrowIfCancellationRequested();
        }

        Add(sums[..half], a[..half], b[..half], cancellation);
        Add(sums[half..], a[half..], b[..half], cancellation);
        Add(sums[half..], a[..half], b[half..], cancellation);
    }

    /// <summary>Replaces each entry by the sum over the sets that contain it.</summary>
    [MethodImpl(Compile.Hot)]
    public static void SumSupersets(double[] values)
    {
        for (int bit = 1; bit < values.Length; bit *= 2)
        {
            for (int set = bit; set < values.Length; set = (set + 1) | bit)
            {
                values[set - bit] += values[set];
            }
        }
    }
}
