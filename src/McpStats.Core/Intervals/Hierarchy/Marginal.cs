namespace McpStats.Intervals.Hierarchy;

/// <summary>A posterior mean and its interval.</summary>
internal readonly record struct Marginal(double Estimate, double Lower, double Upper)
{
    public Marginal Map(Func<double, double> increasing) =>
        new(increasing(Estimate), increasing(Lower), increasing(Upper));
}
