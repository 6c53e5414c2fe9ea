using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Models;

/// <summary>What a model needs to know of some groups taken together.</summary>
/// <param name="Size">The number of groups.</param>
/// <param name="Count">For equal means, their observations. For equal variances, their degrees of freedom.</param>
/// <param name="Mean">For equal means, their pooled mean. For equal variances, 0.</param>
/// <param name="SumOfSquares">
/// For equal means, that of the groups about the pooled mean. For variances, that within them.
/// </param>
internal readonly record struct Cluster(int Size, double Count, double Mean, double SumOfSquares)
{
    /// <summary>A subtraction that leaves less than this share has cancelled too many digits.</summary>
    private const double LeastShareLeft = 1e-3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cluster With(in Cluster other)
    {
        double gap = other.Mean - Mean;
        double count = Count + other.Count;
        double shift = gap == 0 ? 0 : gap * (other.Count / count);
        double between = gap * shift * Count;
        return new Cluster(Size + other.Size, count, Mean + shift, SumOfSquares + other.SumOfSquares + between);
    }

    /// <summary>Undoes <see cref="With"/>, unless that would lose more than three digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRemove(in Cluster other, out Cluster rest)
    {
        double gap = other.Mean - Mean;
        double count = Count - other.Count;
        double shift = gap == 0 ? 0 : gap * (other.Count / count);
        double between = gap * shift * Count;
        rest = new Cluster(Size - other.Size, count, Mean - shift, SumOfSquares - other.SumOfSquares - between);
        return rest.SumOfSquares >= LeastShareLeft * SumOfSquares && count >= LeastShareLeft * Count;
    }
}
