using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals.Hierarchy;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>
/// The hierarchical model of Neath and Cavanaugh, in which the true means come from one distribution. A pair's
/// interval is its posterior mean ± c × its posterior standard deviation, with c such that all pairs hold together.
/// Under the robust prior the rows are of the type <see cref="RobustPair"/>.
/// </summary>
public sealed record HierarchicalIntervals : ConfidenceProcedure
{
    /// <summary>
    /// Up to this many adjusted means, pairs take their exact covariance. That makes each draw cost the square of the
    /// number of groups, so more of them take effective counts, which are made for differences.
    /// </summary>
    private const int MaxGroupsForExactPairs = 100;

    /// <summary>The same under the robust prior, which takes fewer draws.</summary>
    private const int MaxGroupsForExactRobustPairs = 200;

    /// <summary>The distribution that the true means are taken to come from.</summary>
    public HierarchicalPrior Prior { get; init; }

    /// <summary>The seed of the draws.</summary>
    public int Seed { get; init; } = Defaults.Seed;

    /// <inheritdoc/>
    public override ProcedureDescription Description => IsRobust
        ? new("Robust", "simultaneous posterior intervals in the hierarchical model of Neath and Cavanaugh, with a "
            + "heavy-tailed prior that shrinks the means towards their centre but lets a group stand apart")
        {
            Literature = [Papers.NeathCavanaugh],
        }
        : new("Hierarchical", "simultaneous posterior intervals in the hierarchical model of Neath and Cavanaugh, "
            + "which shrinks the means towards their centre")
        {
            Literature = [Papers.NeathCavanaugh],
        };

    internal override IEnumerable<Procedure> Variants =>
        Choices.Of<HierarchicalPrior>().Select(prior => this with { Prior = prior });

    private bool IsRobust => Prior == HierarchicalPrior.Robust;

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        Choices.Require(Prior, nameof(Prior));
    }

    /// <summary>Each group's shrunken mean, with an interval that holds for that group alone.</summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public IEnumerable<HierarchicalMean> Groups(Experiment experiment, AnalysisContext? context = null) =>
        ForEachFamily(experiment, context, (family, part) => Groups(family.Means(part), part));

    /// <summary>The model's three parameters, with their intervals.</summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public IEnumerable<HierarchicalParameter> Parameters(Experiment experiment, AnalysisContext? context = null) =>
        ForEachFamily(experiment, context, (family, part) => Parameters(family.Means(part), part));

    internal override PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context) =>
        Tabulate(experiment.Means(context), random, context);

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context) =>
        Tabulate(experiment.Means(context), trial: null, context);

    private string MethodName(GroupMeans means) =>
        means.NameWithCommonDf(IsRobust ? "Robust hierarchical" : "Hierarchical");

    private HierarchicalMean[] Groups(GroupMeans means, AnalysisContext context)
    {
        string method = MethodName(means);
        GroupPosterior[] groups = Marginals(means, context).Groups(context);
        return [.. groups.Select((posterior, i) => new HierarchicalMean(means, i, posterior, method, ConfidenceLevel))];
    }

    private HierarchicalParameter[] Parameters(GroupMeans means, AnalysisContext context)
    {
        ParameterPosterior posterior = Marginals(means, context).Parameters(context);
        Estimate average = means.Contrast([.. Enumerable.Repeat(1.0 / means.GroupCount, means.GroupCount)]);
        Marginal centre = posterior.Centre.OnOwnDf(average, means.CommonDf, ConfidenceLevel).Plus(means.Origin);
        return [Row("Mu0", centre), Row("Sigma", posterior.Sigma), Row("Tau", posterior.Tau)];

        HierarchicalParameter Row(string name, Marginal marginal) =>
            new(means, name, marginal, MethodName(means), ConfidenceLevel);
    }

    private IMarginals Marginals(GroupMeans means, AnalysisContext context)
    {
        var components = RotatedMeans.Of(means, context);
        return IsRobust
            ? new RobustMarginals(new RobustModel(components, context), ConfidenceLevel, Seed)
            : new HierarchicalMarginals(new HierarchicalModel(components, context), ConfidenceLevel, Seed);
    }

    /// <param name="trial">The stream of a simulation's trial, which takes fewer draws; otherwise null.</param>
    private PairTable Tabulate(GroupMeans means, RandomStream? trial, AnalysisContext context)
    {
        HierarchicalLimits.RequireDrawnLevel(ConfidenceLevel);
        int mostCorrelated = IsRobust ? MaxGroupsForExactRobustPairs : MaxGroupsForExactPairs;
        bool isExact = means.Errors.AreIndependent || means.GroupCount <= mostCorrelated;
        RotatedMeans components = isExact ? RotatedMeans.Of(means, context) : new(means.AsIndependent(context));
        ShrunkenPairs pairs = IsRobust ? Robust(components, trial, context) : Normal(components, trial, context);
        double unit = Math.Sqrt(components.Error.MeanSquare);
        return new PairTable(means, MethodName(means), (_, _) => pairs.CriticalValue)
        {
            ConfidenceLevel = ConfidenceLevel,
            Estimates = [.. means.Centred.Select((mean, i) => mean + unit * pairs.Shifts[i])],
            StandardError = (i, j) => unit * Math.Sqrt(pairs.Variance(i, j)),
            MeanStandardError = isExact ? i => unit * Math.Sqrt(pairs.MeanVariance(i)) : null,
            CommonDf = pairs.DegreesOfFreedom,
            CreateRow = pairs.CreateRow,
        };
    }

    private ShrunkenPairs Normal(RotatedMeans means, RandomStream? trial, AnalysisContext context)
    {
        HierarchicalModel model = new(means, context);
        HierarchicalDifferences differences = new(model, context);
        DrawnCriticalValue drawn = new(differences, ConfidenceLevel);
        double critical = trial is null ? drawn.Precisely(Seed, context) : drawn.Roughly(trial, context.Cancellation);
        double df = means.Error.DegreesOfFreedom + model.GroupCount - 2;
        return new ShrunkenPairs(differences.Shifts, differences.Variance, differences.MeanVariance, critical, df);
    }

    private ShrunkenPairs Robust(RotatedMeans means, RandomStream? trial, AnalysisContext context)
    {
        RobustModel model = new(means, context);
        return trial is null
            ? RobustPairs.Precisely(model, ConfidenceLevel, Seed, context)
            : RobustPairs.Roughly(model, ConfidenceLevel, trial, context);
    }
}
