namespace McpStats.Decisions;

/// <summary>What a test decides by. The functions take (group, versus), as those of a table of pairs do.</summary>
/// <param name="Verdict">Null if a pair is significant whenever its t exceeds the critical value.</param>
/// <param name="PValue">Also takes t.</param>
internal sealed record TestRule(
    Func<int, int, double> CriticalValue,
    Func<int, int, bool>? Verdict = null,
    Func<int, int, double, double?>? PValue = null);
