using McpStats.Assumptions;
using McpStats.Clusterings;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>A paragraph to paste into a paper. It names only what was done.</summary>
internal static class MethodsSection
{
    public static void Write(Html html, IReadOnlyList<Study> studies, ReportOptions options)
    {
        List<(string Text, string Reference)> checks =
        [
            .. Check(AssumptionTest.BrownForsythe, "equal variances by the test of Brown and Forsythe (1974)", Literature.BrownForsythe),
            .. Check(AssumptionTest.Bartlett, "equal variances by the test of Bartlett (1937)", Literature.Bartlett),
            .. Check(AssumptionTest.ShapiroWilk, "normal errors by the test of Shapiro and Wilk (1965)", Literature.ShapiroWilk),
        ];
        string? means = Engine(study => study.EqualMeans), variances = Engine(study => study.EqualVariances);
        html.Heading(2, "Methods");
        html.Paragraph(Captions.Join(
            " ",
            studies[0].Experiment.IsOneWay
                ? "The groups were compared by one-way analysis of variance."
                : "The groups were compared in a linear model with the terms of the analysis of variance, all fixed, and their means were adjusted by least squares.",
            studies[0].Experiment.SuppliedError is { } error ? $"The error mean square was given as {Wording.Number(error.MeanSquare)} on {Numerals.DegreesOfFreedom(error.DegreesOfFreedom)} df." : null,
            $"The pairs of means were compared, at the level of {Wording.Percent(options.ConfidenceLevel)}, by {options.Procedure.Description.Summary}.",
            checks.Count == 0 ? null : $"The data were checked for {Captions.List(checks.ConvertAll(check => check.Text))}.",
            means is null ? null : $"Probabilities of equal means were averaged over all clusterings of the groups, with a uniform prior and weights from BIC (Neath and Cavanaugh), {means}.",
            variances is null ? null : $"Probabilities of equal variances come from Kim's model, with a Dirichlet process prior that makes all equal as likely as all distinct, {variances}.",
            $"The program was McpStats {typeof(Study).Assembly.GetName().Version!.ToString(3)}, with the seed {Numerals.ToStep(options.Seed, 1)} for any random draws."));
        string?[] references =
        [
            .. options.Procedure.Description.Literature,
            .. checks.Select(check => check.Reference),
            .. means is null ? [] : new ModelAveraging().Description.Literature,
            .. variances is null ? [] : new DirichletGibbs().Description.Literature,
        ];
        html.List(references.OfType<string>().Distinct().OrderBy(reference => reference, StringComparer.Ordinal), "references");
        html.Heading(2, "To reproduce this page");
        html.Paragraph(options.CommandNote);
        html.Code(options.Command);

        (string, string)[] Check(AssumptionTest test, string text, string reference) =>
            studies.SelectMany(study => study.Checks).Any(check => check.Test == test.ToString() && check.PValue is not null) ? [(text, reference)] : [];

        string? Engine(Func<Study, Equalities> part) =>
            studies.Select(part).Where(equalities => equalities.Absence is null).Select(equalities => equalities.IsExact).Distinct().ToArray() switch
            {
                [] => null,
                [true] => "and were computed exactly",
                [false] => "and were estimated by Gibbs sampling",
                _ => "and were computed exactly or, for many groups, by Gibbs sampling",
            };
    }
}
