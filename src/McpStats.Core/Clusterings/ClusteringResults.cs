using McpStats.Clusterings.Sampling;
using McpStats.Clusterings.Summaries;
using McpStats.Comparisons;

namespace McpStats.Clusterings;

/// <summary>The rows of a solved model. Each kind is worked out only when asked for. A subclass turns the model's units into the data's.</summary>
public abstract class ClusteringResults
{
    private readonly Fit fit;
    private readonly AnalysisName analysis;
    private readonly string[] labels;
    private readonly ClusteringProcedure options;
    private readonly AnalysisContext context;

    private protected ClusteringResults(Fit fit, AnalysisName analysis, string[] labels, ClusteringProcedure options, AnalysisContext context) =>
        (this.fit, this.analysis, this.labels, this.options, this.context) = (fit, analysis, labels, options, context);

    private const int PairsInBlock = 1 << 17;
    private const int PointsInTrace = 250;

    private Marginals? marginals;

    public string Method => $"Equal {Parameter.ToLowerInvariant()}s, {fit.Prior.Name}, {fit.Engine}";

    private protected abstract string Parameter { get; }

    private protected Fit Fit => fit;

    private protected Marginals Marginals => marginals ??= Marginalize();

    /// <summary>Given the most probable clustering.</summary>
    private protected Mixtures? Best => field ??= fit.IsAsPublished ? null : Mixtures.Under(fit.Model, Leaders.Rows[0].Pattern);

    private double Tail => (1 - options.ConfidenceLevel) / 2;

    private Leaderboard Leaders => field ??= Rank();

    internal IEnumerable<ResultRow> Rows(ClusteringOutput output)
    {
        if (output == ClusteringOutput.Diagnostic && fit.Traces.Length == 0)
        {
            context.Warn("NoChains", "The answer is exact, so there are no chains to diagnose.", $"To run the sampler, give {Mention.Option("Iterations")}.");
        }

        return output switch
        {
            ClusteringOutput.Pair => Pairs(),
            ClusteringOutput.Clustering => Clusterings(),
            ClusteringOutput.Group => Groups(),
            ClusteringOutput.Diagnostic => Diagnostics(),
            _ => [Posterior()],
        };
    }

    /// <summary>The first block, which holds every pair of 500 groups, is made at once. Any others stream.</summary>
    public IEnumerable<EqualityPair> Pairs()
    {
        IEnumerator<(int Group, int Versus)> pairs = PairTable.PairsOf(labels.Length).GetEnumerator();
        (string method, Marginals posteriors) = (Method, Marginals);
        return Stream(NextBlock());

        IEnumerable<EqualityPair> Stream(EqualityPair[] block)
        {
            for (; block.Length > 0; block = NextBlock())
            {
                foreach (EqualityPair pair in block)
                {
                    yield return pair;
                }
            }
        }

        EqualityPair[] NextBlock()
        {
            List<(int Group, int Versus)> block = [];
            while (block.Count < PairsInBlock && pairs.MoveNext())
            {
                block.Add(pairs.Current);
            }

            return InParallel("Comparing pairs", block, pair => Compare(pair.Group, pair.Versus, posteriors, method));
        }
    }

    public RankedClustering[] Clusterings()
    {
        if (Leaders.Hits < 100)
        {
            context.Warn(
                "RareClusterings",
                $"No clustering stands out: the leading ones got {Leaders.Hits} of {Wording.Count(fit.Solution.Draws.Length)} draws, so Probability is rough, and 0 means too small to measure. "
                + "RelativeProbability is exact. The probabilities of pairs say more.");
        }

        return [.. Leaders.Rows.Select((ranked, i) => new RankedClustering(analysis)
        {
            Rank = i + 1,
            Probability = ranked.Probability,
            PriorProbability = Math.Exp(fit.Prior.LogProbability(ranked.Pattern)),
            RelativeProbability = ranked.Relative,
            Clustering = string.Join(" | ", ranked.Pattern.Members().Select(members => string.Join(" = ", members.Select(group => labels[group])))),
            Pattern = ranked.Pattern.ToString(),
            ClusterCount = ranked.Pattern.ClusterCount,
            Method = Method,
        })];
    }

