namespace McpStats.Tables.Cells;

/// <summary>The names that people give to the parts of a table that are not data.</summary>
internal static class CommonNames
{
    /// <summary>A total or mean, wherever it stands.</summary>
    public static bool IsTotal(string text) => Letters(text) switch
    {
        "TOTAL" or "TOTALS" or "SUBTOTAL" or "GRANDTOTAL" or "MEAN" or "MEANS" or "GRANDMEAN" or "OVERALL" => true,
        "CV%" or "LSD5%" or "LSD005" or "SUMME" or "GESAMT" or "MITTELWERT" => true,

        // Such as Rep total, or the Aurora Total of Excel's subtotals.
        _ => text.EndsWith(" total", StringComparison.OrdinalIgnoreCase)
            || text.EndsWith(" mean", StringComparison.OrdinalIgnoreCase),
    };

    /// <summary>A mark that stands for the label above it.</summary>
    public static bool IsDitto(string text) =>
        text is "\"" or "''" or "〃" or "“" or "”" or "„" or "-\"-" or "do." or "-do-" or "ditto" or "Ditto";

    /// <summary>
    /// Average may stand between Low and High, and Sum among benchmarks, so these count only at an end.
    /// </summary>
    public static bool IsTotalIfLast(string text) => Letters(text) is "AVERAGE" or "AVG" or "SUM";

    /// <summary>The figures that often follow a mean.</summary>
    public static bool IsSpread(string text) => Letters(text) switch
    {
        "SD" or "SE" or "SEM" or "SED" or "STDEV" or "STDDEV" or "STANDARDDEVIATION" => true,
        "CV" or "LSD" or "MIN" or "MAX" or "N" or "COUNT" => true,
        _ => false,
    };

    public static bool IsRemark(string heading) =>
        Letters(heading) is "NOTE" or "NOTES" or "COMMENT" or "COMMENTS" or "REMARK" or "REMARKS";

    /// <summary>A heading for numbers that name the rows, such as Plot, Run ID or Sl. No.</summary>
    public static bool IsSerial(string heading)
    {
        string letters = Letters(heading);
        string? ending = Array.Find(
            ["ID", "NO", "NR", "NUM", "NUMBER", "#"], word => letters.EndsWith(word, StringComparison.Ordinal));
        return letters.Substring(0, letters.Length - (ending?.Length ?? 0)) switch
        {
            "" or "S" or "SL" or "SR" => ending is not null,
            "REP" or "REPLICATE" or "REPLICATION" or "BLOCK" or "RUN" or "ROUND" or "TRIAL" or "ITERATION" => true,
            "PLOT" or "ENTRY" or "SERIAL" or "ROW" or "INDEX" or "OBS" or "OBSERVATION" or "SAMPLE" => true,
            "SUBJECT" or "PATIENT" or "ANIMAL" or "PLANT" or "POT" or "DAY" or "YEAR" or "DOSE" => true,
            _ => false,
        };
    }

    /// <summary>In capitals, and without spaces, stops, brackets or underscores.</summary>
    public static string Letters(string text) => string.Concat(text.ToUpperInvariant().Split(" .:()_".ToCharArray()));
}
