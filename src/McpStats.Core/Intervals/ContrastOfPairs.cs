using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>
/// A contrast as a weighted sum of pairs, each of a group with a positive weight and one with a negative weight:
/// Σ wᵢμᵢ = Σ wᵢ|wⱼ| (μᵢ − μⱼ) / W, where W is the sum of the positive weights. So wherever the intervals of all the
/// pairs hold, the same sum of them holds for the contrast.
/// </summary>
/// <param name="Estimate">That sum of the pairs' differences.</param>
/// <param name="Margin">That of their margins.</param>
/// <param name="PairError">That of their standard errors, which is at least the contrast's own.</param>
/// <param name="LeastDf">The fewest df of those pairs.</param>
/// <param name="MostDf">The most.</param>
internal readonly record struct ContrastOfPairs(
    double Estimate, double Margin, double PairError, double LeastDf, double MostDf)
{
    public static ContrastOfPairs Of(PairTable pairs, double[] weights, AnalysisContext context)
    {
        int[] positive = [.. Enumerable.Range(0, weights.Length).Where(i => weights[i] > 0)];
        int[] negative = [.. Enumerable.Range(0, weights.Length).Where(i => weights[i] < 0)];
        double total = positive.Sum(i => weights[i]);
        ContrastOfPairs sum = new(0, 0, 0, LeastDf: double.PositiveInfinity, MostDf: 0);
        foreach (int i in positive)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            foreach (int j in negative)
            {
                sum = sum.Plus(pairs.Compare(i, j), -weights[i] * weights[j] / total);
            }
        }

        return sum;
    }

    private ContrastOfPairs Plus(PairFigures pair, double share) => new(
        Estimate + share * pair.Difference,
        Margin + share * pair.Margin,
        PairError + share * pair.StandardError,
        Math.Min(LeastDf, pair.DegreesOfFreedom),
        Math.Max(MostDf, pair.DegreesOfFreedom));
}
