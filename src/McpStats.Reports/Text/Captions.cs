using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Reports.Text;

/// <summary>Phrases that plots, diagrams and reports share.</summary>
internal static class Captions
{
    /// <summary>"Tukey, 95%".</summary>
    public static string Method(PairFamily family) => Join(
        ", ",
        family.Method,
        family.LossRatio is { } ratio ? $"loss ratio {Wording.Number(ratio)}" : null,
        family.ConfidenceLevel is { } level ? Wording.Percent(level) : null);

    /// <summary>Dunn's test gives mean ranks where other methods give means.</summary>
    public static bool IsOfRanks(PairFamily family) => family.Quantity == Quantity.MeanRank;

    public static PairFamily Family(LetterGroup group) => PairFamily.Of(group);

    /// <summary>"Yield: group means", or "Group means" where the analysis has no name.</summary>
    public static string Heading(AnalysisName analysis, string subject) =>
        analysis.ToString() is { Length: > 0 } name ? $"{Markup.InPlace(name)}: {subject}" : char.ToUpperInvariant(subject[0]) + subject.Substring(1);

    /// <summary>"Difference in Yield", or "Difference" where the response has no name.</summary>
    public static string Of(string quantity, string preposition, AnalysisName analysis) =>
        analysis.Response is null ? quantity : Join(" ", quantity, preposition, analysis.Response);

    public static string? Sentence(string? phrase) => string.IsNullOrEmpty(phrase) ? null : phrase + ".";

    /// <summary>"a, b and c".</summary>
    public static string List(IReadOnlyList<string> items) => Join(" and ", string.Join(", ", items.Take(items.Count - 1)), items[items.Count - 1]);

    /// <summary>A left-to-right mark before each sign keeps Hebrew and Arabic labels in their places.</summary>
    public static string Clustering(string text) => Markup.InPlace(text) == text ? text : text.Replace(" = ", "\u200E = ").Replace(" | ", "\u200E | ");

    /// <summary>Leaves out the parts that are empty.</summary>
    public static string Join(string separator, params string?[] parts) => string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
