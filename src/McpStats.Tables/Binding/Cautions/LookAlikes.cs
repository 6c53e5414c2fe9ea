using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Warns of labels that are kept apart, but may be two spellings of one. They are never merged.</summary>
internal static class LookAlikes
{
    private const int PairsShown = 5;

    /// <param name="column">The name of the labels' column.</param>
    /// <param name="counts">The number of rows with each label.</param>
    public static void Warn(string column, List<string> labels, double[] counts, AnalysisContext context)
    {
        List<string> pairs = [];
        Dictionary<string, string> byLetters = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, string> bySkeleton = new(StringComparer.OrdinalIgnoreCase);
        bool countsDiffer = false;
        for (int i = 0; i < labels.Count; i++)
        {
            string label = labels[i];
            countsDiffer |= counts[i] != counts[0];
            if (CommonNames.IsDitto(label))
            {
                WarnOfDitto(column, label, context);
            }
            else if (Earlier(byLetters, label, label) is { } inOtherCase)
            {
                WarnOfCase(inOtherCase, label, context);
            }
            else if (Earlier(bySkeleton, LabelSkeleton.Of(label), label) is { } alike)
            {
                pairs.Add(Pair(alike, label));
            }
        }

        if (countsDiffer)
        {
            pairs.AddRange(Typos.Find(labels, counts).Select(pair => Pair(pair.Usual, pair.Rare)));
        }

        if (pairs.Count > 0)
        {
            WarnOfPairs(column, pairs, context);
        }
    }

    /// <summary>The other label that first had this key, if any.</summary>
    private static string? Earlier(Dictionary<string, string> seen, string key, string label)
    {
        if (seen.TryGetValue(key, out string? earlier))
        {
            return earlier == label ? null : earlier;
        }

        seen.Add(key, label);
        return null;
    }

    private static string Pair(string one, string other) => $"{Wording.Quote(one)} and {Wording.Quote(other)}";

    private static void WarnOfCase(string one, string other, AnalysisContext context) => context.Warn(
        "LabelCase",
        $"The labels {Pair(one, other)} differ only in case, and are kept apart.",
        "Give -IgnoreCase to merge such labels.");

    private static void WarnOfDitto(string column, string mark, AnalysisContext context) => context.Warn(
        "DittoLabel",
        $"The ditto mark {Wording.Quote(mark)} in {Wording.Quote(column)} is analysed as a label of its own.",
        "To make it repeat the label above it, give -FillDown.");

    private static void WarnOfPairs(string column, List<string> pairs, AnalysisContext context)
    {
        string[] distinct = [.. pairs.Distinct()];
        string more = distinct.Length > PairsShown ? $"; and {Wording.Count(distinct.Length - PairsShown)} more" : "";
        context.Warn(
            "LookAlikes " + column,
            $"Labels of {Wording.Quote(column)} look alike, and are kept apart: "
            + $"{string.Join("; ", distinct.Take(PairsShown))}{more}.",
            "If they mean the same, spell them the same way in the data.");
    }
}
