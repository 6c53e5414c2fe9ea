namespace McpStats.Comparisons;

/// <summary>The compact letter display of a set of pairs.</summary>
public static class Letters
{
    /// <summary>Letters for each analysis among the pairs, highest mean first.</summary>
    /// <exception cref="McpStatsException">A pair is missing, or stands twice with different results.</exception>
    public static IReadOnlyList<LetterGroup> Assign(IEnumerable<Pair> pairs)
    {
        VerdictCollector collector = new();
        foreach (Pair pair in pairs)
        {
            collector.Add(PairVerdict.Of(pair));
        }

        return [.. collector.Families.SelectMany(family => collector.Letters(family, CancellationToken.None))];
    }

    /// <summary>The letter with this index from 0: a to z, then a1 to z1, a2 and so on.</summary>
    public static string Name(int index)
    {
        char letter = (char)('a' + index % 26);
        return index < 26 ? $"{letter}" : $"{letter}{index / 26}";
    }

    /// <summary>
    /// The largest step to which the means of this group's family may be rounded for display. It shows three digits
    /// of their range, and keeps apart any two whose letters differ. It is 0 if the means are all equal or unknown.
    /// </summary>
    public static double Resolution(LetterGroup group) => group.Resolution;
}
