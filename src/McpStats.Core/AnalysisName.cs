namespace McpStats;

/// <summary>Which of several analyses a result belongs to.</summary>
/// <param name="Response">The column that was analysed, if the data had one.</param>
/// <param name="By">The stratum that was analysed, if the rows were split.</param>
public readonly record struct AnalysisName(string? Response, string? By)
{
    /// <summary>The analysis that a row belongs to.</summary>
    public static AnalysisName Of(ResultRow row) => row.Analysis;

    /// <summary>The response, with the stratum after it in brackets.</summary>
    public override string ToString() => (Response, By) switch
    {
        (_, null) => Response ?? "",
        (null, _) => By,
        _ => $"{Response} ({By})",
    };
}
