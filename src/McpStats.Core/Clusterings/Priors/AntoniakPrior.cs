using MathNet.Numerics;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Priors;

/// <summary>
/// The clusterings of a Dirichlet process with the concentration α: a cluster of m groups weighs α (m − 1)!.
/// </summary>
internal sealed class AntoniakPrior : PartitionPrior
{
    private readonly double concentration;

    /// <summary>For contiguous clusterings, the log of the total weight of those of each number of groups.</summary>
    private readonly double[] logTotals = [];

    public AntoniakPrior(int groupCount, double concentration, bool contiguous)
        : base(groupCount, contiguous)
    {
        this.concentration = concentration;
        double logAlpha = Math.Log(concentration);
        if (contiguous)
        {
            logTotals = LogTotalsOfRuns(groupCount, logAlpha);
        }

        double logTotal = contiguous
            ? logTotals[groupCount]
            : ClusteringCounts.LogRisingFactorial(logAlpha, groupCount);
        Tabulate(size => LogWeight(size, logAlpha), _ => -logTotal);
    }

    public override string Name => $"Dirichlet({Wording.Number(concentration, 4)})";

    /// <summary>The prior that gives the clustering of all groups together this probability.</summary>
    public static AntoniakPrior WithAllEqual(
        int groupCount, double probability, bool contiguous, AnalysisContext context)
    {
        double alpha = DirichletPrior.Of(groupCount, allEqual: probability).Concentration;
        if (contiguous && groupCount > 2)
        {
            // With fewer clusterings to share the rest, it takes a larger α.
            alpha = Math.Exp(
                Roots.OfIncreasing(logAlpha => Math.Log(probability) - LogAllEqual(logAlpha), Math.Log(alpha), 1));
        }

        return new AntoniakPrior(groupCount, alpha, contiguous);

        double LogAllEqual(double logAlpha)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            return LogWeight(groupCount, logAlpha) - LogTotalsOfRuns(groupCount, logAlpha)[groupCount];
        }
    }

    protected override double PairProbability() => 1 / (1 + concentration);

    /// <summary>
    /// Sums the probabilities of the runs that start at or before the lower rank and end after the higher.
    /// </summary>
    protected override Func<int, int, double> RunProbabilities()
    {
        Tally together = new(GroupCount);
        var covered = new double[GroupCount];
        for (int start = 0; start < GroupCount; start++)
        {
            double reaching = 0;
            for (int last = GroupCount - 1; last > start; last--)
            {
                double logRest = logTotals[start] + logTotals[GroupCount - last - 1] - logTotals[GroupCount];
                reaching += Math.Exp(OfSize[last + 1 - start] + logRest);
                covered[last] += reaching;
                together[start, last] = covered[last];
            }
        }

        return (low, high) => together[low, high];
    }

    private static double LogWeight(int size, double logAlpha) => logAlpha + SpecialFunctions.FactorialLn(size - 1);

    /// <summary>A contiguous clustering is one of fewer groups, followed by a last run.</summary>
    private static double[] LogTotalsOfRuns(int groupCount, double logAlpha)
    {
        double[] ofSize = [0, .. Enumerable.Range(1, groupCount).Select(size => LogWeight(size, logAlpha))];
        var totals = new double[groupCount + 1];
        var terms = new double[groupCount];
        for (int length = 1; length <= groupCount; length++)
        {
            for (int start = 0; start < length; start++)
            {
                terms[start] = totals[start] + ofSize[length - start];
            }

            totals[length] = LogWeights.Sum(terms.AsSpan(0, length));
        }

        return totals;
    }
}
