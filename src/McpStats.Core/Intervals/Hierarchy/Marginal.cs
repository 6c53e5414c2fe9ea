using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals.Hierarchy;

/// <summary>A posterior estimate and its interval.</summary>
/// <param name="Error">The larger of the limits' Monte Carlo errors; null if they were not drawn.</param>
internal readonly record struct Marginal(double Estimate, double Lower, double Upper, double? Error = null)
{
    /// <summary>The same for the quantity times a positive unit.</summary>
    public Marginal Times(double unit) => new(unit * Estimate, unit * Lower, unit * Upper, unit * Error);

    /// <summary>The same for the quantity plus a constant.</summary>
    public Marginal Plus(double offset) => new(offset + Estimate, offset + Lower, offset + Upper, Error);

    /// <summary>
    /// In a mixed model, the level of a mean also rests on the variance of the blocks, which may have far fewer df
    /// than the differences have. This widens the interval to Satterthwaite's df, so that it becomes the sampling
    /// interval when nothing is shrunk.
    /// </summary>
    /// <param name="sample">The estimate of the same quantity without a prior.</param>
    /// <param name="commonDf">The df that the posterior was computed on.</param>
    public Marginal OnOwnDf(Estimate sample, double commonDf, double level)
    {
        if (sample.DegreesOfFreedom >= commonDf)
        {
            return this;
        }

        double tail = (1 - level) / 2;
        double commonT = StudentT.UpperQuantile(tail, commonDf);
        double posteriorScale = (Upper - Lower) / (2 * commonT);
        double samplingShare = Math.Min(1, Square(sample.StandardError / posteriorScale));
        double inverseDf = 1 / commonDf + Square(samplingShare) * (1 / sample.DegreesOfFreedom - 1 / commonDf);
        double factor = StudentT.UpperQuantile(tail, Math.Max(1, 1 / inverseDf)) / commonT;
        return Plus(-Estimate).Times(factor).Plus(Estimate);
    }
}

/// <summary>A group's marginal posterior, and its chances of having the highest and the lowest true mean.</summary>
internal readonly record struct GroupPosterior(Marginal Mean, double ProbabilityHighest, double ProbabilityLowest);

/// <summary>The marginal posteriors of μ₀, σ and τ.</summary>
internal readonly record struct ParameterPosterior(Marginal Centre, Marginal Sigma, Marginal Tau);

/// <summary>
/// The posterior of each quantity alone, in the units of the data. Means are measured from their origin.
/// </summary>
internal interface IMarginals
{
    GroupPosterior[] Groups(AnalysisContext context);

    ParameterPosterior Parameters(AnalysisContext context);
}
