using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Rows;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Clusterings;

/// <summary>Kim's posterior over the clusterings of equal variances.</summary>
public sealed record DirichletGibbs : ClusteringProcedure
{
    /// <summary>The paper's value for the shapes and rates of its vague gamma priors.</summary>
    public const double Vague = 0.05;

    // Outside these, a gamma prior is too flat or too narrow to integrate over.
    private const double LeastShape = 0.001;
    private const double MostShape = 1e6;

    /// <summary>α of the Dirichlet process. By default, all equal and all distinct are equally likely.</summary>
    public double? Concentration { get; init; }

    /// <summary>The prior probability that all the variances are equal, which sets α.</summary>
    public double? AllEqualProbability { get; init; }

    /// <summary>The shape of a gamma prior on α, in place of a fixed value.</summary>
    public double? ConcentrationShape { get; init; }

    /// <summary>The rate of that prior.</summary>
    public double? ConcentrationRate { get; init; }

    /// <summary>The shape a of the gamma prior on each precision. A smaller one favours equality.</summary>
    public double PriorShape { get; init; } = Vague;

    /// <summary>
    /// Its rate b, in the units of a variance. The default is a × the least positive variance of a group.
    /// </summary>
    public double? PriorRate { get; init; }

    /// <summary>Where each group's mean is expected to lie. Without it, the means have a flat prior.</summary>
    public IReadOnlyList<double>? PriorMean { get; init; }

    /// <summary>
    /// The shape φ of the gamma prior on β, the number of observations that each prior mean is worth.
    /// </summary>
    public double MeanWeightShape { get; init; } = Vague;

    /// <summary>The rate ψ of that prior.</summary>
    public double MeanWeightRate { get; init; } = Vague;

    /// <summary>
    /// Runs the sampler as printed, which does not sample the model. It needs <see cref="PriorMean"/>.
    /// </summary>
    public bool AsPublished { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("DirichletGibbs", "Kim's Dirichlet process model of equal variances")
        {
            Needs = DataNeeded.SeparateGroups,
            Quantity = Quantity.Variance,
            PoolsVariances = false,
            Literature = ["Kim, H.-J. Bayesian multiple comparisons for normal variances."],
        };

    private GammaPrior? ConcentrationPrior =>
        (ConcentrationShape, ConcentrationRate) is (double shape, double rate) ? new GammaPrior(shape, rate) : null;

    /// <summary>The first option that was given for a gamma prior on α, if any.</summary>
    private string? GammaOption => this switch
    {
        { ConcentrationShape: not null } => nameof(ConcentrationShape),
        { ConcentrationRate: not null } => nameof(ConcentrationRate),
        _ => null,
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        RefuseConflicts();
        RequireCompanions();
        Require.ModeratePositive(Concentration ?? 1, nameof(Concentration));
        DirichletPrior.RequireProbability(AllEqualProbability ?? 0.5, nameof(AllEqualProbability));
        RequireShape(ConcentrationShape ?? 1, nameof(ConcentrationShape));
        Require.ModeratePositive(ConcentrationRate ?? 1, nameof(ConcentrationRate));
        RequireShape(PriorShape, nameof(PriorShape));
        Require.Positive(PriorRate ?? 1, nameof(PriorRate));
        foreach (double mean in PriorMean ?? [])
        {
            Require.Finite(mean, nameof(PriorMean));
        }

        RequireShape(MeanWeightShape, nameof(MeanWeightShape));
        Require.ModeratePositive(MeanWeightRate, nameof(MeanWeightRate));
    }

    private protected override Posterior Fit(Experiment experiment, Engines engines, AnalysisContext context)
    {
        Moments[] groups = experiment.SeparateGroups("A comparison of variances");
        Engines.RequireFewEnough(
            groups.Length,
            $"Split the groups with {Mention.Option("By")}, or see {Mention.Procedure("AssumptionChecks")}.");
        EqualVariances model = VarianceModel.Of(groups, experiment.Labels, this, context);
        PartitionPrior prior = PriorFor(groups.Length, context);
        SolvedModel solved = AsPublished
            ? engines.AsPublished(model, prior, experiment.Labels)
            : engines.Solve(model, prior, experiment.Labels, mostGroupsExact: 0);
        return new PosteriorOfVariances(solved, experiment, groups, this, context);
    }

    private static void RequireShape(double shape, string name) =>
        Require.That(shape is >= LeastShape and <= MostShape, name, "from 0.001 to 1,000,000", shape);

    private PartitionPrior PriorFor(int k, AnalysisContext context)
    {
        if (ConcentrationPrior is { } gamma)
        {
            return new GammaConcentrationPrior(k, gamma);
        }

        double alpha = DirichletPrior.Of(k, Concentration, AllEqualProbability).Concentration;
        AntoniakPrior prior = new(k, alpha, contiguous: false);
        if (Concentration is null && AllEqualProbability is null)
        {
            WarnIfEqualityIsRuledOut(prior, k, "variances", context);
        }

        return prior;
    }

    private void RefuseConflicts()
    {
        if (Concentration is not null && AllEqualProbability is not null)
        {
            throw Require.Conflict(nameof(AllEqualProbability), $"with {Mention.Option(nameof(Concentration))}");
        }

        if (GammaOption is { } option && (Concentration ?? AllEqualProbability) is not null)
        {
            string other = Concentration is null ? nameof(AllEqualProbability) : nameof(Concentration);
            throw Require.Conflict(option, $"with {Mention.Option(other)}");
        }

        if (Exact && AsPublished)
        {
            throw Require.Conflict(nameof(Exact), $"with {Mention.Option(nameof(AsPublished))}, which is a sampler");
        }
    }

    private void RequireCompanions()
    {
        if (ConcentrationPrior is null && (GammaOption is not null || As == ClusteringOutput.Concentration))
        {
            string subject = GammaOption is null
                ? "The posterior of the concentration"
                : "A gamma prior on the concentration";
            throw Require.Missing(
                GammaOption ?? nameof(ConcentrationShape),
                $"{subject} needs both {Mention.Option(nameof(ConcentrationShape))} and "
                + $"{Mention.Option(nameof(ConcentrationRate))}.");
        }

        if (AsPublished && PriorMean is null)
        {
            throw Require.Missing(
                nameof(PriorMean),
                $"{Mention.Option(nameof(AsPublished))} needs {Mention.Option(nameof(PriorMean))}, as the published "
                + $"sampler draws the means from that prior.");
        }
    }
}
