using McpStats.Assumptions;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.Reports.Text;

namespace McpStats.Reports.Pages;

/// <summary>All that a report says of one analysis, worked out before any of it is written.</summary>
internal sealed class Study
{
    /// <summary>
    /// Of more levels than this, the rest appear only in the table of means and the interaction plot.
    /// </summary>
    public const int MostLevelsInDetail = 12;

    private const int MaxGroups = 2000;

    private readonly List<string> warnings = [];

    public Study(Experiment experiment, ReportOptions options, AnalysisContext context)
    {
        if (experiment.Labels.Length > MaxGroups)
        {
            throw new McpStatsException(
                "TooManyGroups",
                $"A report takes up to {Wording.Count(MaxGroups)} groups, and there are "
                + $"{Wording.Count(experiment.Labels.Length)}.",
                $"Use {Mention.Procedure("TukeyIntervals")}, and save its pairs.")
            {
                Target = experiment.GroupName,
            };
        }

        Experiment = experiment;
        List<Experiment> families = LevelOrder.Sort(experiment.Families(context), family => family.Analysis.By);
        Anova = [.. new AnalysisOfVariance().Run(experiment, context)];
        Checks = [.. new AssumptionChecks { ConfidenceLevel = options.ConfidenceLevel }.Run(experiment, context)];
        bool isMixed = experiment.Observations?.RandomTerms.Count > 0;
        VarianceComponents = isMixed ? [.. new VarianceComponents().Run(experiment, context)] : [];
        Residuals = experiment.Observations is null ? null : experiment.Residuals(context);
        warnings.AddRange(context.Warnings.Select(warning => warning.Message));

        Comparisons =
            [.. families.Select(family => Part(LevelOf(family), part => new Comparison(family, options, part)))];
        Doubts = [.. warnings];

        EqualMeans = [.. families.Take(MostLevelsInDetail).Select(family => Part(
            Captions.Join(", ", "Probabilities of equal means", LevelOf(family)),
            part => Equalities.OfMeans(family, options, part)))];
        EqualVariances =
            Part("Probabilities of equal variances", part => Equalities.OfVariances(experiment, options, part));

        // Parts raise the same kinds of warning, so each has a context of its own, and its new warnings name it.
        T Part<T>(string? name, Func<AnalysisContext, T> work)
        {
            AnalysisContext part = context.ForPart();
            T result = work(part);
            IEnumerable<string> raised = part.Warnings.Select(warning => warning.Message).Except(warnings);
            warnings.AddRange([.. raised.Select(message => Captions.Join(": ", name, message))]);
            return result;
        }
    }

    public Experiment Experiment { get; }

    /// <summary>The factor at each of whose levels the groups are compared, if there is one.</summary>
    public Factor? Within => Experiment.Observations?.Within;

    public AnovaRow[] Anova { get; }

    /// <summary>None unless the model has random terms.</summary>
    public VarianceComponent[] VarianceComponents { get; }

    public AssumptionCheck[] Checks { get; }

    /// <summary>Null without observations.</summary>
    public double[]? Residuals { get; }

    /// <summary>One, or one for each level of <see cref="Within"/>.</summary>
    public Comparison[] Comparisons { get; }

    /// <summary>For the first of the <see cref="Comparisons"/>, up to <see cref="MostLevelsInDetail"/>.</summary>
    public Equalities[] EqualMeans { get; }

    public Equalities EqualVariances { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Those of the warnings that bear on the means and their intervals.</summary>
    public IReadOnlyList<string> Doubts { get; }

    private string? LevelOf(Experiment family) =>
        Within is null ? null : Captions.Stratum(Within.Name, family.Analysis.By);
}
