using McpStats.Clusterings.Sampling;

namespace McpStats.Clusterings.Rows;

/// <summary>Makes the rows that describe the sampler's chains. An exact answer has none.</summary>
internal static class ChainRows
{
    /// <summary>A plot of a chain can show no more points than this.</summary>
    private const int MostPointsInTrace = 250;

    public static ChainDiagnostic[] Diagnostics(Posterior posterior) =>
        Array.ConvertAll(posterior.Solved.Traces, trace => new ChainDiagnostic(posterior.Analysis)
        {
            Quantity = trace.Quantity,
            Mean = trace.Convergence.Mean,
            RHat = trace.Convergence.RHat,
            EffectiveSampleSize = trace.Convergence.EffectiveSize,
            MonteCarloError = trace.Convergence.MonteCarloError,
            Chains = trace.Values.Length,
            Draws = posterior.Solved.Solution.Draws.Length,
            Method = posterior.Method,
        });

    public static TracePoint[] Points(Posterior posterior) => [.. posterior.Solved.Traces.SelectMany(Points)];

    private static IEnumerable<TracePoint> Points(Trace trace)
    {
        for (int chain = 0; chain < trace.Values.Length; chain++)
        {
            double[] values = trace.Values[chain];
            int stride = (values.Length - 1) / MostPointsInTrace + 1;
            for (int draw = stride; draw <= values.Length; draw += stride)
            {
                yield return new TracePoint(trace.Quantity, chain + 1, draw * trace.Spacing, values[draw - 1]);
            }
        }
    }
}
