using System.Runtime.CompilerServices;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>Finds the pair whose difference lies the most standard deviations from its posterior mean.</summary>
/// <param name="leastVariances">Numbers aᵢ such that every pair's variance is at least aᵢ + aⱼ.</param>
/// <param name="variance">The variance of a pair's difference.</param>
internal sealed class DeviationSearch(double[] leastVariances, Func<int, int, double> variance)
{
    /// <summary>
    /// The largest |eᵢ − eⱼ| / SD, without visiting all pairs. A pair's variance is at least aᵢ + aⱼ, so by the
    /// Cauchy-Schwarz inequality its squared ratio is at most the sum of the two scores (eᵢ − c)² / aᵢ, for any centre
    /// c. Few pairs pass that test.
    /// </summary>
    /// <param name="scores">Working space, with room for each group.</param>
    [MethodImpl(Compile.Hot)]
    public double Largest(double[] deviations, double[] scores)
    {
        (int high, int low) = Score(deviations, scores);
        double best = high == low ? 0 : Square(deviations[high] - deviations[low]) / variance(high, low);
        for (int i = 0; i < deviations.Length; i++)
        {
            // Of a pair that beats the best, one score must be over half of it.
            for (int j = 0; 2 * scores[i] > best && j < deviations.Length; j++)
            {
                if (scores[i] + scores[j] <= best)
                {
                    continue;
                }

                double squaredGap = Square(deviations[i] - deviations[j]);
                if (squaredGap > best * (leastVariances[i] + leastVariances[j]))
                {
                    best = Math.Max(best, squaredGap / variance(i, j));
                }
            }
        }

        return Math.Sqrt(best);
    }

    /// <summary>Fills in the scores about the weighted mean, and finds the highest and the lowest deviation.</summary>
    [MethodImpl(Compile.Hot)]
    private (int High, int Low) Score(double[] deviations, double[] scores)
    {
        double weightedSum = 0;
        double totalWeight = 0;
        int high = 0;
        int low = 0;
        for (int i = 0; i < deviations.Length; i++)
        {
            double weight = 1 / leastVariances[i];
            scores[i] = weight;
            weightedSum += weight * deviations[i];
            totalWeight += weight;
            high = deviations[i] > deviations[high] ? i : high;
            low = deviations[i] < deviations[low] ? i : low;
        }

        double centre = weightedSum / totalWeight;
        for (int i = 0; i < deviations.Length; i++)
        {
            scores[i] *= Square(deviations[i] - centre);
        }

        return (high, low);
    }
}
