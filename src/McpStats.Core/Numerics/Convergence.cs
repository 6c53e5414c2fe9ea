using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace McpStats.Numerics;

/// <summary>
/// The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021) for one quantity of some Markov chains.
/// </summary>
/// <param name="RHat">
/// Rank-normalized and split: the larger of that of the draws and that of their distances from the median.
/// </param>
/// <param name="EffectiveSize">Of the rank-normalized draws.</param>
/// <param name="MonteCarloError">Of the mean.</param>
internal readonly record struct Convergence(double Mean, double RHat, double EffectiveSize, double MonteCarloError)
{
    /// <summary>
    /// For each number of draws, the score of each whole rank. All the quantities of a run need them.
    /// </summary>
    private static readonly BoundedCache<int, double[]> UntiedScores = new(4);

    /// <param name="chains">Of one length.</param>
    [MethodImpl(Compile.Hot)]
    public static Convergence Of(double[][] chains)
    {
        // Each chain is split in two, without its middle draw if its length is odd.
        int length = chains[0].Length / 2;
        var draws = new double[2 * chains.Length * length];
        for (int chain = 0; chain < chains.Length; chain++)
        {
            Array.Copy(chains[chain], 0, draws, 2 * chain * length, length);
            Array.Copy(chains[chain], chains[chain].Length - length, draws, (2 * chain + 1) * length, length);
        }

        double[] sorted = [.. draws];
        int[] places = [.. Enumerable.Range(0, draws.Length)];
        Array.Sort(sorted, places);
        (double[] distances, int[] distancePlaces) = Fold(sorted, places);

        HalfChains plain = new(draws, length);
        HalfChains bulk = new(NormalScores(sorted, places), length);
        HalfChains tails = new(NormalScores(distances, distancePlaces), length);
        double error = Math.Sqrt(plain.Variance / plain.EffectiveSize());
        return new Convergence(plain.Mean, Math.Max(bulk.RHat, tails.RHat), bulk.EffectiveSize(), error);
    }

    /// <summary>
    /// The distances from the median, which come in order by walking outwards from it, and where each came from.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private static (double[] Distances, int[] Places) Fold(double[] sorted, int[] places)
    {
        double median = SortedArrayStatistics.Median(sorted);
        var distances = new double[sorted.Length];
        var distancePlaces = new int[sorted.Length];
        int above = sorted.Length / 2;
        int below = above - 1;
        for (int i = 0; i < distances.Length; i++)
        {
            bool goesUp = below < 0 || (above < sorted.Length && sorted[above] - median < median - sorted[below]);
            int next = goesUp ? above++ : below--;
            distances[i] = Math.Abs(sorted[next] - median);
            distancePlaces[i] = places[next];
        }

        return (distances, distancePlaces);
    }

    private static double[] ScoreEachRank(int n) =>
        [.. Enumerable.Range(1, n).Select(rank => StandardNormal.BlomScore(rank, n))];

    /// <summary>Blom's score of each draw, with ties given their mean rank.</summary>
    [MethodImpl(Compile.Hot)]
    private static double[] NormalScores(double[] sorted, int[] places)
    {
        var scores = new double[sorted.Length];
        double[] untied = UntiedScores.Get(sorted.Length, ScoreEachRank);
        int start = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
            {
                continue;
            }

            double rank = (start + 1 + end) / 2.0;
            double score = end == start + 1 ? untied[start] : StandardNormal.BlomScore(rank, sorted.Length);
            for (int tied = start; tied < end; tied++)
            {
                scores[places[tied]] = score;
            }

            start = end;
        }

        return scores;
    }
}
