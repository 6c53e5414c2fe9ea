using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Summaries;
using McpStats.Experiments;

namespace McpStats.Clusterings.Rows;

/// <summary>
/// A solved model with all that its rows share. Each summary is worked out when it is first needed. A subclass turns
/// the model's units into those of the data.
/// </summary>
internal abstract class Posterior(SolvedModel solved, ClusteringProcedure options, AnalysisContext context)
{
    /// <summary>A limit with fewer draws beyond it than about ten is rough.</summary>
    private const double LeastDrawsInTail = 9.5;

    public SolvedModel Solved => solved;

    public AnalysisContext Context => context;

    public abstract AnalysisName Analysis { get; }

    public abstract IReadOnlyList<string> Labels { get; }

    public abstract Quantity Quantity { get; }

    public abstract Transform Transform { get; }

    public virtual string? Within => null;

    /// <summary>The model and its prior.</summary>
    public string ModelName => $"Equal {(Quantity == Quantity.Variance ? "variances" : "means")}, {solved.Prior.Name}";

    public string Method => field ??= MethodName();

    public double ConfidenceLevel => options.ConfidenceLevel;

    /// <summary>The probability beyond each limit.</summary>
    public double Tail => (1 - ConfidenceLevel) / 2;

    public Marginals Marginals => field ??= Marginalize();

    public Ranking Ranking => field ??= Rank();

    /// <summary>
    /// The parameters' posteriors given the most probable clustering; null from Kim's sampler as printed.
    /// </summary>
    public Mixtures? UnderBest =>
        field ??= solved.IsAsPublished ? null : Mixtures.Under(solved.Model, Ranking.Leaders[0].Pattern, Correlated);

    /// <summary>Null where the groups are independent.</summary>
    protected virtual CorrelatedMeans? Correlated => null;

    /// <summary>The group's own mean or variance; null if it has none.</summary>
    public abstract double? Observed(int group);

    /// <summary>The estimate, from what <see cref="ClusterModel.Expectation"/> averages to.</summary>
    public abstract double FromExpectation(double expectation);

    public abstract double FromParameter(double parameter);

    public abstract double FromDifference(double difference);

    /// <summary>Adds to a pair's figures those that only means or only variances have.</summary>
    public abstract EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab difference);

    /// <summary>The observed means, or the log variances, for a simulation to hold its verdicts on.</summary>
    public abstract GroupMeans Compared();

    /// <summary>Null for a model that does not weigh clusterings by it.</summary>
    public virtual double? Bic(Pattern pattern) => null;

    public virtual DensityPoint[] Densities() => [];

    public double Estimate(int group) => FromExpectation(solved.Solution.Means.Expectations[group]);

    /// <summary>Rounding can carry a sum of probabilities just past 1.</summary>
    public double ProbabilityEqual(int group, int versus) => Math.Min(1, solved.Solution.Means[group, versus]);

    protected virtual string MethodName() => $"{ModelName}, {solved.Engine}";

    private Marginals Marginalize()
    {
        Marginals marginals = new(solved.Model, solved.Solution, Correlated, options.Seed, context);
        if (marginals.DrawCount is { } draws && draws * Tail < LeastDrawsInTail)
        {
            context.Warn(
                "RoughLimits",
                $"The limits rest on {Wording.Count(draws)} draws, which are too few for a level of "
                + $"{Wording.Percent(ConfidenceLevel, 10)}. They are rough, and likely to be too narrow.");
        }

        return marginals;
    }

    private Ranking Rank() => solved is { Solution.IsListed: false, IsAsPublished: false, Prior: PartitionPrior prior }
        ? Ranking.ByScore(solved.Model, prior, solved.Solution, options.Top, context)
        : Ranking.ByWeight(solved.Solution.Draws, options.Top);
}
