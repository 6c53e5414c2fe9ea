using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Models;

/// <summary>
/// Weighted sums over clusterings: of whether each pair shares a cluster, and of each group's expectation.
/// </summary>
internal sealed class Tally(int groupCount)
{
    private readonly double[] pairs = new double[(long)groupCount * (groupCount - 1) / 2];

    public double[] Expectations { get; } = new double[groupCount];

    /// <summary>
    /// The sum of a pair of different groups, in either order. The pairs are held as a lower triangle.
    /// </summary>
    public ref double this[int first, int second]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref pairs[first > second ? RowStart(first) + second : RowStart(second) + first];
    }

    [MethodImpl(Compile.Hot)]
    public void Add(Tally other, double weight)
    {
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] += weight * other.pairs[i];
        }

        for (int i = 0; i < Expectations.Length; i++)
        {
            Expectations[i] += weight * other.Expectations[i];
        }
    }

    [MethodImpl(Compile.Hot)]
    public void AddSquaresOfPairs(Tally other, double weight)
    {
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] += weight * other.pairs[i] * other.pairs[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RowStart(int row) => row * (row - 1) / 2;
}
