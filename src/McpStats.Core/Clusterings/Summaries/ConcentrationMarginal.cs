using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>
/// The posterior of α under a gamma prior. The data speak of α only through the number of clusters c, so this is a
/// mixture over c of densities proportional to prior(α) αᶜ Γ(α) / Γ(α + k).
/// </summary>
internal sealed class ConcentrationMarginal
{
    /// <summary>The step of a tail's integral, in the log of the distance from its start.</summary>
    private const double LogStep = 0.05;

    private readonly GammaConcentrationPrior prior;
    private readonly (int Count, double Probability)[] counts;

    public ConcentrationMarginal(GammaConcentrationPrior prior, Draw[] draws)
    {
        this.prior = prior;
        double total = draws.Sum(draw => draw.Weight);
        counts = [.. draws
            .Where(draw => draw.Weight > 0)
            .GroupBy(draw => draw.Pattern.ClusterCount)
            .Select(same => (same.Key, same.Sum(draw => draw.Weight) / total))];
        Mean = counts.Sum(term => term.Probability * prior.MeanGiven(term.Count));
    }

    public double Mean { get; }

    /// <summary>The posterior mean of the number of clusters.</summary>
    public double MeanClusterCount => counts.Sum(term => term.Probability * term.Count);

    /// <summary>
    /// Var E(α | c), which over the number of independent draws is the sampling variance of the mean.
    /// </summary>
    public double VarianceBetweenCounts =>
        counts.Sum(term => term.Probability * Elementary.Square(prior.MeanGiven(term.Count) - Mean));

    /// <summary>The α with this probability above it if the side is 1, and below it if that is −1.</summary>
    public double Limit(double tail, int side)
    {
        double centre = Math.Log(Mean) - prior.LogMean;
        double distance = Roots.OfIncreasing(z => Math.Log(tail) - LogTail(centre + side * z, side), 0, prior.Step);
        return Math.Exp(prior.LogMean + centre + side * distance);
    }

    /// <summary>
    /// The integral of the density of x = log(α / its prior mean) from a point outwards. It is taken over the log of
    /// the distance, since a vague prior leaves a lower tail that is thousands of units long.
    /// </summary>
    private double LogTail(double from, int side) =>
        Trapezoid.LogIntegral(u => LogDensity(from + side * Math.Exp(u)) + u, Math.Log(prior.Step), LogStep);

    private double LogDensity(double x) =>
        LogWeights.Sum([.. counts.Select(term => Math.Log(term.Probability) + prior.LogDensityGiven(x, term.Count))]);
}
