using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>Chooses the place of the last digit of a column of means, as a power of ten.</summary>
internal static class Rounding
{
    /// <summary>Means that differ by less than this share differ by rounding error.</summary>
    private const double Noise = 1e-14;

    /// <summary>
    /// The second digit of the least standard error of a difference, so that rounding moves a mean by at most a
    /// twentieth of that error. It goes further where two groups that differ would show as one number.
    /// </summary>
    /// <param name="scale">The transformation that is undone for the column.</param>
    public static double Step(IEnumerable<FamilyDigest> families, Transform scale)
    {
        double step = families.Min(family => Step(family, scale));
        return Math.Pow(10, Math.Floor(Math.Log10(step) + 1e-9));
    }

    /// <summary>
    /// Two groups that differ significantly and yet show as one number at this step, if there are any.
    /// </summary>
    public static (string, string)? FindHiddenDifference(FamilyDigest family, Transform scale, double step)
    {
        Dictionary<string, int[]> letters = family.Letters.ToDictionary(
            group => group.Group, group => LetterNames.Indexes(group.Letters));
        foreach (IGrouping<string, MarkedMean> alike in family.Groups.GroupBy(Shown))
        {
            MarkedMean[] groups = [.. alike];
            for (int later = 1; later < groups.Length; later++)
            {
                MarkedMean? other = groups.Take(later).FirstOrDefault(earlier => Differ(earlier, groups[later]));
                if (other is not null)
                {
                    return (other.Group, groups[later].Group);
                }
            }
        }

        return null;

        string Shown(MarkedMean group) => Numerals.Mean(scale.Undo(group.Mean), step, scale);

        bool Differ(MarkedMean earlier, MarkedMean later)
        {
            double first = scale.Undo(earlier.Mean);
            if (Math.Abs(first - scale.Undo(later.Mean)) <= Noise * Math.Abs(first))
            {
                return false;
            }

            return family.Family.Control is { } control
                ? earlier.Group == control && later.Mark.Length > 0
                : !letters[earlier.Group].Intersect(letters[later.Group]).Any();
        }
    }

    private static double Step(FamilyDigest family, Transform scale)
    {
        double[] means = [.. family.Groups.Select(group => group.Mean).OrderBy(mean => mean)];
        double error = family.StandardErrors.Least;

        // Transformed back, the error differs from group to group. That at the middle mean stands for all.
        double middle = means[means.Length / 2];
        if (scale != Transform.None)
        {
            error = scale.Undo(middle + error / 2) - scale.Undo(middle - error / 2);
        }

        double step = error / 10;
        if (step is not (> 0 and < double.PositiveInfinity))
        {
            double largest = means.Max(mean => Math.Abs(scale.Undo(mean)));
            step = largest > 0 ? largest / 1000 : 1;
        }

        // A double has no more digits than this to add.
        const int MostFurtherDigits = 16;
        for (int added = 0; added < MostFurtherDigits && FindHiddenDifference(family, scale, step) is not null; added++)
        {
            step /= 10;
        }

        return step;
    }
}
