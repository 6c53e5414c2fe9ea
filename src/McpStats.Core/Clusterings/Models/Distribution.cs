using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>The posterior of a parameter, or of the difference of two, under one clustering: Location + Scale × a standard variate.</summary>
internal readonly record struct Distribution(double Location, double Scale, IVariate Variate);

internal interface IVariate
{
    /// <summary>The probability above z if <paramref name="side"/> is 1, and below it if −1.</summary>
    double Tail(double z, int side);
}

/// <summary>Student's t on one df, tabulated for the millions of calls that a mixture makes.</summary>
internal sealed class TabulatedT(double df) : IVariate
{
    private readonly PiecewisePolynomial logTail = new(t => StudentT.LogTwoSidedTail(t, df) - Math.Log(2), 0, 64, 0.5);
    private readonly double peak = StudentT.Density(0, df);

    [MethodImpl(Compile.Hot)]
    public double Tail(double z, int side)
    {
        double size = Math.Abs(z), tail = logTail.Covers(size) ? Math.Exp(logTail.At(size)) : StudentT.UpperTail(size, df);
        return side * z < 0 ? 1 - tail : tail;
    }

    [MethodImpl(Compile.Hot)]
    public double Density(double z) => peak * Math.Exp(-0.5 * (df + 1) * Elementary.Log1p(z * z / df));
}

/// <summary>log F, divided by <see cref="Spread"/>.</summary>
internal sealed record LogF(double NumeratorDf, double DenominatorDf) : IVariate
{
    /// <summary>About the standard deviation of log F.</summary>
    public double Spread { get; } = Math.Sqrt(2 / NumeratorDf + 2 / DenominatorDf);

    public double Tail(double z, int side) => side > 0
        ? FisherF.UpperTail(Math.Exp(z * Spread), NumeratorDf, DenominatorDf)
        : FisherF.UpperTail(Math.Exp(-z * Spread), DenominatorDf, NumeratorDf);
}
