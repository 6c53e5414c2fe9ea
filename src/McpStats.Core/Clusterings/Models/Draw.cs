namespace McpStats.Clusterings.Models;

/// <summary>A clustering and a scalar, either drawn from the posterior or listed.</summary>
/// <param name="Weight">1 if they were drawn, and their probability if they were listed.</param>
/// <param name="LogVariances">Each group's, from the one sampler whose draws the model does not describe.</param>
internal readonly record struct Draw(Pattern Pattern, double Scalar, double Weight = 1, double[]? LogVariances = null);
