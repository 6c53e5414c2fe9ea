using System.Globalization;

namespace McpStats.Reports.Text;

/// <summary>
/// Puts the levels of a factor in order. A randomized experiment lists its doses in any order, and a line through them
/// would mislead. So levels that are all numbers go by size, and any others stay as they came.
/// </summary>
internal static class LevelOrder
{
    public static List<T> Sort<T>(IEnumerable<T> items, Func<T, string?> level)
    {
        List<T> all = [.. items];
        bool areNumbers = all.TrueForAll(item => SizeOf(level(item)) is not null);
        return areNumbers ? [.. all.OrderBy(item => SizeOf(level(item)))] : all;
    }

    /// <summary>A level with a comma is no number here, since 1,500 could mean two things.</summary>
    private static double? SizeOf(string? level)
    {
        string? text = level?.Replace('−', '-');
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double size) ? size : null;
    }
}
