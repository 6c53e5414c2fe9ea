using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>A monitored quantity at each kept draw.</summary>
/// <param name="Values">By chain and draw.</param>
/// <param name="Spacing">The iterations from one draw to the next.</param>
internal sealed record Trace(string Quantity, double[][] Values, int Spacing)
{
    /// <summary>The name of the trace of the number of clusters.</summary>
    public const string ClusterCount = "ClusterCount";

    public Convergence Convergence { get; } = Convergence.Of(Values);
}
