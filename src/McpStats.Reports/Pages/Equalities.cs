using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Plots;

namespace McpStats.Reports.Pages;

/// <summary>The probabilities that groups are equal or, in their place, the reason why there are none.</summary>
internal sealed record Equalities(
    EqualityRow[] Pairs, RankedClustering[] Clusterings, bool IsExact, string? Absence = null)
{
    /// <summary>The prior probability that all the groups are equal, for means and for variances alike.</summary>
    public const double EvenOdds = 0.5;

    /// <summary>
    /// Beyond these numbers of groups, the work would hold up a report, or its result would not fit a page.
    /// </summary>
    private const int MostGroups = 100;

    private const int MostGroupsForClusterings = 16;
    private const int MostVariancesExactly = 12;

    private const int ClusteringsShown = 5;

    public static ClusteringProcedure MeansModel => new ModelAveraging { AllEqualProbability = EvenOdds };

    public static ClusteringProcedure VariancesModel => new DirichletGibbs { AllEqualProbability = EvenOdds };

    public static Equalities OfMeans(Experiment family, ReportOptions options, AnalysisContext context) =>
        Attempt(MeansModel, Quantity.Mean, family, options, context);

    public static Equalities OfVariances(Experiment experiment, ReportOptions options, AnalysisContext context)
    {
        ClusteringProcedure model = VariancesModel with { Exact = experiment.Labels.Length <= MostVariancesExactly };
        return Attempt(model, Quantity.Variance, experiment, options, context);
    }

    private static Equalities Attempt(
        ClusteringProcedure model,
        Quantity quantity,
        Experiment experiment,
        ReportOptions options,
        AnalysisContext context)
    {
        int groupCount = experiment.Labels.Length;
        if (groupCount > MostGroups)
        {
            return new Equalities([], [], false, $"A report works these out for up to {MostGroups} groups.");
        }

        try
        {
            model =
                model with { ConfidenceLevel = options.ConfidenceLevel, Seed = options.Seed, Top = ClusteringsShown };
            ClusteringResults results = model.Solve(experiment, context);
            PairFamily family =
                new(experiment.Analysis, results.Method, options.ConfidenceLevel) { Quantity = quantity };
            return new Equalities(
                [.. results.Pairs().Select(pair => RowOf(family, pair))],
                groupCount <= MostGroupsForClusterings ? results.Clusterings() : [],
                IsExact: results.Diagnostics().Length == 0);
        }
        catch (McpStatsException fault)
        {
            return new Equalities([], [], false, fault.InWordsOf(context.Vocabulary));
        }
    }

    private static EqualityRow RowOf(PairFamily family, EqualityPair pair)
    {
        double lead = pair is VarianceEquality variances ? Math.Log(variances.Ratio) : ((MeanEquality)pair).Difference;
        return new EqualityRow(family, pair.Group, pair.Versus, pair.ProbabilityEqual, lead);
    }
}
