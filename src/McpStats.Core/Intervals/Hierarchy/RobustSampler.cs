using MathNet.Numerics.Statistics;
using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// A set of chains that have been warmed up. Each has its own stream and its own share of the draws, so the results
/// do not depend on the number of cores.
/// </summary>
internal sealed class RobustSampler
{
    /// <summary>
    /// The draws fall into this many batches, none of which spans two chains. Their scatter gives the errors.
    /// </summary>
    public const int BatchCount = 32;

    private const int ChainCount = 8;

    /// <summary>
    /// A chain forgets its state within a few sweeps, so this leaves room for a start that is far off.
    /// </summary>
    private const int WarmUp = 200;

    /// <summary>A trial of a simulation starts near the posterior, and its errors average out.</summary>
    private const int WarmUpInTrial = 30;

    /// <summary>A Monte Carlo error above this share of an interval's half-width draws a warning.</summary>
    private const double TolerableError = 0.05;

    /// <summary>Progress is reported once in so many sweeps.</summary>
    private const int ReportEvery = 256;

    private readonly RobustChain[] chains;

    private RobustSampler(RobustModel model, RobustChain[] chains, int warmUp, AnalysisContext context)
    {
        Model = model;
        this.chains = chains;
        Run("Warming up the chains", warmUp * chains.Length, (_, _) => { }, context);
    }

    public RobustModel Model { get; }

    /// <summary>
    /// Half the chains start from the means' variance, and half from that of their bulk. If a far outlier makes the
    /// two differ and the chains do not meet, that shows in the Monte Carlo error.
    /// </summary>
    public static RobustSampler Start(RobustModel model, int seed, AnalysisContext context)
    {
        double[] starts = [model.Observed.Variance(), Elementary.Square(model.Observed.InterquartileRange())];
        return new RobustSampler(model, [.. Enumerable.Range(0, ChainCount).Select(Chain)], WarmUp, context);

        RobustChain Chain(int index) =>
            new(model, model.TypicalVariance + starts[index % 2], new RandomStream(seed, index));
    }

    /// <summary>One chain, on the thread of a simulation's trial.</summary>
    public static RobustSampler StartInTrial(RobustModel model, RandomStream random, AnalysisContext context)
    {
        RobustChain chain = new(model, model.TypicalVariance + model.Observed.Variance() / 2, random);
        return new RobustSampler(model, [chain], WarmUpInTrial, context);
    }

    /// <summary>The least number of draws, not below this, that fills every batch alike.</summary>
    public static int WholeBatches(double count) => BatchCount * (int)Math.Ceiling(count / BatchCount);

    /// <param name="relativeError">The Monte Carlo error of a limit, over the interval's half-width.</param>
    public static void WarnIfRough(double relativeError, AnalysisContext context)
    {
        if (relativeError > TolerableError)
        {
            context.Warn(
                "RoughLimits",
                $"The Monte Carlo error of some limits is {Wording.Percent(relativeError, 2)} of their distance from "
                + "the estimate, so another seed would move them.",
                $"A lower level is more precise, and {Mention.Procedure(nameof(TukeyIntervals))} takes no draws.");
        }
    }

    /// <summary>Makes the next draws, and shows each to <paramref name="record"/> with its number.</summary>
    /// <param name="count">A multiple of the number of chains.</param>
    public void Run(string stage, int count, Action<RobustChain, int> record, AnalysisContext context)
    {
        int length = count / chains.Length;
        int done = 0;
        if (chains.Length == 1)
        {
            RunChain(0);
        }
        else
        {
            context.InParallel(chains.Length, RunChain);
        }

        void RunChain(int index)
        {
            for (int sweep = 1; sweep <= length; sweep++)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                chains[index].Sweep();
                record(chains[index], index * length + sweep - 1);
                if (sweep % ReportEvery == 0)
                {
                    context.Report(stage, (double)Interlocked.Add(ref done, ReportEvery) / count);
                }
            }
        }
    }
}
