namespace McpStats.Experiments;

/// <summary>A measured quantity that the means are adjusted for.</summary>
/// <param name="Name">The name of its column.</param>
/// <param name="Values">Its value in each row.</param>
public sealed record Covariate(string Name, double[] Values);
