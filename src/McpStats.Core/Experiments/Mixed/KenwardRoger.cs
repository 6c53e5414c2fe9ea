using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// Kenward and Roger's (1997) allowance for the variances being estimates. Their sums over the variances θ are taken
/// here over the ratios γ and log σ². The results are the same, and the error needs no matrix of its own.
/// </summary>
internal sealed class KenwardRoger
{
    /// <summary>A df this near a whole number, relative to its size, is that number.</summary>
    private const double Rounding = 1e-6;

    public KenwardRoger(LevelPrecision fit, AnalysisContext context)
    {
        Fit = fit;
        DenseCholesky information = DenseCholesky.Of(fit.Information()) ?? throw new McpStatsException(
            "NotConverged",
            "The mixed model's variances cannot be told apart at their estimates.",
            $"Give {Mention.Option("Random")} fewer terms.")
        {
            Target = "Random",
        };

        // The matrix is twice the information, so its inverse is doubled.
        RatioCovariance = information.Inverse(context);
        foreach (double[] row in RatioCovariance)
        {
            AddMultiple(row, 1, row);
        }
    }

    /// <summary>The full model, at the REML ratios.</summary>
    public LevelPrecision Fit { get; }

    /// <summary>W: the covariance of the estimated ratios.</summary>
    public double[][] RatioCovariance { get; }

    /// <summary>Restores the whole df of a balanced design.</summary>
    public static double Tidy(double df)
    {
        double whole = Math.Round(df);
        return Math.Abs(df - whole) < Rounding * df ? whole : df;
    }

    /// <summary>
    /// 2 (W ∘ S) h, where W weights the blocks of S. An estimate wᵀy with h = Zᵀw has σ² hᵀ times this added to its
    /// variance.
    /// </summary>
    public double[] Inflate(double[] levelWeights)
    {
        double[] product = Fit.Multiply(RatioCovariance, levelWeights);
        AddMultiple(product, 1, product);
        return product;
    }

    /// <summary>The df of an estimate whose variance is σ²Φ, given the slopes ∂Φ/∂γ.</summary>
    public double DegreesOfFreedom(double variance, ReadOnlySpan<double> slopes) =>
        Tidy(2 / RelativeVariance(variance, slopes));

    /// <summary>The variance of the estimate of σ²Φ, over its square.</summary>
    public double RelativeVariance(double variance, ReadOnlySpan<double> slopes)
    {
        // At the best σ² for each γ, log σ² has the slope −tr Sᵢᵢ / ν, and an independent error of variance 2 / ν.
        double df = Fit.Design.ResidualDf;
        Span<double> relative = stackalloc double[slopes.Length];
        double sum = 2 / df;
        for (int i = 0; i < relative.Length; i++)
        {
            relative[i] = slopes[i] / variance - Fit.Traces[i] / df;
            sum += RatioCovariance[i][i] * relative[i] * relative[i];
            for (int j = 0; j < i; j++)
            {
                sum += 2 * RatioCovariance[i][j] * relative[i] * relative[j];
            }
        }

        return sum;
    }
}
