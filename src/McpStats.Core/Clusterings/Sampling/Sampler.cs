using McpStats.Clusterings.Models;
using McpStats.Comparisons;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>A monitored quantity at each kept draw, by chain.</summary>
internal sealed record Trace(string Quantity, double[][] Values, int Spacing)
{
    public Convergence Convergence { get; } = Convergence.Of(Values);
}

/// <summary>Runs chains side by side from dispersed starts, pools them, and judges whether they have converged.</summary>
internal sealed class Sampler(ClusterModel model, string[] labels, Func<Pattern, RandomStream, IChain> startChain, ClusteringProcedure options, AnalysisContext context)
{
    public const int MostGroups = 500;

    private const double MostRHat = 1.01;
    private const double LeastEffectiveSize = 400;

    /// <summary>Unless the number of iterations was given, a run that falls short is repeated four times as long, while it is affordable.</summary>
    public (Solution Solution, Trace[] Traces) Solve()
    {
        int k = model.GroupCount;
        for (int iterations = options.Iterations ?? Math.Clamp(400_000 / k, 2_000, 10_000); ; iterations *= 4)
        {
            ChainRun[] runs = Run(iterations);
            Solution solution = Pool(runs, iterations);
            (int group, int versus) = PairTable.PairsOf(k).Aggregate((worst, next) => Error(next) > Error(worst) ? next : worst);
            Trace[] traces = Monitor(runs, group, versus);
            string? fault = Fault(traces);
            bool isGood = fault is null && Error((group, versus)) <= Math.Clamp(k / 8000.0, 0.003, 0.01);
            if (isGood || options.Iterations is not null || 4L * iterations * k > (fault is null ? 2_000_000 : 4_000_000))
            {
                if (fault is not null)
                {
                    context.Warn("NotConverged", $"The sampler has not converged in {Wording.Count(iterations, "iteration")}: {fault}.", $"Raise {Mention.Option("Iterations")} and {Mention.Option("BurnIn")}; {Mention.Option("As", "Diagnostic")} has the figures.");
                }

                return (solution, traces);
            }

            double Error((int Group, int Versus) pair) => solution.Errors![pair.Group, pair.Versus];
        }
    }

    private static string? Fault(Trace[] traces) =>
        Array.Find(traces, trace => trace.Convergence.RHat > MostRHat) is { } apart
            ? $"R-hat is {Wording.Number(apart.Convergence.RHat, 4)} for {apart.Quantity}, above {Wording.Number(MostRHat)}"
        : Array.Find(traces, trace => trace.Convergence.EffectiveSize < LeastEffectiveSize) is { } slow
            ? $"the effective sample size is {Wording.Count((long)slow.Convergence.EffectiveSize)} for {slow.Quantity}, below {Wording.Number(LeastEffectiveSize)}"
        : null;

    private ChainRun[] Run(int iterations)
    {
        int k = model.GroupCount, chains = options.Chains ?? 4, burnIn = options.BurnIn ?? Math.Clamp(iterations / 10, 500, 100_000);
        long done = 0;
        ChainRun[] runs = new ChainRun[chains];
        context.InParallel(chains, chain =>
        {
            // One chain starts with all groups apart, one with all together, and the rest at random.
            RandomStream random = new(options.Seed, chain);
            int clusters = chain == 1 ? 1 : 1 + random.NextIndex(k);
            Pattern start = chain == 0 ? Pattern.AllDistinct(k) : new Pattern([.. labels.Select(_ => random.NextIndex(clusters))]);
            runs[chain] = new ChainRun(
                startChain(start, random),
                k,
                burnIn,
                iterations,
                Solution.DrawCount(k) / chains,
                more => context.Report("Sampling", Interlocked.Add(ref done, more) / ((double)chains * (burnIn + iterations))));
        });
        return runs;
    }

    /// <summary>The errors are by batch means about the mean of all chains, so chains that disagree raise them.</summary>
    private Solution Pool(ChainRun[] runs, int iterations)
    {
        double total = (double)runs.Length * iterations, batches = runs.Sum(run => run.BatchCount);
        Tally means = new(model.GroupCount), errors = new(model.GroupCount);
        foreach (ChainRun run in runs)
        {
            means.Add(run.Sums, 1 / total);
            errors.Add(run.Squares, 1 / total);
        }

        foreach ((int group, int versus) in PairTable.PairsOf(model.GroupCount))
        {
            errors[group, versus] = Math.Sqrt(Math.Max(0, errors[group, versus] - Elementary.Square(means[group, versus])) / (batches - 1));
        }

        return new Solution(means, [.. runs.SelectMany(run => run.Draws)]) { Errors = errors };
    }

    /// <summary>Chains that are stuck apart over only a few groups show in the pair with the largest error.</summary>
    private Trace[] Monitor(ChainRun[] runs, int group, int versus)
    {
        List<(string Name, Converter<ChainRun, double[]> Values)> quantities =
        [
            ("LogDensity", run => run.LogDensities),
            ("ClusterCount", run => Array.ConvertAll(run.Draws, draw => (double)draw.Pattern.ClusterCount)),
            ($"{labels[group]} = {labels[versus]}", run => Array.ConvertAll(run.Draws, draw => draw.Pattern[group] == draw.Pattern[versus] ? 1.0 : 0)),
        ];
        if (model.Grid is not null)
        {
            quantities.Insert(2, (model.ScalarName, run => Array.ConvertAll(run.Draws, draw => draw.Scalar)));
        }

        Trace[] traces = new Trace[quantities.Count];
        context.InParallel(traces.Length, i => traces[i] = new Trace(quantities[i].Name, Array.ConvertAll(runs, quantities[i].Values), runs[0].Spacing));
        return traces;
    }
}
