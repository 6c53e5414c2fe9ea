namespace McpStats.Simulation;

/// <summary>
/// The true value of what a procedure compares in each group: a mean, a proportion or a log variance.
/// </summary>
/// <param name="SamplingVariances">Of each value's plain estimate. Duncan's loss measures differences by them.</param>
internal readonly record struct Truth(double[] Values, double[] SamplingVariances)
{
    public double Difference(int group, int versus) => Values[group] - Values[versus];

    /// <summary>τ, the difference in true standard errors.</summary>
    public double StandardizedDifference(int group, int versus) =>
        Difference(group, versus) / Math.Sqrt(SamplingVariances[group] + SamplingVariances[versus]);
}
