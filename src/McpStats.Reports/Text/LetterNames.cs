using System.Globalization;
using System.Text.RegularExpressions;
using McpStats.Comparisons;

namespace McpStats.Reports.Text;

/// <summary>Reads a group's letters, and writes long runs of them as ranges.</summary>
internal static class LetterNames
{
    public const string Meaning = "Groups that share a letter do not differ significantly.";
    public const string RangeMeaning = "A range such as a–d stands for abcd; after z come a1 to z1.";

    private const int MostInFull = 6;
    private const int Alphabet = 26;

    /// <summary>Means that differ by less than this share differ by rounding error.</summary>
    private const double Noise = 1e-14;

    /// <summary>The inverse of <see cref="Letters.Name"/>, for each of the letters.</summary>
    public static int[] Indexes(string letters) =>
        [.. Regex.Matches(letters, "[a-z][0-9]{0,6}").Cast<Match>().Select(name => Index(name.Value))];

    /// <summary>Each group's letters as they are or, if any group has many, with a–d for abcd.</summary>
    public static string[] Compact(IReadOnlyList<LetterGroup> groups)
    {
        bool asRanges = HasMany(groups);
        return [.. groups.Select(group => asRanges ? Ranges(Indexes(group.Letters)) : group.Letters)];
    }

    /// <summary>How to read the result of <see cref="Compact"/>.</summary>
    public static string Explanation(IReadOnlyList<LetterGroup> groups) =>
        HasMany(groups) ? $"{Meaning} {RangeMeaning}" : Meaning;

    /// <summary>
    /// A step that shows three digits of the range of the means, and parts neighbours whose letters differ.
    /// </summary>
    /// <param name="means">On the scale of the data, from the highest down.</param>
    public static double Step(double[] means, string[] letters)
    {
        double step = (means[0] - means[^1]) / 100;
        for (int rank = 1; rank < means.Length; rank++)
        {
            double gap = means[rank - 1] - means[rank];
            if (gap > Noise * Math.Abs(means[rank]) && letters[rank - 1] != letters[rank])
            {
                step = Math.Min(step, gap / 2);
            }
        }

        return step;
    }

    public static bool ShareOne(LetterGroup first, LetterGroup second) =>
        Indexes(first.Letters).Intersect(Indexes(second.Letters)).Any();

    public static bool HasMany(IReadOnlyList<LetterGroup> groups) =>
        groups.Any(group => group.Letters.Count(char.IsLetter) > MostInFull);

    private static int Index(string name)
    {
        int round = name.Length == 1 ? 0 : int.Parse("0" + name.Substring(1), CultureInfo.InvariantCulture);
        return name[0] - 'a' + Alphabet * round;
    }

    /// <summary>Within a run of letters, the index less the position stays the same.</summary>
    private static string Ranges(int[] indexes)
    {
        IEnumerable<string[]> runs = indexes
            .Select((index, position) => (Index: index, Run: index - position))
            .GroupBy(letter => letter.Run, letter => Letters.Name(letter.Index))
            .Select(run => run.ToArray());
        return string.Join(" ", runs.Select(run => run.Length < 3 ? string.Concat(run) : $"{run[0]}–{run[^1]}"));
    }
}
