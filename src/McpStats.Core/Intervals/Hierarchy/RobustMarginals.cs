namespace McpStats.Intervals.Hierarchy;

/// <summary>Under the robust prior, the equal-tailed interval of each group's mean and of μ₀, σ and τ.</summary>
internal sealed class RobustMarginals(RobustModel model, double level, int seed) : IMarginals
{
    /// <summary>These fix a 95% limit to about 1% of the interval's half-width.</summary>
    private const int UsualDraws = 16_384;

    /// <summary>These fix it to about 3%, and are taken when there are very many groups.</summary>
    private const int FewestDraws = 4096;

    /// <summary>The draws times the groups, which take 48 MB.</summary>
    private const double UsualBudget = 6e6;

    /// <summary>The same for a level near 1, which may take 160 MB.</summary>
    private const double LargestBudget = 2e7;

    /// <summary>The draws beyond each limit that are aimed for.</summary>
    private const int TailDraws = 100;

    /// <summary>With fewer draws beyond a limit, not even its error could be told.</summary>
    private const int FewestTailDraws = 10;

    private readonly double tail = (1 - level) / 2;

    public GroupPosterior[] Groups(AnalysisContext context)
    {
        int k = model.GroupCount;
        int count = DrawCount();
        double[][] draws = [.. Enumerable.Range(0, k).Select(_ => new double[count])];
        ExtremeCounts extremes = new(model.Observed);
        RobustSampler.Start(model, seed, context).Run("Drawing the means", count, Record, context);
        Marginal[] marginals = context.MapInParallel("Intervals of the means", k, Group);
        RobustSampler.WarnIfRough(marginals.Max(mean => 2 * mean.Error!.Value / (mean.Upper - mean.Lower)), context);
        return extremes.With(marginals);

        void Record(RobustChain chain, int draw)
        {
            extremes.Add(chain.Shifts);
            for (int i = 0; i < k; i++)
            {
                draws[i][draw] = chain.Shifts[i];
            }
        }

        Marginal Group(int i) => Summarize(draws[i], draws[i].Average()).Plus(model.Means.Source.Centred[i]);
    }

    /// <summary>
    /// The estimates are medians, since with few groups μ₀ and τ have tails too heavy for a mean of draws.
    /// </summary>
    public ParameterPosterior Parameters(AnalysisContext context)
    {
        int count = DrawCount();
        var centres = new double[count];
        var sigmas = new double[count];
        var taus = new double[count];
        RobustSampler.Start(model, seed, context).Run("Drawing the parameters", count, Record, context);
        return new ParameterPosterior(AboutMedian(centres).Plus(model.Median), AboutMedian(sigmas), AboutMedian(taus));

        void Record(RobustChain chain, int draw)
        {
            centres[draw] = chain.Centre;
            sigmas[draw] = Math.Sqrt(chain.ErrorVariance);
            taus[draw] = RobustModel.TauPerScale * Math.Sqrt(chain.SquaredScale);
        }

        Marginal AboutMedian(double[] draws) =>
            Summarize(draws, DrawnQuantile.Of(draws, RobustSampler.BatchCount, 0.5).Value);
    }

    private int DrawCount()
    {
        HierarchicalLimits.RequireDrawnLevel(level);
        double usual = Math.Clamp(UsualBudget / model.GroupCount, FewestDraws, UsualDraws);
        double most = Math.Max(usual, LargestBudget / model.GroupCount);
        Require.That(
            most * tail >= FewestTailDraws,
            "ConfidenceLevel",
            $"at most {Wording.Number(1 - 2 * FewestTailDraws / most, 6)} for the simulated limits of "
            + $"{Wording.Count(model.GroupCount)} groups",
            level);
        return RobustSampler.WholeBatches(Math.Clamp(TailDraws / tail, usual, most));
    }

    private Marginal Summarize(double[] draws, double estimate)
    {
        var lower = DrawnQuantile.Of(draws, RobustSampler.BatchCount, tail);
        var upper = DrawnQuantile.Of(draws, RobustSampler.BatchCount, 1 - tail);
        return new Marginal(estimate, lower.Value, upper.Value, Math.Max(lower.Error, upper.Error)).Times(model.Unit);
    }
}
