namespace McpStats.Tables.Cells;

/// <summary>The words for the result of one trial.</summary>
internal static class Outcome
{
    public const string Spellings = "0 or 1, true or false, yes or no, or pass or fail";

    /// <summary>1 for a success, 0 for a failure, and null for any other text.</summary>
    public static int? Read(ReadOnlySpan<char> cell) => CellText.Clean(cell).ToUpperInvariant() switch
    {
        "1" or "TRUE" or "YES" or "PASS" => 1,
        "0" or "FALSE" or "NO" or "FAIL" => 0,
        _ => null,
    };
}
