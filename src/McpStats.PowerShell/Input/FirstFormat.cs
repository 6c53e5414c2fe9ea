using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Upgrades rows that version 1.0.0 saved. They lack Quantity, Alternative and Control, and said those things only in
/// the text of their Method. This is the one place that reads that text, and the words below are fixed for good.
/// </summary>
internal static class FirstFormat
{
    public static Quantity QuantityOf(ResultProperties row)
    {
        if (Says(row, "Equal variances"))
        {
            return Quantity.Variance;
        }

        return Says(row, "mean ranks") ? Quantity.MeanRank : Quantity.Mean;
    }

    public static Alternative AlternativeOf(ResultProperties row)
    {
        if (!Says(row, "one-sided"))
        {
            return Alternative.TwoSided;
        }

        // Duncan's rule named its side, and Dunnett's intervals show theirs by the limit that is infinite.
        bool isLess = Says(row, "one-sided, Less") || row.OptionalNumber("Lower") is double.NegativeInfinity;
        return isLess ? Alternative.Less : Alternative.Greater;
    }

    public static string? ControlOf(ResultProperties row) => Says(row, "Dunnett") ? row.OptionalText("Versus") : null;

    private static bool Says(ResultProperties row, string words) =>
        row.OptionalText("Method")?.Contains(words, StringComparison.Ordinal) == true;
}
