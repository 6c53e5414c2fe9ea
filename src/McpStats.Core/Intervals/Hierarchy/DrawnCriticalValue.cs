using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// The level's quantile c of the largest standardized deviation over all pairs, from independent draws.
/// </summary>
internal sealed class DrawnCriticalValue(HierarchicalDifferences differences, double level)
{
    /// <summary>The relative standard error of c to aim for, which makes it good to 0.5%.</summary>
    private const double TargetError = 0.0015;

    /// <summary>A batch has a stream of its own, so that the result does not depend on the number of cores.</summary>
    private const int BatchSize = 1024;

    /// <summary>Enough batches for their scatter to show the error.</summary>
    private const int FirstBatches = 32;

    /// <summary>Four million draws, which take 32 MB.</summary>
    private const int MaxBatches = 4096;

    /// <summary>A round asks for this much more than it seems to need, so that it is nearly always the last.</summary>
    private const double Allowance = 1.15;

    /// <summary>The draws beyond c that a trial expects. <see cref="Precisely"/> wants ten times as many.</summary>
    private const int TailDraws = 20;

    private double RarerSide => Math.Min(level, 1 - level);

    /// <summary>The number of draws that a trial of a simulation takes: a few hundred at the usual levels.</summary>
    public static int CountInTrial(double level) => (int)Math.Round(TailDraws / Math.Min(level, 1 - level)) - 1;

    /// <summary>For a simulation, where the noise in c averages out.</summary>
    public double Roughly(RandomStream random, CancellationToken cancellation)
    {
        int count = CountInTrial(level);
        double[] draws = differences.DrawLargestDeviations(count, stratified: false, random, cancellation);
        return DrawnQuantile.Unbiased(draws, level);
    }

    /// <summary>Adds batches of draws until the quantile is precise enough.</summary>
    public double Precisely(int seed, AnalysisContext context)
    {
        List<double[]> batches = [];
        double wanted = Math.Max(FirstBatches, 10 * TailDraws / RarerSide / BatchSize);
        while (true)
        {
            int first = batches.Count;
            int count = (int)Math.Ceiling(Math.Min(wanted, MaxBatches)) - first;
            batches.AddRange(context.MapInParallel("Drawing from the posterior", count, index =>
                differences.DrawLargestDeviations(
                    BatchSize, stratified: true, new RandomStream(seed, first + index), context.Cancellation)));
            (double critical, double error) = Quantile(batches);
            if (!(error > TargetError))
            {
                return critical;
            }

            if (batches.Count == MaxBatches)
            {
                context.Warn(
                    "RoughCriticalValue",
                    $"At this level, {Wording.Count(MaxBatches * BatchSize)} draws fix the width of the intervals "
                    + $"only to about {Wording.Percent(3 * error, 2)}.",
                    "A lower level is more precise.");
                return critical;
            }

            wanted = Allowance * batches.Count * Elementary.Square(error / TargetError);
        }
    }

    /// <summary>The quantile and its relative standard error.</summary>
    private (double Value, double Error) Quantile(List<double[]> batches)
    {
        var draws = new double[batches.Count * BatchSize];
        for (int i = 0; i < batches.Count; i++)
        {
            batches[i].CopyTo(draws, i * BatchSize);
        }

        var quantile = DrawnQuantile.Of(draws, batches.Count, level);
        return (quantile.Value, quantile.Error / quantile.Value);
    }
}