    public AveragedGroup[] Groups()
    {
        (Marginals posteriors, Mixtures? best) = (Marginals, Best);
        return InParallel("Averaging", [.. Enumerable.Range(0, labels.Length)], group =>
        {
            (IMarginal averaged, Mixture? underBest) = (posteriors.Of(group), best?.Of(group, null));
            return new AveragedGroup(analysis)
            {
                Group = labels[group],
                Observed = Observed(group),
                Estimate = Estimate(group),
                Lower = FromParameter(averaged.Limit(Tail, -1)),
                Upper = FromParameter(averaged.Limit(Tail, 1)),
                BestEstimate = best is null ? null : FromExpectation(best.Expectation(group)),
                BestLower = underBest is null ? null : FromParameter(underBest.Limit(Tail, -1)),
                BestUpper = underBest is null ? null : FromParameter(underBest.Limit(Tail, 1)),
                Method = Method,
                ConfidenceLevel = options.ConfidenceLevel,
                Quantity = Parameter,
            };
        });
    }

    public ChainDiagnostic[] Diagnostics() => [.. fit.Traces.Select(trace => new ChainDiagnostic(analysis)
    {
        Quantity = trace.Quantity,
        Mean = trace.Convergence.Mean,
        RHat = trace.Convergence.RHat,
        EffectiveSampleSize = trace.Convergence.EffectiveSize,
        MonteCarloError = trace.Convergence.MonteCarloError,
        Chains = trace.Values.Length,
        Draws = fit.Solution.Draws.Length,
        Method = Method,
    })];

    public ClusteringPosterior Posterior() => new(analysis)
    {
        Parameter = Parameter,
        Method = Method,
        ConfidenceLevel = options.ConfidenceLevel,
        Pairs = Pairs().ToArray(),
        Clusterings = Clusterings(),
        Groups = Groups(),
        Diagnostics = Diagnostics(),
        Densities = Densities(),
        Traces = fit.Traces.SelectMany(Points).ToArray(),
    };

    private protected abstract double? Observed(int group);

    private protected abstract double FromExpectation(double expectation);

    private protected abstract double FromParameter(double parameter);

    private protected abstract double FromDifference(double difference);

    private protected abstract EqualityPair Row(in EqualityFigures figures, int group, int versus, SpikeAndSlab posterior);

    private protected virtual DensityPoint[] Densities() => [];

    private protected double Estimate(int group) => FromExpectation(fit.Solution.Means.Expectations[group]);

    private protected double ProbabilityEqual(int group, int versus) => Math.Min(1, fit.Solution.Means[group, versus]);

    private protected TRow[] InParallel<TItem, TRow>(string stage, List<TItem> items, Func<TItem, TRow> row)
    {
        TRow[] rows = new TRow[items.Count];
        int done = 0;
        context.InParallel(rows.Length, i =>
        {
            rows[i] = row(items[i]);
            context.Report(stage, (double)Interlocked.Increment(ref done) / rows.Length);
        });
        return rows;
    }

    private static IEnumerable<TracePoint> Points(Trace trace) =>
        from chain in Enumerable.Range(0, trace.Values.Length)
        let stride = (trace.Values[chain].Length - 1) / PointsInTrace + 1
        from point in Enumerable.Range(1, trace.Values[chain].Length / stride)
        select new TracePoint(trace.Quantity, chain + 1, point * stride * trace.Spacing, trace.Values[chain][point * stride - 1]);

    private EqualityPair Compare(int group, int versus, Marginals posteriors, string method)
    {
        SpikeAndSlab posterior = new(ProbabilityEqual(group, versus), posteriors.Of(group, versus));
        EqualityFigures figures = new(
            analysis,
            labels[group],
            labels[versus],
            ProbabilityEqual(group, versus),
            FromDifference(posterior.Limit(Tail, -1)),
            FromDifference(posterior.Limit(Tail, 1)),
            posterior.Greater,
            posterior.Less,
            fit.Solution.Errors?[group, versus] ?? 0,
            method,
            options.ConfidenceLevel);
        return Row(figures, group, versus, posterior);
    }

    private Marginals Marginalize()
    {
        Marginals posteriors = new(fit.Model, fit.Solution, options.Seed, context);
        if (posteriors.DrawCount * Tail < 9.5)
        {
            context.Warn("RoughLimits", $"The limits rest on {Wording.Count(posteriors.DrawCount ?? 0)} draws, too few for a level of {Wording.Percent(options.ConfidenceLevel, 10)}: they are rough, and likely too narrow.");
        }

        return posteriors;
    }

    private Leaderboard Rank()
    {
        int? hits = null;
        IEnumerable<Ranked> ranked = fit.Solution.IsListed || fit.IsAsPublished
            ? Ranking.ByWeight(fit.Solution.Draws)
            : Ranking.ByScore(fit.Model, fit.Prior, fit.Solution, options.Top, context, out hits);
        return new Leaderboard([.. ranked.Take(options.Top)], hits);
    }

    private sealed record Leaderboard(Ranked[] Rows, int? Hits);
}
