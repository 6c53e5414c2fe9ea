namespace McpStats.Clusterings.Models;

/// <summary>A point of a <see cref="ScalarGrid"/>, with the logarithm of its term in the integral.</summary>
internal readonly record struct GridNode(long Index, double Scalar, double LogMass)
{
    public static GridNode Peak(GridNode[] nodes) =>
        nodes.Aggregate((best, next) => next.LogMass > best.LogMass ? next : best);

    public static double LogSum(IEnumerable<GridNode> nodes) => LogWeights.Sum([.. nodes.Select(node => node.LogMass)]);
}
