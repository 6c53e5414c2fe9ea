using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>
/// Systematic sampling, which shares out a number of draws among choices in proportion to their weights. It has no
/// bias, and no choice's share is off by a whole draw.
/// </summary>
internal struct SystematicSample(int draws, double totalWeight, RandomStream random)
{
    private readonly double drawsPerWeight = draws / totalWeight;

    /// <summary>The fraction of a draw that has built up.</summary>
    private double due = random.NextUniform();

    /// <summary>The draws that have not yet been shared out.</summary>
    public int Left { get; private set; } = draws;

    /// <summary>The share of the next choice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(double weight)
    {
        due += weight * drawsPerWeight;
        if (due < 1)
        {
            return 0;
        }

        int share = Math.Min((int)due, Left);
        due -= share;
        Left -= share;
        return share;
    }
}
