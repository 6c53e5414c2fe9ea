namespace McpStats;

/// <summary>What every row of results carries.</summary>
public abstract class ResultRow
{
    private protected ResultRow(AnalysisName analysis) => Analysis = analysis;

    /// <summary>The column that was analysed; null where the data had no such column.</summary>
    public string? Response => Analysis.Response;

    /// <summary>The stratum that was analysed; null where the rows were not split.</summary>
    public string? By => Analysis.By;

    internal AnalysisName Analysis { get; }
}
