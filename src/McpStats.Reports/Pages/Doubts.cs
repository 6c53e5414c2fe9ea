using McpStats.Assumptions;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>The reasons not to take the results of an analysis at face value.</summary>
internal static class Doubts
{
    /// <summary>Those about the design come first, as they can undo everything else.</summary>
    public static List<string> Of(Study study, ReportOptions options)
    {
        string?[] doubts = [.. study.Doubts, Variances(study, options), Normality(study)];
        return [.. doubts.OfType<string>()];
    }

    /// <summary>What could not be checked. It is no evidence against the results, but nor is it any for them.</summary>
    public static string? Unchecked(Study study)
    {
        ILookup<bool, AssumptionCheck> tested =
            study.Checks.Where(check => check.PValue is not null).ToLookup(IsOfNormality);
        return (tested[false].Any(), tested[true].Any()) switch
        {
            (false, false) => "Neither equal variances nor normal errors could be checked.",
            (false, true) => "Equal variances could not be checked.",
            (true, false) => "Normal errors could not be checked.",
            _ => null,
        };
    }

    public static string NameOf(AssumptionCheck check) => check.Test switch
    {
        nameof(AssumptionTest.BrownForsythe) => "Brown-Forsythe",
        nameof(AssumptionTest.ShapiroWilk) => "Shapiro-Wilk",
        _ => check.Test,
    };

    private static bool IsOfNormality(AssumptionCheck check) => check.Test == nameof(AssumptionTest.ShapiroWilk);

    private static string Evidence(AssumptionCheck check) =>
        $"{NameOf(check)}, {Numerals.PValueStatement(check.PValue!.Value)}";

    private static string? Variances(Study study, ReportOptions options)
    {
        if (Array.Find(study.Checks, check => check.Significant == true && !IsOfNormality(check)) is not { } failed)
        {
            return null;
        }

        string doubt = $"The groups may not have equal variances ({Evidence(failed)}).";
        return options.Procedure.Description.PoolsVariances
            ? $"{doubt} These limits assume that they do. {failed.Advice}"
            : $"{doubt} The limits allow for that, but the F test does not.";
    }

    private static string? Normality(Study study) =>
        Array.Find(study.Checks, check => check.Significant == true && IsOfNormality(check)) is { } failed
            ? $"These limits assume normal errors ({Evidence(failed)}). {failed.Advice}"
            : null;
}
