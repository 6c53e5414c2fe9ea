namespace McpStats.Tables.Binding.Cautions;

/// <summary>
/// Finds a rare label that is one letter away from another, as Aurra is from Aurora. Two such labels become the same
/// once a letter is dropped from one or both, so a dictionary of those shortenings finds them without comparing
/// all pairs.
/// </summary>
internal static class Typos
{
    /// <summary>Short words differ by a letter as a matter of course, as Low and Lot do.</summary>
    private const int ShortestWord = 5;

    /// <summary>
    /// A shorter word will do if a letter is dropped or added, and the counts show a group cut in two.
    /// </summary>
    private const int ShortestWordOfSplitGroup = 3;

    /// <summary>This limit and the next keep the work for each label small.</summary>
    private const int LongestLabel = 60;

    /// <summary>More labels than this that differ in one place are a series, and no slips.</summary>
    private const int LargestFamily = 30;

    public static IEnumerable<(string Usual, string Rare)> Find(List<string> labels, double[] counts)
    {
        double[] sorted = [.. counts];
        Array.Sort(sorted);
        int[] candidates = [.. Enumerable.Range(0, labels.Count).Where(i => labels[i].Length <= LongestLabel)];
        ILookup<string, int> rareByShortening = candidates
            .Where(i => counts[i] > 0 && 2 * counts[i] <= sorted[sorted.Length - 1])
            .SelectMany(i => Shortenings(labels[i]), (index, text) => (index, text))
            .ToLookup(entry => entry.text, entry => entry.index);
        if (rareByShortening.Count == 0)
        {
            yield break;
        }

        double median = sorted[sorted.Length / 2];
        double largest = sorted[sorted.Length - 1];
        foreach (int usual in candidates)
        {
            IEnumerable<int> neighbours = Shortenings(labels[usual])
                .Select(text => rareByShortening[text])
                .Where(family => family.Count() <= LargestFamily)
                .SelectMany(family => family);
            foreach (int rare in neighbours.Distinct())
            {
                // A slip takes rows from its label. It leaves a small group, or two that add up to a whole one.
                double together = counts[rare] + counts[usual];
                bool isSplit = counts[rare] < counts[usual] && (together == median || together == largest);
                bool isRarer = counts[rare] < counts[usual] || (counts[rare] == counts[usual] && rare > usual);
                bool isSmall = 2 * counts[rare] <= Math.Max(median, counts[usual]);
                if ((isSplit || (isRarer && isSmall)) && DifferBySlip(labels[usual], labels[rare], isSplit))
                {
                    yield return (labels[usual], labels[rare]);
                }
            }
        }
    }

    /// <summary>The label itself, and the label without each of its letters in turn.</summary>
    private static IEnumerable<string> Shortenings(string label) => Enumerable.Range(0, label.Length)
        .Where(at => char.IsLetter(label[at]))
        .Select(at => label.Remove(at, 1))
        .Append(label);

    /// <summary>One letter of a long word is dropped, added, changed, or swapped with the next.</summary>
    private static bool DifferBySlip(string one, string other, bool isSplit)
    {
        string longer = one.Length >= other.Length ? one : other;
        string shorter = one.Length >= other.Length ? other : one;
        int at = 0;
        while (at < shorter.Length && longer[at] == shorter[at])
        {
            at++;
        }

        int shortestWord = isSplit && longer.Length > shorter.Length ? ShortestWordOfSplitGroup : ShortestWord;
        if (longer.Equals(shorter, StringComparison.OrdinalIgnoreCase) || !IsInWord(longer, at, shortestWord))
        {
            return false;
        }

        if (longer.Length > shorter.Length)
        {
            return longer.Remove(at, 1) == shorter;
        }

        // A last letter often numbers a series, as in Planta and Plantb.
        bool isLast = at + 1 == longer.Length || !char.IsLetter(longer[at + 1]);
        bool isChanged = longer.Remove(at, 1) == shorter.Remove(at, 1);
        bool isSwapped = !isLast && longer.Remove(at, 1) == shorter.Remove(at + 1, 1);
        return !isLast && (isChanged || isSwapped);
    }

    /// <summary>A capital among small letters starts a word or numbers a series, as in TreatA and BlockIII.</summary>
    private static bool IsInWord(string label, int at, int shortestWord)
    {
        int start = at;
        while (start > 0 && char.IsLetter(label[start - 1]))
        {
            start--;
        }

        string word = new([.. label.Skip(start).TakeWhile(char.IsLetter)]);
        bool isSeriesLetter = char.IsUpper(label[at]) && at > start && word.Any(char.IsLower);

        // A few capitals are a code, in which each letter counts, as in NPK and III.
        bool isCode = word.Length < ShortestWord && !word.Any(char.IsLower);
        return char.IsLetter(label[at]) && word.Length >= shortestWord && !isSeriesLetter && !isCode;
    }
}
