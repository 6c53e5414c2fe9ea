using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Plots;

/// <summary>The words of an <see cref="IntervalPlot"/>. A panel's rows are all of the kind of its first.</summary>
internal static class IntervalCaptions
{
    public static string Subject(IntervalRow row) => row.Estimand switch
    {
        Estimand.Difference => row.IsLogRatio ? "ratios between groups" : "differences between groups",
        Estimand.DifferenceFromBest => "each group against the best of the others",
        Estimand.Contrast => "contrasts",
        Estimand.VarianceRatio => "ratios of variances",
        Estimand.Variance => "estimated variances",
        _ => $"estimated {Captions.OriginalNoun(row.Family)}s",
    };

    public static string AxisTitle(IntervalRow row)
    {
        PairFamily family = row.Family;
        if (row.IsLogRatio)
        {
            return Captions.Of("Ratio of geometric means", "of", family.Analysis) + " (logarithmic scale)";
        }

        string difference = family.Quantity == Quantity.Mean
            ? "Difference"
            : $"Difference of {Captions.Noun(family.Quantity)}s";
        string transformed = family.Transform == Transform.None ? "" : $" on the {Captions.Scale(family.Transform)}";
        return row.Estimand switch
        {
            Estimand.Contrast => Captions.OnScale(Captions.Of("Contrast", "in", family.Analysis), family.Transform),
            Estimand.VarianceRatio => $"Ratio of variances{transformed} (logarithmic scale)",
            Estimand.Variance => $"Variance{transformed} (logarithmic scale)",
            Estimand.Mean => Captions.Of(Captions.Capitalised(Captions.OriginalNoun(family)), "of", family.Analysis),
            _ => Captions.OnScale(Captions.Of(difference, "in", family.Analysis), Captions.ScaleOf(family)),
        };
    }

    /// <summary>How to read the marks of a panel.</summary>
    public static IEnumerable<string> Key(List<IntervalRow> marks, int methodCount)
    {
        bool hasVerdicts = marks.Exists(mark => mark.IsMarked is not null);
        if (marks[0].Estimand == Estimand.DifferenceFromBest)
        {
            yield return "A group with a filled marker could be the best; one with an open marker is ruled out. "
                + "The intervals hold together, and each is made to reach the dashed line.";
        }
        else if (hasVerdicts)
        {
            yield return "Filled markers are significant; open ones are not.";
        }
        else
        {
            yield return "Each interval holds for its own row, not for all rows together.";
        }

        if (marks.Exists(mark => mark.Equivalence is not null))
        {
            yield return "The dotted lines mark the tolerance.";
            yield return "A row is equivalent if its finite limits lie between them.";
        }

        if (methodCount > 1)
        {
            yield return "Each row has the methods in the order of the key.";
        }

        if (hasVerdicts && marks.Exists(mark => mark.IsMarked is null))
        {
            yield return "A tick is a posterior mean, without a verdict, and its interval holds for that pair alone.";
        }

        if (marks.Exists(mark => mark.Lower is null))
        {
            yield return "A marker without a bar is of a method that gives no interval.";
        }

        if (marks.Exists(mark => double.IsInfinity((mark.Upper - mark.Lower) ?? 0)))
        {
            yield return "An arrow marks a side without a limit.";
        }
    }

    public static string Omission(IntervalRow row, int shown, int total) => row.Estimand switch
    {
        Estimand.DifferenceFromBest => Plot.Omission("best", shown, total, "groups"),
        _ when row.IsLogRatio || row.Estimand == Estimand.VarianceRatio =>
            Plot.Omission("most unequal", shown, total, "ratios"),
        _ => Plot.Omission("largest", shown, total, $"{row.Estimand}s".ToLowerInvariant()),
    };
}
