using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>
/// The posterior of independent means under θᵢ ~ N(ψ, σ²/c) and p(σ²) = 1/σ². It is a multivariate t on f df with the
/// centres xᵢ and scales sᵢ (Kim and Hwang, equation 4.2). A weight c of 0 is the flat prior, and an infinite one
/// fixes every mean at ψ.
/// </summary>
internal sealed class NormalPosterior
{
    private readonly IndependentMeans means;
    private readonly double[] centres;
    private readonly double[] squaredScales;

    public NormalPosterior(IndependentMeans means, double centredPriorMean, double priorWeight)
    {
        this.means = means;
        centres = new double[means.GroupCount];

        // The conflict between the data and the prior adds to the error's sum of squares.
        double conflict = 0;
        for (int i = 0; i < centres.Length; i++)
        {
            double n = means.Counts[i];
            double gap = means.Centred[i] - centredPriorMean;
            double dataShare = n / (n + priorWeight);
            double priorShare = 1 / (1 + n / priorWeight);
            centres[i] = dataShare * means.Centred[i] + priorShare * centredPriorMean;
            conflict += n * priorShare * gap * gap;
        }

        ErrorTerm error = means.Error;
        DegreesOfFreedom = error.DegreesOfFreedom + (priorWeight == 0 ? 0 : means.GroupCount);
        double variance = double.IsInfinity(DegreesOfFreedom)
            ? error.MeanSquare
            : (error.SumOfSquares + conflict) / DegreesOfFreedom;
        squaredScales = Array.ConvertAll(means.Counts, n => variance / (n + priorWeight));
    }

    /// <summary>f.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The β of Theorem 2.1 must leave the quantile positive and in range.</summary>
    public static void RequireTailProbability(double? tail)
    {
        if (tail is { } value)
        {
            Require.That(value is >= 1e-100 and < 0.5, "TailProbability", "between 0 and 0.5", value);
        }
    }

    /// <summary>The scale of the t distribution of Σ wᵢθᵢ.</summary>
    public double ScaleOfSum(double[] weights) =>
        Math.Sqrt(weights.Zip(squaredScales, (weight, squaredScale) => weight * weight * squaredScale).Sum());

    /// <summary>The intervals that hold together with this posterior probability.</summary>
    public PairTable Intervals(string method, double level, Func<PairContent, Pair>? createRow = null)
    {
        double critical = new Adjustment.Range(level, means.GroupCount).CriticalValue(DegreesOfFreedom);
        return Tabulate(method, level, critical, createRow);
    }

    /// <summary>
    /// Theorem 2.1: the intervals that minimize width + (distance missed) / β. Their level is the one that β implies.
    /// </summary>
    public PairTable MinimumRiskIntervals(
        string method, double tailProbability, Func<PairContent, Pair>? createRow = null)
    {
        double critical = StudentT.UpperQuantile(tailProbability, DegreesOfFreedom);
        var range = StudentizedRange.Shared(means.GroupCount, DegreesOfFreedom);
        double level = range.LowerTail(Elementary.Sqrt2 * critical);
        return Tabulate(method, level, critical, createRow);
    }

    /// <summary>
    /// xᵢ − xⱼ ± critical × √(sᵢ² + sⱼ²), which is of T type for equal counts and of TK type otherwise.
    /// </summary>
    private PairTable Tabulate(string method, double level, double critical, Func<PairContent, Pair>? createRow)
    {
        GroupMeans source = means.Source;
        string name = source.NameWithCommonDf($"{method} ({(source.IsBalanced ? "T" : "TK")}-type)");
        return new PairTable(source, name, (_, _) => critical)
        {
            ConfidenceLevel = level,
            Estimates = centres,
            StandardError = (i, j) => Math.Sqrt(squaredScales[i] + squaredScales[j]),

            // Effective counts say nothing of one mean alone.
            MeanStandardError = source.Errors.AreIndependent ? i => Math.Sqrt(squaredScales[i]) : null,
            CommonDf = DegreesOfFreedom,
            CreateRow = createRow,
        };
    }
}
