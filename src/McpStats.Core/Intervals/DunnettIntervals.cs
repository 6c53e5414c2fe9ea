using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>Dunnett's simultaneous intervals for each group against a control.</summary>
public sealed record DunnettIntervals : ConfidenceProcedure
{
    /// <summary>Only the upper tail is integrated, and below this level it has no digits left.</summary>
    private const double LowestLevel = 1e-9;

    /// <summary>The control's label. Without it, the first group is the control.</summary>
    public string? Control { get; init; }

    /// <summary>Whether that label matches in any case.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>Which differences from the control to look for.</summary>
    public Alternative Alternative { get; init; }

    /// <summary>Gives each comparison Welch's standard error and degrees of freedom, at Šidák's level.</summary>
    public bool UnequalVariances { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description => UnequalVariances ? WelchControlIntervals.Description : Pooled;

    private static ProcedureDescription Pooled =>
        new("Dunnett", "the simultaneous intervals of Dunnett (1955) for each group against a control")
        {
            Literature =
            [
                "Dunnett, C. W. (1955). A multiple comparison procedure for comparing several treatments with a "
                + "control. Journal of the American Statistical Association 50, 1096–1121.",
            ],
        };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        Choices.Require(Alternative, nameof(Alternative));
        Require.That(
            ConfidenceLevel >= LowestLevel,
            nameof(ConfidenceLevel),
            "at least 1e-9 for Dunnett's intervals",
            ConfidenceLevel);
    }

    /// <summary>
    /// The rows are few and their p-values are the costly work, so they are all made before this returns.
    /// </summary>
    private protected override IEnumerable<Pair> Analyse(Experiment experiment, AnalysisContext context)
    {
        PairTable table = Tabulate(experiment, context);
        (int Group, int Versus)[] pairs = [.. table.Pairs()];
        return context.MapInParallel("P-values", pairs.Length, i => table.Row(pairs[i].Group, pairs[i].Versus));
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        experiment.RequireTwoGroups();
        int control = GroupFinder.IndexOfControl(Control, experiment.Labels, IgnoreCase);
        if (UnequalVariances)
        {
            return WelchControlIntervals.Tabulate(experiment, control, Alternative, ConfidenceLevel, context);
        }

        GroupMeans means = experiment.Means(context);
        var form = ProductForm.Of(means, control, context);
        bool twoSided = Alternative == Alternative.TwoSided;
        var maximum = StudentizedMaximum.Shared(form.Loadings, means.CommonDf, twoSided);
        double critical = maximum.Quantile(ConfidenceLevel);
        string name = form.IsExact ? "Dunnett" : "Dunnett-Hsu (nearest product form)";
        string method = twoSided ? name : $"{name}, one-sided";
        return new PairTable(means, means.NameWithCommonDf(method), (_, _) => critical)
        {
            ConfidenceLevel = ConfidenceLevel,
            CommonDf = means.CommonDf,
            Control = control,
            Alternative = Alternative,
            PValue = (_, _, t) => maximum.UpperTail(Alternative.Towards(t)),
        };
    }
}
