using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>An F test, such as that of the hypothesis that all the groups' means are equal.</summary>
/// <param name="FRatio">The statistic.</param>
/// <param name="DegreesOfFreedom">Those of its numerator.</param>
/// <param name="ErrorDegreesOfFreedom">Those of its denominator.</param>
public readonly record struct FTest(double FRatio, double DegreesOfFreedom, double ErrorDegreesOfFreedom)
{
    /// <summary>The chance of so large an F if the hypothesis is true.</summary>
    public double PValue => FisherF.UpperTail(FRatio, DegreesOfFreedom, ErrorDegreesOfFreedom);
}
