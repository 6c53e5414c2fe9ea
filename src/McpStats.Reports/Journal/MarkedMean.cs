using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>A group as tables and plots show it: with its letters or, against a control, with a mark or none.</summary>
/// <param name="Mean">On the scale of the analysis.</param>
internal sealed record MarkedMean(PairFamily Family, string Group, double Mean, string Mark)
{
    public const string ControlMark = "*";

    public double? StandardError { get; init; }

    /// <summary>
    /// Whether the standard error was worked out from those of the differences, for want of the mean's own.
    /// </summary>
    public bool ErrorIsFromDifferences { get; init; }

    /// <summary>The mean on the scale of the data.</summary>
    public double Shown => Captions.ScaleOf(Family).Undo(Mean);

    /// <summary>One standard error to either side, on the scale of the data.</summary>
    public (double Lower, double Upper)? Bar
    {
        get
        {
            if (StandardError is not (>= 0 and < double.PositiveInfinity and double error))
            {
                return null;
            }

            Transform scale = Captions.ScaleOf(Family);
            return Family.Quantity == Quantity.Proportion
                ? (Math.Max(0, Mean - error), Math.Min(1, Mean + error))
                : (scale.Undo(Mean - error), scale.Undo(Mean + error));
        }
    }

    /// <summary>Letter groups of any families, with long runs of letters as ranges.</summary>
    public static IEnumerable<MarkedMean> Of(IEnumerable<LetterGroup> groups) =>
        groups.GroupBy(PairFamily.Of).SelectMany(family => family.Zip(
            LetterNames.Compact([.. family]),
            (group, mark) =>
                new MarkedMean(family.Key, group.Group, group.Mean, mark) { StandardError = group.StandardError }));

    /// <summary>Completes "Means marked *".</summary>
    public static string ControlMarkMeaning(PairFamily family)
    {
        string relation = family.Alternative switch
        {
            Alternative.Greater => "are significantly higher than",
            Alternative.Less => "are significantly lower than",
            _ => "differ significantly from",
        };
        return $"{relation} the control, {Markup.InPlace(family.Control!)}";
    }
}
