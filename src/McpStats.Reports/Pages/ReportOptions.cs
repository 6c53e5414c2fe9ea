using McpStats.Procedures;

namespace McpStats.Reports.Pages;

/// <param name="Procedure">The one behind the intervals and letters.</param>
internal sealed record ReportOptions(PairProcedure Procedure, double ConfidenceLevel, int Seed)
{
    public string? Title { get; init; }

    /// <summary>The lines of the command that reproduces the page.</summary>
    public IReadOnlyList<string> Command { get; init; } = [];

    /// <summary>What the command needs, as a sentence.</summary>
    public string CommandNote { get; init; } = "";
}
