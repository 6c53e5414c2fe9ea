using McpStats.Clusterings.Models;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>Kim's posterior over the clusterings of equal variances.</summary>
public sealed record DirichletGibbs : ClusteringProcedure
{
    public const double Vague = 0.05;

    /// <summary>The ratio of any two sums of squares in the model stays within this, so that their products keep to a double's range.</summary>
    private const double WidestRatio = 1e140;

    public double? Concentration { get; init; }

    public double? AllEqualProbability { get; init; }

    public double? ConcentrationShape { get; init; }

    public double? ConcentrationRate { get; init; }

    public double PriorShape { get; init; } = Vague;

    public double? PriorRate { get; init; }

    public double[]? PriorMean { get; init; }

    public double MeanWeightShape { get; init; } = Vague;

    public double MeanWeightRate { get; init; } = Vague;

    /// <summary>Needs <see cref="PriorMean"/>.</summary>
    public bool AsPublished { get; init; }

    public override ProcedureDescription Description => new("DirichletGibbs", "Kim's Dirichlet process model of equal variances")
    {
        Needs = DataNeeded.SeparateGroups,
        Quantity = Quantity.Variance,
        PoolsVariances = false,
        Literature = ["Kim, H.-J. Bayesian multiple comparisons for normal variances."],
    };

    private GammaPrior? ConcentrationPrior => (ConcentrationShape, ConcentrationRate) is (double shape, double rate) ? new GammaPrior(shape, rate) : null;

    private GammaPrior MeanWeight => new(MeanWeightShape, MeanWeightRate);

    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        RefuseClashes();
        Require.ModeratePositive(Concentration ?? 1, nameof(Concentration));
        DirichletPrior.RequireProbability(AllEqualProbability ?? 0.5, nameof(AllEqualProbability));
        RequireShape(ConcentrationPrior?.Shape ?? 1, "ConcentrationShape");
        Require.ModeratePositive(ConcentrationPrior?.Rate ?? 1, "ConcentrationRate");
        RequireShape(PriorShape, nameof(PriorShape));
        Require.Positive(PriorRate ?? 1, nameof(PriorRate));
        Array.ForEach(PriorMean ?? [], mean => Require.Finite(mean, nameof(PriorMean)));
        RequireShape(MeanWeight.Shape, "MeanWeightShape");
        Require.ModeratePositive(MeanWeight.Rate, "MeanWeightRate");
    }

    private protected override ClusteringResults Fit(Experiment experiment, AnalysisContext context)
    {
        Moments[] groups = experiment.SeparateGroups("A comparison of variances");
        int k = groups.Length;
        Engines.RequireFewEnough(k, "Split the groups with -By, or see Get-AssumptionCheck.");
        EqualVariances model = Model(groups, experiment.Labels, context);
        PartitionPrior prior = ConcentrationPrior is { } gamma
            ? PartitionPrior.Dirichlet(k, gamma)
            : PartitionPrior.Dirichlet(k, DirichletPrior.Of(k, Concentration, AllEqualProbability).Concentration, contiguous: false);
        Fit fit = AsPublished ? Engines.AsPublished(model, prior, experiment.Labels, this, context)
            : Exact ? Engines.Exact(model, prior, Seed, context)
            : Engines.Gibbs(model, prior, experiment.Labels, this, context);
        return new VarianceResults(fit, experiment, groups, this, context);
    }

    private void RefuseClashes()
    {
        string? gammaOption = ConcentrationShape is not null ? nameof(ConcentrationShape) : ConcentrationRate is not null ? nameof(ConcentrationRate) : null;
        if (Concentration is not null && (AllEqualProbability is null ? gammaOption : nameof(AllEqualProbability)) is { } other)
        {
            throw Require.Conflict(other, $"with {Mention.Option(nameof(Concentration))}");
        }

        if (AllEqualProbability is not null && gammaOption is not null)
        {
            throw Require.Conflict(gammaOption, $"with {Mention.Option(nameof(AllEqualProbability))}");
        }

        if (Exact && AsPublished)
        {
            throw Require.Conflict(nameof(Exact), $"with {Mention.Option(nameof(AsPublished))}, which is a sampler");
        }

        if (gammaOption is not null && ConcentrationPrior is null)
        {
            throw Require.Missing(gammaOption, $"A gamma prior on the concentration needs both {Mention.Option(nameof(ConcentrationShape))} and {Mention.Option(nameof(ConcentrationRate))}.");
        }

        if (AsPublished && PriorMean is null)
        {
            throw Require.Missing(nameof(PriorMean), $"{Mention.Option(nameof(AsPublished))} needs {Mention.Option(nameof(PriorMean))}, as the published sampler draws the means from that prior.");
        }
    }

    private static void RequireShape(double shape, string name) => Require.That(shape is >= 0.001 and <= 1e6, name, "from 0.001 to 1,000,000", shape);

    private static void WarnOf(IEnumerable<string> labels, string kind, Func<string, string> message, AnalysisContext context)
    {
        if (Wording.Names(labels) is { Length: > 0 } names)
        {
            context.Warn(kind, message(names));
        }
    }

    private EqualVariances Model(Moments[] groups, string[] labels, AnalysisContext context)
    {
        if (PriorMean is not null && PriorMean.Length != groups.Length)
        {
            throw new McpStatsException(
                "MismatchedLengths", $"-PriorMean has {Wording.Count(PriorMean.Length, "value")}, but there are {groups.Length} groups. Give one a group, in the order {Wording.Names(labels)}.");
        }

        double[] variances = [.. groups.Where(group => group.SumOfSquares > 0).Select(group => group.Variance)];
        if (variances.Length == 0 || variances.Max() < 1e-280)
        {
            throw new McpStatsException("NoVariation", $"There are no variances to compare: each of {Wording.Names(labels)} has one value or is constant (to 1e-140).");
        }

        double unit = variances.Max(), rate = PriorRate ?? PriorShape * variances.Min();
        if (Math.Min(variances.Min(), rate) * WidestRatio < unit || rate > unit * WidestRatio
            || PriorMean?.Where((mean, i) => Math.Abs(groups[i].MeanMinus(mean)) > Math.Sqrt(unit) * Math.Sqrt(WidestRatio)).Any() == true)
        {
            throw new McpStatsException(
                "ScalesTooFarApart", "The groups' variances, -PriorRate and the squared distances to -PriorMean differ by a factor of more than 1e140. Check that they are in the same units.");
        }

        WarnOf(labels.Where((_, i) => groups[i].Count == 1), "GroupOfOne", names => $"A single value says next to nothing of a variance, so the results for {names} come from the prior.", context);
        WarnOf(
            labels.Where((_, i) => groups[i].Count > 1 && groups[i].SumOfSquares == 0),
            "ConstantGroup",
            names => $"The values of {names} do not vary, so the results there depend on -PriorRate, now {Wording.Number(rate, 4)}. If the values were rounded, give them in full.",
            context);
        return new EqualVariances(groups, unit, new GammaPrior(PriorShape, rate), PriorMean, MeanWeight);
    }
}
