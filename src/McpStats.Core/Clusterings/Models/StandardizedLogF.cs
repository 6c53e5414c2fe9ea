using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>log F, divided by its <see cref="StandardDeviation"/>.</summary>
internal sealed record StandardizedLogF(double NumeratorDf, double DenominatorDf) : IVariate
{
    /// <summary>That of log F at large df, which is near enough for a scale.</summary>
    public double StandardDeviation { get; } = Math.Sqrt(2 / NumeratorDf + 2 / DenominatorDf);

    public double Tail(double z, int side) => side > 0
        ? FisherF.UpperTail(Math.Exp(z * StandardDeviation), NumeratorDf, DenominatorDf)
        : FisherF.UpperTail(Math.Exp(-z * StandardDeviation), DenominatorDf, NumeratorDf);
}
