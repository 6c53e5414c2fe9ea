using McpStats.Assumptions;
using McpStats.Clusterings;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>A paragraph to paste into a paper. It names only what was done.</summary>
internal sealed class MethodsSection(IReadOnlyList<Study> studies, ReportOptions options)
{
    private static readonly (AssumptionTest Test, string Text, string Reference)[] Checks =
    [
        (
            AssumptionTest.BrownForsythe,
            "equal variances by the test of Brown and Forsythe (1974)",
            Literature.BrownForsythe
        ),
        (AssumptionTest.Bartlett, "equal variances by the test of Bartlett (1937)", Literature.Bartlett),
        (AssumptionTest.ShapiroWilk, "normal errors by the test of Shapiro and Wilk (1965)", Literature.ShapiroWilk),
    ];

    private readonly List<string> sentences = [];
    private readonly List<string> references = [];

    public void Write(Html html)
    {
        sentences.Add(ModelText.Model(studies[0].Experiment));
        sentences.Add(
            $"The pairs of means were compared, at the level of {Wording.Percent(options.ConfidenceLevel)}, "
            + $"by {options.Procedure.Description.Summary}.");
        references.AddRange(options.Procedure.Description.Literature);
        if (studies[0].VarianceComponents.Length > 0)
        {
            references.Add(Literature.KenwardRoger);
        }

        AddChecks();
        AddEqualities(
            "Probabilities of equal means were averaged over all clusterings of the groups, with weights from BIC",
            studies.SelectMany(study => study.EqualMeans),
            Equalities.MeansModel);
        AddEqualities(
            "Probabilities of equal variances come from Kim's model",
            studies.Select(study => study.EqualVariances),
            Equalities.VariancesModel);
        string version = typeof(Study).Assembly.GetName().Version!.ToString(3);
        string seed = Numerals.ToStep(options.Seed, 1);
        sentences.Add($"The program was McpStats {version}, with the seed {seed} for any random draws.");

        html.Heading(2, "Methods");
        html.Paragraph([.. sentences]);
        html.List(references.Distinct().OrderBy(reference => reference, StringComparer.Ordinal), "references");
    }

    private void AddChecks()
    {
        IEnumerable<AssumptionCheck> all = studies.SelectMany(study => study.Checks);
        HashSet<string> done = [.. all.Where(check => check.PValue is not null).Select(check => check.Test)];
        var checks = Array.FindAll(Checks, check => done.Contains(check.Test.ToString()));
        if (checks.Length > 0)
        {
            sentences.Add($"The data were checked for {Captions.List([.. checks.Select(check => check.Text)])}.");
            references.AddRange(checks.Select(check => check.Reference));
        }
    }

    private void AddEqualities(string method, IEnumerable<Equalities> all, ClusteringProcedure model)
    {
        IEnumerable<Equalities> present = all.Where(equalities => equalities.Absence is null);
        bool[] areExact = [.. present.Select(equalities => equalities.IsExact).Distinct()];
        if (areExact.Length == 0)
        {
            return;
        }

        string engine = areExact switch
        {
            [true] => "computed exactly",
            [false] => "estimated by Gibbs sampling",
            _ => "computed exactly or, for many groups, by Gibbs sampling",
        };
        sentences.Add(
            $"{method}, under a Dirichlet process prior with even odds that all are equal. They were {engine}.");
        references.AddRange(model.Description.Literature);
    }
}
