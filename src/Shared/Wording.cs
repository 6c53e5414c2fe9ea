using System.Globalization;

namespace McpStats;

/// <summary>Pieces of messages, the same in every culture.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Wording
{
    public static string Number(double value, int digits = 10) =>
        value.ToString("G" + digits, CultureInfo.InvariantCulture);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 row" or "3 rows".</summary>
    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(double fraction, int digits = 6) => Number(100 * fraction, digits) + "%";

    public static string Quote(string text) =>
        text.Length <= 60 ? $"'{text}'" : $"'{text.Substring(0, 57)}...'";

    /// <summary>The first few names in quotes, and a count of the rest.</summary>
    public static string Names(IEnumerable<string> names, int most = 12)
    {
        List<string> all = [.. names];
        string shown = string.Join(", ", all.Take(most).Select(Quote));
        return all.Count <= most ? shown : $"{shown} and {Count(all.Count - most)} more";
    }
}
