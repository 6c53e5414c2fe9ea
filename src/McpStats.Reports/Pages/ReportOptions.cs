using McpStats.Procedures;

namespace McpStats.Reports.Pages;

/// <param name="Procedure">The one behind the intervals and letters.</param>
internal sealed record ReportOptions(PairProcedure Procedure, double ConfidenceLevel, int Seed)
{
    public string? Title { get; init; }
}

/// <summary>How to get a report again, as lines of PowerShell.</summary>
/// <param name="Note">What the commands need, as a sentence.</param>
/// <param name="Page">The command that writes the page.</param>
/// <param name="Table">The command that writes its table of means as a workbook.</param>
internal sealed record ReportCommands(string Note, IReadOnlyList<string> Page, IReadOnlyList<string> Table);
