using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;

namespace McpStats.Reports.Plots;

/// <summary>The words that the plots of means share.</summary>
internal static class MeanCaptions
{
    public static string AxisTitle(PairFamily family) =>
        Captions.Of(Captions.Capitalised(Captions.OriginalNoun(family)), "of", family.Analysis);

    /// <summary>What the error bars are, or why there are none.</summary>
    public static string Bars(IReadOnlyList<MarkedMean> means)
    {
        if (means.All(mean => mean.Bar is null))
        {
            return "There are no error bars, as these results carry no standard errors of the means.";
        }

        Transform scale = Captions.ScaleOf(means[0].Family);
        string transformed = scale == Transform.None ? "" : $" on the {Captions.Scale(scale)}, transformed back";
        return means.Any(mean => mean.ErrorIsFromDifferences)
            ? $"Bars are ± one standard error for comparisons{transformed}, worked out from those of the differences."
            : $"Bars are ± one standard error of the {Captions.Noun(means[0].Family.Quantity)}{transformed}.";
    }

    /// <summary>Explains the bars that are too short to be seen, if there are any.</summary>
    /// <param name="pixel">Gives the place of a value along its axis.</param>
    public static string? HiddenBars(IEnumerable<MarkedMean> means, Func<double, double> pixel)
    {
        double markerWidth = 2 * Theme.Main.MarkerSize + Pen.MarkerStroke;
        bool IsHidden(MarkedMean mean) =>
            mean.Bar is var (lower, upper) && Math.Abs(pixel(upper) - pixel(lower)) <= markerWidth;

        return means.Any(IsHidden) ? "Where no bar shows, it is shorter than its marker." : null;
    }

    /// <summary>The size of the standard errors, for a plot that has no room for their bars.</summary>
    public static string? StandardErrors(IReadOnlyList<MarkedMean> means)
    {
        Extent errors = means.Aggregate(Extent.None, (extent, mean) => extent.With(mean.StandardError));
        if (errors.IsEmpty)
        {
            return null;
        }

        string least = Numerals.Significant(errors.Least, 2);
        string greatest = Numerals.Significant(errors.Greatest, 2);
        string size = least == greatest ? least : $"{least} to {greatest}";
        PairFamily family = means[0].Family;
        string kind = means.Any(mean => mean.ErrorIsFromDifferences)
            ? "for comparisons"
            : $"of a {Captions.Noun(family.Quantity)}";
        return $"The standard error {kind} is {Captions.OnScale(size, Captions.ScaleOf(family))}.";
    }

    /// <summary>What the letters or marks mean.</summary>
    public static string Marks(IReadOnlyList<MarkedMean> means)
    {
        PairFamily family = means[0].Family;
        if (family.Control is not null)
        {
            return $"Groups marked {MarkedMean.ControlMark} {MarkedMean.ControlMarkMeaning(family)}.";
        }

        bool hasRanges = means.Any(mean => mean.Mark.Contains('–'));
        return hasRanges ? $"{LetterNames.Meaning} {LetterNames.RangeMeaning}" : LetterNames.Meaning;
    }
}
