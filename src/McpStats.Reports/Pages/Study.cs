using McpStats.Assumptions;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Reports.Pages;

/// <summary>The probabilities that groups are equal or, in their place, the reason why there are none.</summary>
internal sealed record Equalities(EqualityPair[] Pairs, RankedClustering[] Clusterings, bool IsExact, string? Absence = null)
{
    public static Equalities Absent(string reason) => new([], [], false, reason);
}

/// <summary>All that a report says of one analysis, worked out before any of it is written.</summary>
internal sealed class Study
{
    private const int MaxGroups = 2000, MaxPairsShown = 45, LargestOfMany = 30;
    private const int MostGroupsForEquality = 100, MostGroupsForClusterings = 16, MostVariancesExactly = 12, ClusteringsShown = 5;

    public Study(Experiment experiment, ReportOptions options, AnalysisContext context)
    {
        if (experiment.Labels.Length > MaxGroups)
        {
            throw new McpStatsException(
                "TooManyGroups", $"A report takes up to {Wording.Count(MaxGroups)} groups, and there are {Wording.Count(experiment.Labels.Length)}. Use Get-TukeyInterval and Export-Csv.");
        }

        (Experiment, Context) = (experiment, context);
        Means = experiment.Means(context);
        Anova = experiment.Anova(context);
        Checks = AssumptionChecks.Run(experiment, options.ConfidenceLevel, context);

        PairTable table = options.Procedure.Compare(experiment, options, context);
        (Letters, SignificantCount) = Verdicts(table, context);
        IEnumerable<(int Group, int Versus)> shown = PairCount <= MaxPairsShown
            ? table.Pairs()
            : table.Pairs().OrderByDescending(pair => Math.Abs(table.Estimates[pair.Group] - table.Estimates[pair.Versus])).Take(LargestOfMany);
        Pairs = [.. shown.Select(pair => new Pair(table.Compare(pair.Group, pair.Versus, withPValue: true)))];
        Step = Pairs.Select(pair => pair.StandardError).Where(error => error > 0).Append(Means.StandardError(1, 0)).Min() / 100;

        ClusteringOptions clustering = new() { ConfidenceLevel = options.ConfidenceLevel, Seed = options.Seed, Top = ClusteringsShown };
        EqualMeans = Attempt("means", own => new ModelAveraging(clustering).Analyse(Means, own));
        EqualVariances = Attempt("variances", own => new DirichletGibbs(clustering with { Exact = Means.GroupCount <= MostVariancesExactly }).Analyse(experiment, own));
    }

    public Experiment Experiment { get; }

    public AnalysisContext Context { get; }

    public GroupMeans Means { get; }

    public AnovaRow[] Anova { get; }

    public AssumptionCheck[] Checks { get; }

    /// <summary>Highest mean first.</summary>
    public LetterGroup[] Letters { get; }

    public int PairCount => Means.GroupCount * (Means.GroupCount - 1) / 2;

    public int SignificantCount { get; }

    /// <summary>All of them or, of many, those with the largest differences.</summary>
    public Pair[] Pairs { get; }

    public Equalities EqualMeans { get; }

    public Equalities EqualVariances { get; }

    /// <summary>The place of the last digit worth showing of a mean or a difference.</summary>
    public double Step { get; }

    private static (LetterGroup[] Letters, int SignificantCount) Verdicts(PairTable table, AnalysisContext context)
    {
        VerdictCollector collector = new();
        int significant = 0;
        foreach ((int group, int versus) in table.Pairs())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Pair pair = new(table.Compare(group, versus, withPValue: false));
            collector.Add(PairVerdict.Of(pair));
            significant += pair.Significant ? 1 : 0;
        }

        return (collector.Graphs[0].Letters(context.Cancellation), significant);
    }

    /// <summary>Both analyses raise the same kinds of warning, so each gets a context of its own, and its warnings say which it was.</summary>
    private Equalities Attempt(string subject, Func<AnalysisContext, ClusteringResults> analyse)
    {
        if (Means.GroupCount > MostGroupsForEquality)
        {
            return Equalities.Absent($"A report works these out for up to {MostGroupsForEquality} groups.");
        }

        AnalysisContext own = new(Context.Cancellation);
        try
        {
            ClusteringResults results = analyse(own);
            Equalities equalities = new([.. results.Pairs()], Means.GroupCount <= MostGroupsForClusterings ? results.Clusterings() : [], IsExact: results.Diagnostics().Length == 0);
            foreach (AnalysisWarning warning in own.Warnings.Except(Context.Warnings))
            {
                Context.Warn(subject + warning.Kind, $"Probabilities of equal {subject}: {warning.Message}");
            }

            return equalities;
        }
        catch (McpStatsException fault)
        {
            return Equalities.Absent(fault.Message);
        }
    }
}
