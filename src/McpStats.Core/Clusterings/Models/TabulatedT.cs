using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>Student's t on one df, tabulated for the millions of calls that a mixture makes.</summary>
internal sealed class TabulatedT(double df) : IVariate
{
    /// <summary>Larger values of t are rare, and are computed directly.</summary>
    private const double TableEnd = 64;

    private readonly PiecewisePolynomial logTail =
        new(t => StudentT.LogTwoSidedTail(t, df) - Math.Log(2), 0, TableEnd, 0.5);
    private readonly double densityAtZero = StudentT.Density(0, df);

    [MethodImpl(Compile.Hot)]
    public double Tail(double z, int side)
    {
        double size = Math.Abs(z);
        double smallerTail = logTail.Covers(size) ? Math.Exp(logTail.At(size)) : StudentT.UpperTail(size, df);
        return side * z < 0 ? 1 - smallerTail : smallerTail;
    }

    [MethodImpl(Compile.Hot)]
    public double Density(double z) => densityAtZero * Math.Exp(-0.5 * (df + 1) * Elementary.Log1p(z * z / df));
}
