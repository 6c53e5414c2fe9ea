namespace McpStats;

/// <summary>How far a long computation has come.</summary>
/// <param name="Stage">What is being done, such as "Drawing from the posterior".</param>
/// <param name="Fraction">The share of that stage that is done, from 0 to 1.</param>
public sealed record ProgressReport(string Stage, double Fraction);
