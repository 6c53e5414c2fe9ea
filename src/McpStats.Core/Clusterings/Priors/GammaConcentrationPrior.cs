using MathNet.Numerics;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Priors;

/// <summary>
/// Antoniak's prior with a gamma prior on α, which is integrated out: c clusters weigh E[αᶜ Γ(α) / Γ(α + k)], times
/// (m − 1)! for each cluster of m groups. Integrals are over x = log(α / its prior mean).
/// </summary>
internal sealed class GammaConcentrationPrior : PartitionPrior
{
    private readonly GammaPrior gamma;

    /// <summary>The log of that expectation, by c from 1 to k + 1.</summary>
    private readonly double[] logMoments;

    public GammaConcentrationPrior(int groupCount, GammaPrior gamma)
        : base(groupCount, isContiguous: false)
    {
        this.gamma = gamma;
        LogMean = Math.Log(gamma.Shape / gamma.Rate);
        logMoments = [0, .. Enumerable.Range(1, groupCount + 1).Select(LogMoment)];

        // Moving the trend of the moments into the clusters' own factors keeps both in range.
        double trend = (logMoments[groupCount] - logMoments[1]) / (groupCount - 1);
        Tabulate(size => trend + SpecialFunctions.FactorialLn(size - 1), count => logMoments[count] - count * trend);
    }

    public override string Name =>
        $"Dirichlet(Gamma({Wording.Number(gamma.Shape, 4)}, {Wording.Number(gamma.Rate, 4)}))";

    public override bool DependsOnCount => true;

    /// <summary>The log of the prior mean of α.</summary>
    public double LogMean { get; }

    /// <summary>A step in x that resolves the density of α given any number of clusters.</summary>
    public double Step => LogGamma.Step(gamma.Shape + GroupCount);

    /// <summary>E(α | c clusters). Given c, the data say no more of α.</summary>
    public double MeanGiven(int count) => Math.Exp(logMoments[count + 1] - logMoments[count]);

    /// <summary>The log of the density of x, given c clusters.</summary>
    public double LogDensityGiven(double x, int count) => LogIntegrand(x, count) - logMoments[count];

    /// <summary>E[1 / (1 + α)], found as 1 − E[α / (1 + α)] because that integrand dies away on both sides.</summary>
    protected override double PairProbability()
    {
        double step = LogGamma.Step(gamma.Shape + 1);
        double apart = Math.Exp(Trapezoid.LogIntegral(x => LogTogether(x) + LogMean + x, 0, step));

        // The subtraction would lose a small probability, whose own integrand then has no long tail.
        return apart < 0.99 ? 1 - apart : Math.Exp(Trapezoid.LogIntegral(LogTogether, 0, step));

        double LogTogether(double x) => LogGamma.LogDensity(x, gamma.Shape) - Elementary.Log1p(Math.Exp(LogMean + x));
    }

    protected override Func<int, int, double> RunProbabilities() =>
        throw new InvalidOperationException("A gamma prior on the concentration is never contiguous.");

    private double LogMoment(int count) =>
        Trapezoid.LogIntegral(x => LogIntegrand(x, count), 0, LogGamma.Step(gamma.Shape + count));

    private double LogIntegrand(double x, int count) =>
        LogGamma.LogDensity(x, gamma.Shape)
        + count * (LogMean + x)
        - ClusteringCounts.LogRisingFactorial(LogMean + x, GroupCount);
}
