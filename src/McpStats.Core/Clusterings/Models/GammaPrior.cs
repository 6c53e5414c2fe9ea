namespace McpStats.Clusterings.Models;

/// <summary>A gamma distribution by its shape and rate.</summary>
internal readonly record struct GammaPrior(double Shape, double Rate);
