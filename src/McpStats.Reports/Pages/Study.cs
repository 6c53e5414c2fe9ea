using McpStats.Assumptions;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Overviews;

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
        Anova = [.. new AnalysisOfVariance().Run(experiment, context)];
        Checks = [.. new AssumptionChecks { ConfidenceLevel = options.ConfidenceLevel }.Run(experiment, context)];

        PairTable table = options.Procedure.Compare(experiment, context);
        (Letters, SignificantCount) = Verdicts(table, context);
        IEnumerable<(int Group, int Versus)> shown = PairCount <= MaxPairsShown
            ? table.Pairs()
            : table.Pairs().OrderByDescending(pair => Gap(table.VerdictOf(pair.Group, pair.Versus))).Take(LargestOfMany);
        Pairs = [.. shown.Select(pair => table.Row(pair.Group, pair.Versus))];
        Step = Pairs.Select(pair => pair.StandardError).Where(error => error > 0).Append(Means.Difference(1, 0).StandardError).Min() / 100;

        EqualMeans = Attempt("means", new ModelAveraging(), options);
        EqualVariances = Attempt("variances", new DirichletGibbs { Exact = Means.GroupCount <= MostVariancesExactly }, options);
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

    private static double Gap(PairVerdict pair) => Math.Abs(pair.GroupMean - pair.VersusMean);

    private static (LetterGroup[] Letters, int SignificantCount) Verdicts(PairTable table, AnalysisContext context)
    {
        VerdictCollector collector = new();
        int significant = 0;
        foreach ((int group, int versus) in table.Pairs())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            PairVerdict pair = table.VerdictOf(group, versus);
            collector.Add(pair);
            significant += pair.Significant ? 1 : 0;
        }

        return (collector.Letters(table.Family, context.Cancellation), significant);
    }

    /// <summary>Both analyses raise the same kinds of warning, so each gets a context of its own, and its warnings say which it was.</summary>
    private Equalities Attempt(string subject, ClusteringProcedure model, ReportOptions options)
    {
        if (Means.GroupCount > MostGroupsForEquality)
        {
            return Equalities.Absent($"A report works these out for up to {MostGroupsForEquality} groups.");
        }

        AnalysisContext own = Context.ForPart();
        try
        {
            ClusteringResults results = (model with { ConfidenceLevel = options.ConfidenceLevel, Seed = options.Seed, Top = ClusteringsShown }).Solve(Experiment, own);
            Equalities equalities = new([.. results.Pairs()], Means.GroupCount <= MostGroupsForClusterings ? results.Clusterings() : [], IsExact: results.Diagnostics().Length == 0);
            foreach (AnalysisWarning warning in own.Warnings.Where(raised => Context.Warnings.All(known => known.Message != raised.Message)))
            {
                Context.Warn(subject + warning.Kind, $"Probabilities of equal {subject}: {warning.Message}");
            }

            return equalities;
        }
        catch (McpStatsException fault)
        {
            return Equalities.Absent(fault.InWordsOf(Context.Vocabulary));
        }
    }
}
