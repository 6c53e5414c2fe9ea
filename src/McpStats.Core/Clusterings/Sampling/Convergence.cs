using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;
using McpStats.Numerics;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021): rank-normalized split R-hat (the larger of the bulk's
/// and the folded draws'), the bulk's effective sample size, and the Monte Carlo error of the mean.
/// </summary>
internal readonly record struct Convergence(double Mean, double RHat, double EffectiveSize, double MonteCarloError)
{
    [MethodImpl(Compile.Hot)]
    public static Convergence Of(double[][] chains)
    {
        int length = chains[0].Length / 2;
        double[] draws = new double[2 * chains.Length * length];
        for (int half = 0; half < 2 * chains.Length; half++)
        {
            Array.Copy(chains[half / 2], half % 2 * (chains[0].Length - length), draws, half * length, length);
        }

        double[] sorted = [.. draws], folded = new double[draws.Length];
        int[] order = [.. Enumerable.Range(0, draws.Length)], foldedOrder = new int[draws.Length];
        Array.Sort(sorted, order);

        // The distances from the median come in order by walking outwards from it.
        double median = SortedArrayStatistics.Median(sorted);
        for (int i = 0, above = draws.Length / 2, below = above - 1; i < folded.Length; i++)
        {
            int next = below < 0 || above < sorted.Length && sorted[above] - median < median - sorted[below] ? above++ : below--;
            (folded[i], foldedOrder[i]) = (Math.Abs(sorted[next] - median), order[next]);
        }

        Halves plain = new(draws, length), bulk = new(NormalScores(sorted, order), length), tails = new(NormalScores(folded, foldedOrder), length);
        return new Convergence(plain.Mean, Math.Max(bulk.RHat, tails.RHat), bulk.EffectiveSize(), Math.Sqrt(plain.Variance / plain.EffectiveSize()));
    }

    /// <summary>Φ⁻¹((rank − 3/8) / (n + 1/4)), with ties given their mean rank.</summary>
    [MethodImpl(Compile.Hot)]
    private static double[] NormalScores(double[] sorted, int[] order)
    {
        double[] scores = new double[sorted.Length];
        for (int first = 0, end = 1; first < sorted.Length; end++)
        {
            if (end == sorted.Length || sorted[end] != sorted[first])
            {
                for (double score = -StandardNormal.UpperQuantile(((first + 1 + end) / 2.0 - 0.375) / (sorted.Length + 0.25)); first < end; first++)
                {
                    scores[order[first]] = score;
                }
            }
        }

        return scores;
    }

    /// <summary>The halves of the chains, each less its own mean. A quantity that never changes counts as converged.</summary>
    private sealed class Halves
    {
        private readonly double[][] centred;
        private readonly int length;
        private readonly double within;

        [MethodImpl(Compile.Hot)]
        public Halves(double[] draws, int length)
        {
            (this.length, centred) = (length, new double[draws.Length / length][]);
            double[] means = new double[centred.Length];
            for (int half = 0; half < centred.Length; half++)
            {
                double[] values = centred[half] = draws.AsSpan(half * length, length).ToArray();
                means[half] = ArrayStatistics.Mean(values);
                for (int i = 0; i < length; i++)
                {
                    values[i] -= means[half];
                }
            }

            (Mean, within) = (ArrayStatistics.Mean(means), Autocovariance(0) * length / (length - 1));
            Variance = Autocovariance(0) + ArrayStatistics.Variance(means);
        }

        public double Mean { get; }

        public double Variance { get; }

        public double RHat => Variance == 0 ? 1 : Math.Sqrt(Variance / within);

        /// <summary>Geyer's initial monotone sequence.</summary>
        public double EffectiveSize()
        {
            double size = (double)centred.Length * length, time = -1, pair = double.PositiveInfinity;
            for (int lag = 0; lag + 1 < length && Variance > 0 && (pair = Math.Min(pair, Correlation(lag) + Correlation(lag + 1))) > 0; lag += 2)
            {
                time += 2 * pair;
            }

            return Variance == 0 ? size : size / Math.Max(time, 1 / Math.Log10(size));
        }

        private double Correlation(int lag) => lag == 0 ? 1 : 1 - (within - Autocovariance(lag)) / Variance;

        [MethodImpl(Compile.Hot)]
        private double Autocovariance(int lag)
        {
            double sum = 0;
            foreach (double[] values in centred)
            {
                for (int i = lag; i < values.Length; i++)
                {
                    sum += values[i] * values[i - lag];
                }
            }

            return sum / centred.Length / length;
        }
    }
}
