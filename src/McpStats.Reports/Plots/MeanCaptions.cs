using McpStats.Comparisons;
using McpStats.Experiments;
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
