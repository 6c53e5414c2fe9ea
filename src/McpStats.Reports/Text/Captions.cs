using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Reports.Text;

/// <summary>Phrases that tables, plots, diagrams and reports share.</summary>
internal static class Captions
{
    /// <summary>"Tukey, 95%". A decision rule has a loss ratio where other methods have a level.</summary>
    public static string Method(PairFamily family)
    {
        string? level = family.ConfidenceLevel is { } confidence ? Wording.Percent(confidence) : null;
        string? lossRatio = family.LossRatio is { } ratio ? $"loss ratio {Wording.Number(ratio)}" : null;
        return Join(", ", family.Method, lossRatio, level);
    }

    public static string Noun(Quantity quantity) => quantity switch
    {
        Quantity.MeanRank => "mean rank",
        Quantity.Proportion => "proportion",
        Quantity.Variance => "variance",
        _ => "mean",
    };

    /// <summary>What a family's means are once they are transformed back.</summary>
    public static string OriginalNoun(PairFamily family) => (family.Quantity, family.Transform) switch
    {
        (not Quantity.Mean, _) or (_, Transform.None) => Noun(family.Quantity),
        (_, Transform.Log) => "geometric mean",
        _ => "back-transformed mean",
    };

    /// <summary>The transformation that takes a family's values back to the data. Ranks have none.</summary>
    public static Transform ScaleOf(PairFamily family) =>
        family.Quantity == Quantity.Mean ? family.Transform : Transform.None;

    /// <summary>"log scale"; empty for that of the data.</summary>
    public static string Scale(Transform transform) => transform switch
    {
        Transform.None => "",
        Transform.Log => "log scale",
        Transform.LogPlusOne => "log(y + 1) scale",
        Transform.Sqrt => "square-root scale",
        Transform.Arcsine => "arcsine scale",
        _ => "logit scale",
    };

    /// <summary>Completes "The values were analysed as".</summary>
    public static string Formula(Transform transform) => transform switch
    {
        Transform.Log => "natural logarithms",
        Transform.LogPlusOne => "natural logarithms of y + 1",
        Transform.Sqrt => "square roots",
        Transform.Arcsine => "arcsine square roots of y / 100, in radians",
        Transform.Logit => "logits of y / 100",
        _ => "measured",
    };

    /// <summary>"Difference in Yield (log scale)", or the title alone on the scale of the data.</summary>
    public static string OnScale(string title, Transform transform) =>
        transform == Transform.None ? title : $"{title} ({Scale(transform)})";

    /// <summary>"Nitrogen = 60" for a level of a factor, or the stratum as it is.</summary>
    public static string? Stratum(string? within, string? by) =>
        within is null || by is null ? by : $"{within} = {by}";

    /// <summary>"Yield (Nitrogen = 60)"; empty where the analysis has no name.</summary>
    public static string Analysis(PairFamily family) =>
        (family.Analysis with { By = Stratum(family.Within, family.Analysis.By) }).ToString();

    /// <summary>"Yield: group means", or "Group means" where the analysis has no name.</summary>
    public static string Heading(AnalysisName analysis, string subject) => Heading(analysis.ToString(), subject);

    public static string Heading(PairFamily family, string subject) => Heading(Analysis(family), subject);

    /// <summary>"Difference in Yield", or "Difference" where the response has no name.</summary>
    public static string Of(string quantity, string preposition, AnalysisName analysis) =>
        analysis.Response is null ? quantity : Join(" ", quantity, preposition, analysis.Response);

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text.Substring(1);

    public static string? Sentence(string? phrase) => string.IsNullOrEmpty(phrase) ? null : phrase + ".";

    /// <summary>"a, b and c".</summary>
    public static string List(IReadOnlyList<string> items) =>
        Join(" and ", string.Join(", ", items.Take(items.Count - 1)), items[items.Count - 1]);

    /// <summary>A left-to-right mark before each sign keeps Hebrew and Arabic labels in their places.</summary>
    public static string Clustering(string text) =>
        Markup.InPlace(text) == text ? text : text.Replace(" = ", "\u200E = ").Replace(" | ", "\u200E | ");

    /// <summary>Leaves out the parts that are empty.</summary>
    public static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    private static string Heading(string name, string subject) =>
        name.Length > 0 ? $"{Markup.InPlace(name)}: {subject}" : Capitalised(subject);
}
