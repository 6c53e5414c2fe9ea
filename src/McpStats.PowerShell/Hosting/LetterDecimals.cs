using System.Management.Automation;
using System.Runtime.CompilerServices;
using McpStats.Comparisons;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// The decimals of the means in a table of letters. A view sees one row, so each row's family is kept here.
/// </summary>
internal static class LetterDecimals
{
    /// <summary>
    /// Means that agree in this many digits differ by rounding error, and no more digits would be honest.
    /// </summary>
    private const int MostDigits = 15;

    private static readonly ConditionalWeakTable<LetterGroup, Family> Families = new();

    /// <param name="groups">Those of one analysis, highest mean first.</param>
    public static void Remember(IReadOnlyList<LetterGroup> groups)
    {
        Family family = new(groups);
        foreach (LetterGroup group in groups)
        {
            Families.Add(group, family);
        }
    }

    /// <summary>
    /// Null for a row that Get-LetterGroup did not make in this process. Negative for tens, hundreds and so on.
    /// </summary>
    public static int? Of(LetterGroup group, string property) =>
        Families.TryGetValue(group, out Family? family) ? family.Decimals(property) : null;

    private static int Exponent(double size) => size > 0 ? (int)Math.Floor(Math.Log10(size)) : 0;

    private sealed class Family(IReadOnlyList<LetterGroup> groups)
    {
        private readonly Dictionary<string, int> known = [];

        public int Decimals(string property)
        {
            lock (known)
            {
                if (!known.TryGetValue(property, out int decimals))
                {
                    decimals = Choose(property);
                    known[property] = decimals;
                }

                return decimals;
            }
        }

        /// <summary>
        /// Five digits of the range, or of the largest mean if that is less, and more where letters need them.
        /// </summary>
        private int Choose(string property)
        {
            double[] means = [.. groups.Select(group => new ResultProperties(new PSObject(group)).Number(property))];
            double largest = means.Max(Math.Abs);
            double range = means.Max() - means.Min();
            int decimals = 4 - Exponent(range > 0 ? Math.Min(range, largest) : largest);
            for (int rank = 1; rank < means.Length; rank++)
            {
                // Two numbers that are more than one unit of the last place apart cannot round alike.
                double gap = Math.Abs(means[rank - 1] - means[rank]);
                if (gap > 0 && groups[rank - 1].Letters != groups[rank].Letters)
                {
                    decimals = Math.Max(decimals, -Exponent(gap / 2));
                }
            }

            return Math.Min(decimals, MostDigits - 1 - Exponent(largest));
        }
    }
}
