namespace McpStats.Experiments;

/// <summary>The estimate of a mean or of a contrast, whose error over its standard error follows Student's t.</summary>
/// <param name="Value">The estimate itself.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="DegreesOfFreedom">Those of the standard error. They may be fractional or infinite.</param>
public readonly record struct Estimate(double Value, double StandardError, double DegreesOfFreedom);
