using McpStats.Clusterings.Models;
using McpStats.Comparisons;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Runs chains side by side from dispersed starts, pools them, and judges whether they have converged.
/// </summary>
internal sealed class Sampler(
    ClusterModel model,
    IReadOnlyList<string> labels,
    Func<Pattern, RandomStream, IChain> startChain,
    ClusteringProcedure options,
    AnalysisContext context)
{
    /// <summary>An iteration's work grows as the square of the groups, and so many take about ten seconds.</summary>
    public const int MostGroups = 500;

    private const int DefaultChains = 4;

    // The thresholds that Vehtari and others recommend.
    private const double MostRHat = 1.01;
    private const double LeastEffectiveSize = 400;

    /// <summary>A run that falls short is repeated this many times as long, which halves its errors.</summary>
    private const int Lengthening = 4;

    // The most updates of single groups in a repeated chain: to reduce errors, and to reach convergence.
    private const long MostUpdatesForPrecision = 2_000_000;
    private const long MostUpdatesForConvergence = 4_000_000;

    private int GroupCount => model.GroupCount;

    /// <summary>
    /// 10,000 up to 40 groups. More groups cost more, and have more pairs to average over, so they get fewer.
    /// </summary>
    private int DefaultIterations => Math.Clamp(400_000 / GroupCount, 2_000, 10_000);

    /// <summary>
    /// The error to accept in the worst pair. It grows with the groups, as the worst of more pairs is larger.
    /// </summary>
    private double TolerableError => Math.Clamp(GroupCount / 8000.0, 0.003, 0.01);

    public (Solution Solution, Trace[] Traces) Solve()
    {
        int iterations = options.Iterations ?? DefaultIterations;
        while (true)
        {
            ChainRun[] runs = Run(iterations);
            Solution solution = Pool(runs, iterations);
            Tally errors = solution.Errors!;
            (int group, int versus) = WorstPair(errors);
            Trace[] traces = Monitor(runs, group, versus);
            string? fault = Fault(traces);
            bool isGood = fault is null && errors[group, versus] <= TolerableError;
            long budget = fault is null ? MostUpdatesForPrecision : MostUpdatesForConvergence;
            bool mayRepeat = options.Iterations is null && (long)Lengthening * iterations * GroupCount <= budget;
            if (isGood || !mayRepeat)
            {
                WarnOf(fault, iterations);
                return (solution, traces);
            }

            iterations *= Lengthening;
        }
    }

    /// <summary>Why the chains have not converged; null if they have.</summary>
    private static string? Fault(Trace[] traces)
    {
        if (Array.Find(traces, trace => trace.Convergence.RHat > MostRHat) is { } apart)
        {
            return $"R-hat is {Wording.Number(apart.Convergence.RHat, 4)} for {apart.Quantity}, "
                + $"above {Wording.Number(MostRHat)}";
        }

        if (Array.Find(traces, trace => trace.Convergence.EffectiveSize < LeastEffectiveSize) is { } slow)
        {
            return $"the effective sample size is {Wording.Count((long)slow.Convergence.EffectiveSize)} "
                + $"for {slow.Quantity}, below {Wording.Number(LeastEffectiveSize)}";
        }

        return null;
    }

    private void WarnOf(string? fault, int iterations)
    {
        if (fault is not null)
        {
            context.Warn(
                "NotConverged",
                $"The sampler has not converged in {Wording.Count(iterations, "iteration")}: {fault}.",
                $"Raise {Mention.Option("Iterations")} and {Mention.Option("BurnIn")}; "
                + $"{Mention.Option("As", "Diagnostic")} has the figures.");
        }
    }

    private ChainRun[] Run(int iterations)
    {
        var runs = new ChainRun[options.Chains ?? DefaultChains];
        int burnIn = options.BurnIn ?? Math.Clamp(iterations / 10, 500, 100_000);
        int drawsOfEach = Solution.DrawCount(GroupCount) / runs.Length;
        double total = (double)runs.Length * (burnIn + iterations);
        long done = 0;
        context.InParallel(runs.Length, chain =>
        {
            RandomStream random = new(options.Seed, chain);
            runs[chain] = new ChainRun(
                startChain(Start(chain, random), random), GroupCount, burnIn, iterations, drawsOfEach, Report);
        });
        return runs;

        void Report(int more) => context.Report("Sampling", Interlocked.Add(ref done, more) / total);
    }

    /// <summary>One chain starts with all the groups apart, one with all together, and the rest at random.</summary>
    private Pattern Start(int chain, RandomStream random)
    {
        int clusters = chain == 1 ? 1 : 1 + random.NextIndex(GroupCount);
        return chain == 0 ? Pattern.AllDistinct(GroupCount) : new([.. labels.Select(_ => random.NextIndex(clusters))]);
    }

    /// <summary>
    /// The errors are by batch means about the mean of all chains, so chains that disagree raise them.
    /// </summary>
    private Solution Pool(ChainRun[] runs, int iterations)
    {
        double total = (double)runs.Length * iterations;
        int batchCount = runs.Sum(run => run.BatchCount);
        Tally means = new(GroupCount);
        Tally errors = new(GroupCount);
        foreach (ChainRun run in runs)
        {
            means.Add(run.Sums, 1 / total);
            errors.Add(run.Squares, 1 / total);
        }

        foreach ((int group, int versus) in PairTable.PairsOf(GroupCount))
        {
            double varianceOfBatches = Math.Max(0, errors[group, versus] - Elementary.Square(means[group, versus]));
            errors[group, versus] = Math.Sqrt(varianceOfBatches / (batchCount - 1));
        }

        return new Solution(means, [.. runs.SelectMany(run => run.Draws)]) { Errors = errors };
    }

    private (int Group, int Versus) WorstPair(Tally errors) => PairTable.PairsOf(GroupCount).Aggregate(
        (worst, next) => errors[next.Group, next.Versus] > errors[worst.Group, worst.Versus] ? next : worst);

    /// <summary>Chains that are stuck apart over only a few groups show in the pair with the largest error.</summary>
    private Trace[] Monitor(ChainRun[] runs, int group, int versus)
    {
        List<(string Name, Converter<ChainRun, double[]> Values)> quantities =
        [
            ("LogDensity", run => run.LogDensities),
            (Trace.ClusterCount, AtEachDraw(draw => draw.Pattern.ClusterCount)),
        ];
        if (model.Grid is not null)
        {
            quantities.Add((model.ScalarName, AtEachDraw(draw => draw.Scalar)));
        }

        string equality = $"{labels[group]} = {labels[versus]}";
        quantities.Add((equality, AtEachDraw(draw => draw.Pattern[group] == draw.Pattern[versus] ? 1 : 0)));
        return context.MapInParallel(
            "Checking convergence",
            quantities.Count,
            i => new Trace(quantities[i].Name, Array.ConvertAll(runs, quantities[i].Values), runs[0].Spacing));

        static Converter<ChainRun, double[]> AtEachDraw(Converter<Draw, double> quantity) =>
            run => Array.ConvertAll(run.Draws, quantity);
    }
}
