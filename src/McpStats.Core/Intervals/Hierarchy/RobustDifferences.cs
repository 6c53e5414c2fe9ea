using System.Runtime.CompilerServices;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>
/// The posterior moments of the differences μᵢ − μⱼ under the robust prior, in units of s, with their Monte Carlo
/// errors. Independent means are independent too given the chain's other quantities, so their conditional moments
/// stand in for their draws, which takes out most of the noise (Rao-Blackwellization).
/// </summary>
internal sealed class RobustDifferences
{
    /// <summary>Up to this many groups the moments of all pairs are kept, which takes 12 MB.</summary>
    private const int MaxTabulated = 1000;

    private readonly int groupCount;
    private readonly int batchLength;

    /// <summary>
    /// By group and batch, the draws of the shift or of its conditional mean, less their overall mean.
    /// </summary>
    private readonly double[][][] draws;

    /// <summary>By group and batch, the mean of those.</summary>
    private readonly double[][] batchMeans;

    /// <summary>By group and batch, the mean of the conditional variances; 0 for correlated means.</summary>
    private readonly double[][] ownVariances;

    private readonly PairMoments[][]? table;

    /// <param name="thinning">One sweep in so many is kept, since every pair has to read all that are.</param>
    public RobustDifferences(
        RobustSampler sampler, int batchCount, int batchLength, int thinning, AnalysisContext context)
    {
        groupCount = sampler.Model.GroupCount;
        this.batchLength = batchLength;
        draws = Arrays(groupCount, () => Arrays(batchCount, () => new double[batchLength]));
        batchMeans = Arrays(groupCount, () => new double[batchCount]);
        ownVariances = Arrays(groupCount, () => new double[batchCount]);
        bool areIndependent = !sampler.Model.Means.IsRotated;
        sampler.Run("Drawing the means", batchCount * batchLength * thinning, Keep, context);
        Shifts = [.. Enumerable.Range(0, groupCount).Select(CentreDraws)];
        if (groupCount <= MaxTabulated)
        {
            // A trial of a simulation has one batch, and stays on its own thread.
            table = batchCount == 1
                ? [.. Enumerable.Range(0, groupCount).Select(WithEarlierGroups)]
                : context.MapInParallel("The variances of the pairs", groupCount, WithEarlierGroups);
        }

        Search = new DeviationSearch([.. Enumerable.Range(0, groupCount).Select(LeastVariance)], Variance);

        void Keep(RobustChain chain, int sweep)
        {
            if (sweep % thinning == 0)
            {
                Record(chain, sweep / thinning, areIndependent);
            }
        }

        PairMoments[] WithEarlierGroups(int i) => [.. Enumerable.Range(0, i).Select(j => Measure(i, j))];
    }

    /// <summary>E(μᵢ − yᵢ).</summary>
    public double[] Shifts { get; }

    public DeviationSearch Search { get; }

    /// <summary>Var(μᵢ).</summary>
    public double MeanVariance(int i) =>
        ownVariances[i].Average() + draws[i].Average(batch => Vectors.Dot(batch, batch, batchLength)) / batchLength;

    /// <summary>Var(μᵢ − μⱼ).</summary>
    public double Variance(int i, int j) => Moments(i, j).Variance;

    /// <summary>The Monte Carlo error of the limits mean ± c × standard deviation, from those of all three.</summary>
    public double ErrorOfLimits(int i, int j, DrawnQuantile critical)
    {
        PairMoments pair = Moments(i, j);
        double deviation = Math.Sqrt(pair.Variance);
        double deviationError = pair.VarianceError / (2 * deviation);
        return Math.Sqrt(
            Square(pair.MeanError) + Square(critical.Value * deviationError) + Square(critical.Error * deviation));
    }

    /// <summary>Further draws of the largest |μᵢ − μⱼ − E(μᵢ − μⱼ)| / SD(μᵢ − μⱼ).</summary>
    public double[] DrawLargestDeviations(RobustSampler sampler, int count, AnalysisContext context)
    {
        var largest = new double[count];
        using ThreadLocal<double[][]> space = new(() => Arrays(2, () => new double[groupCount]));
        sampler.Run("Drawing the critical value", count, Keep, context);
        return largest;

        void Keep(RobustChain chain, int sweep)
        {
            double[][] own = space.Value!;
            double[] deviations = own[0];
            chain.Shifts.CopyTo(deviations, 0);
            Vectors.AddMultiple(deviations, -1, Shifts, groupCount);
            largest[sweep] = Search.Largest(deviations, scores: own[1]);
        }
    }

    private static T[] Arrays<T>(int count, Func<T> create) => [.. Enumerable.Range(0, count).Select(_ => create())];

    [MethodImpl(Compile.Hot)]
    private void Record(RobustChain chain, int draw, bool areIndependent)
    {
        int batch = draw / batchLength;
        int place = draw % batchLength;
        double[] values = areIndependent ? chain.ConditionalShifts : chain.Shifts;
        for (int i = 0; i < groupCount; i++)
        {
            draws[i][batch][place] = values[i];
            if (areIndependent)
            {
                ownVariances[i][batch] += chain.ConditionalVariances[i] / batchLength;
            }
        }
    }

    /// <summary>Takes a group's mean out of its draws, and returns it.</summary>
    [MethodImpl(Compile.Hot)]
    private double CentreDraws(int group)
    {
        double[] means = Array.ConvertAll(draws[group], batch => batch.Average());
        double mean = means.Average();
        for (int batch = 0; batch < means.Length; batch++)
        {
            batchMeans[group][batch] = means[batch] - mean;
            foreach (ref double draw in draws[group][batch].AsSpan())
            {
                draw -= mean;
            }
        }

        return mean;
    }

    private PairMoments Moments(int i, int j) => table is null ? Measure(i, j) : table[Math.Max(i, j)][Math.Min(i, j)];

    [MethodImpl(Compile.Hot)]
    private PairMoments Measure(int i, int j)
    {
        int batchCount = draws[i].Length;
        double sum = 0;
        double sumOfSquares = 0;
        for (int batch = 0; batch < batchCount; batch++)
        {
            double between = Vectors.SquaredDistance(draws[i][batch], draws[j][batch]) / batchLength;
            double variance = ownVariances[i][batch] + ownVariances[j][batch] + between;
            sum += variance;
            sumOfSquares += variance * variance;
        }

        double divisor = batchCount * (batchCount - 1.0);
        double meanError = Math.Sqrt(Vectors.SquaredDistance(batchMeans[i], batchMeans[j]) / divisor);
        double varianceError = Math.Sqrt(Math.Max(0, sumOfSquares - sum * sum / batchCount) / divisor);
        return new PairMoments(sum / batchCount, meanError, varianceError);
    }

    /// <summary>A number aᵢ such that every pair's variance is at least aᵢ + aⱼ.</summary>
    private double LeastVariance(int i) => table is null
        ? ownVariances[i].Average()
        : Enumerable.Range(0, groupCount).Where(j => j != i).Min(j => Variance(i, j)) / 2;

    /// <summary>
    /// A difference's posterior variance, and the Monte Carlo errors of its mean and of that variance.
    /// </summary>
    private readonly record struct PairMoments(double Variance, double MeanError, double VarianceError);
}
