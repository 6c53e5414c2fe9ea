using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static McpStats.Numerics.Vectors;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// The inner loop of the subset recursion. An index is a set of bits, and each lane of a vector is a problem of its
/// own.
/// </summary>
internal static class SubsetConvolution
{
    /// <summary>Three arrays of so many sets fit in the processor's nearest cache.</summary>
    private const int CachedSets = 256;

    /// <summary>Cancellation is checked for blocks of so many sets, which take about a millisecond.</summary>
    private const int CheckedSets = 8192;

    /// <summary>
    /// sums[S] += Σ a[T] b[S∖T] over the subsets T of S, which is 3ⁿ products for 2ⁿ sets. The fast Möbius transform
    /// would need fewer, but it subtracts, and so loses the small terms.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void Add(
        Span<Vector<double>> sums,
        ReadOnlySpan<Vector<double>> a,
        ReadOnlySpan<Vector<double>> b,
        CancellationToken cancellation)
    {
        if (sums.Length == 1)
        {
            sums[0] += a[0] * b[0];
            return;
        }

        if (sums.Length is >= Octet.Sets and <= CachedSets)
        {
            AddInOctets(
                MemoryMarshal.Cast<Vector<double>, Octet>(sums),
                MemoryMarshal.Cast<Vector<double>, Octet>(a),
                MemoryMarshal.Cast<Vector<double>, Octet>(b));
            return;
        }

        if (sums.Length == CheckedSets)
        {
            cancellation.ThrowIfCancellationRequested();
        }

        // The highest bit is in neither part of a set, in its first part, or in its second.
        int half = sums.Length / 2;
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
            // This visits each set that has the bit.
            for (int set = bit; set < values.Length; set = (set + 1) | bit)
            {
                values[set - bit] += values[set];
            }
        }
    }

    /// <summary>
    /// The same sum, with the 27 products of the three lowest bits written out, so that their sums stay in registers.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static void AddInOctets(Span<Octet> sums, ReadOnlySpan<Octet> first, ReadOnlySpan<Octet> second)
    {
        for (int set = 0; set < sums.Length; set++)
        {
            Octet sum = sums[set];

            // The longest sum is kept in two halves, so that the processor need not wait for it.
            Vector<double> otherHalf = Vector<double>.Zero;
            int part = set;
            do
            {
                ref readonly Octet a = ref first[part];
                ref readonly Octet b = ref second[set - part];
                sum.S0 = MultiplyAdd(a.S0, b.S0, sum.S0);
                sum.S1 = AddTwoProducts(a.S0, b.S1, a.S1, b.S0, sum.S1);
                sum.S2 = AddTwoProducts(a.S0, b.S2, a.S2, b.S0, sum.S2);
                sum.S3 = AddTwoProducts(a.S0, b.S3, a.S3, b.S0, sum.S3);
                sum.S3 = AddTwoProducts(a.S1, b.S2, a.S2, b.S1, sum.S3);
                sum.S4 = AddTwoProducts(a.S0, b.S4, a.S4, b.S0, sum.S4);
                sum.S5 = AddTwoProducts(a.S0, b.S5, a.S5, b.S0, sum.S5);
                sum.S5 = AddTwoProducts(a.S1, b.S4, a.S4, b.S1, sum.S5);
                sum.S6 = AddTwoProducts(a.S0, b.S6, a.S6, b.S0, sum.S6);
                sum.S6 = AddTwoProducts(a.S2, b.S4, a.S4, b.S2, sum.S6);
                sum.S7 = AddTwoProducts(a.S0, b.S7, a.S7, b.S0, sum.S7);
                sum.S7 = AddTwoProducts(a.S1, b.S6, a.S6, b.S1, sum.S7);
                otherHalf = AddTwoProducts(a.S2, b.S5, a.S5, b.S2, otherHalf);
                otherHalf = AddTwoProducts(a.S3, b.S4, a.S4, b.S3, otherHalf);

                // The next smaller subset, and after the empty one the whole set again.
                part = (part - 1) & set;
            }
            while (part != set);

            sum.S7 += otherHalf;
            sums[set] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AddTwoProducts(
        Vector<double> a, Vector<double> b, Vector<double> c, Vector<double> d, Vector<double> sum) =>
        MultiplyAdd(c, d, MultiplyAdd(a, b, sum));

    /// <summary>The entries of eight sets that differ only in their three lowest bits.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Octet
    {
        public const int Sets = 8;

        public Vector<double> S0, S1, S2, S3, S4, S5, S6, S7;
    }
}
