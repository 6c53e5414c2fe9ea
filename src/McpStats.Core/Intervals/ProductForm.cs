using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>
/// Loadings λ whose products λᵢλⱼ are the correlations of the differences from a control. Where no loadings give
/// them exactly, these come nearest in least squares, as Hsu (1992) proposed.
/// </summary>
internal sealed record ProductForm(double[] Loadings, bool IsExact)
{
    /// <summary>
    /// Most fits settle in a few dozen sweeps. This ends those whose least squares have no single answer.
    /// </summary>
    private const int MaxSweeps = 2000;

    /// <summary>A sweep that moves no loading by more than this has reached rounding.</summary>
    private const double SettledChange = 1e-14;

    /// <summary>A correlation that is missed by less than this counts as met.</summary>
    private const double ExactMiss = 1e-8;

    /// <summary>
    /// Loadings that differ only by rounding are made equal, so that the quadrature takes them as one.
    /// </summary>
    private const int KeptDecimals = 11;

    /// <summary>Least squares can ask for a loading above 1, which no distribution has.</summary>
    private const double MaxLoading = 1 - 1e-9;

    public static ProductForm Of(GroupMeans means, int control, AnalysisContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        int[] others = [.. Enumerable.Range(0, means.GroupCount).Where(group => group != control)];
        if (means.Errors.AreIndependent)
        {
            double[] counts = means.Errors.Counts;
            double[] loadings = Array.ConvertAll(others, i => Math.Sqrt(counts[i] / (counts[i] + counts[control])));
            return new ProductForm(loadings, IsExact: true);
        }

        if (means.IsBalanced)
        {
            return new ProductForm(Array.ConvertAll(others, _ => Math.Sqrt(0.5)), IsExact: true);
        }

        return Fit(Correlations(means.Errors, others, control, context), context.Cancellation);
    }

    /// <summary>The diagonal is left at zero, as it is not fitted.</summary>
    private static double[][] Correlations(MeanErrors errors, int[] others, int control, AnalysisContext context)
    {
        double[] variances = Array.ConvertAll(others, group => errors.DifferenceVariance(group, control));
        double[][] correlations = new double[others.Length][];
        context.InParallel(others.Length, i => correlations[i] = new double[others.Length]);
        context.InParallel(others.Length, i =>
        {
            for (int j = 0; j < i; j++)
            {
                // Cov(yᵢ − y₀, yⱼ − y₀) = (Vᵢ₀ + Vⱼ₀ − Vᵢⱼ) / 2, where V is the variance of a difference.
                double covariance = (variances[i] + variances[j] - errors.DifferenceVariance(others[i], others[j])) / 2;
                correlations[i][j] = covariance / Math.Sqrt(variances[i] * variances[j]);
                correlations[j][i] = correlations[i][j];
            }
        });
        return correlations;
    }

    private static ProductForm Fit(double[][] correlations, CancellationToken cancellation)
    {
        // If all loadings were equal, each would be the root of the mean correlation.
        var loadings = new double[correlations.Length];
        for (int i = 0; i < loadings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            loadings[i] = Math.Sqrt(correlations[i].Sum(Math.Abs) / (loadings.Length - 1));
        }

        double change = double.PositiveInfinity;
        for (int sweep = 0; sweep < MaxSweeps && change > SettledChange; sweep++)
        {
            change = Improve(loadings, correlations, cancellation);
        }

        bool isExact = Reproduces(loadings, correlations, cancellation);
        return new ProductForm(Array.ConvertAll(loadings, loading => Math.Round(loading, KeptDecimals)), isExact);
    }

    /// <summary>Minimizes Σ (ρᵢⱼ − λᵢλⱼ)² over each λᵢ in turn, and returns the largest change.</summary>
    private static double Improve(double[] loadings, double[][] correlations, CancellationToken cancellation)
    {
        double largest = 0;
        for (int i = 0; i < loadings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();

            // λᵢ = Σ ρᵢⱼλⱼ / Σ λⱼ², over the other j.
            double previous = loadings[i];
            loadings[i] = 0;
            double squares = Vectors.Dot(loadings, loadings, loadings.Length);
            if (squares > 0)
            {
                double best = Vectors.Dot(correlations[i], loadings, loadings.Length) / squares;
                loadings[i] = Math.Clamp(best, -MaxLoading, MaxLoading);
            }

            largest = Math.Max(largest, Math.Abs(loadings[i] - previous));
        }

        return largest;
    }

    private static bool Reproduces(double[] loadings, double[][] correlations, CancellationToken cancellation)
    {
        for (int i = 0; i < loadings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < i; j++)
            {
                if (Math.Abs(correlations[i][j] - loadings[i] * loadings[j]) >= ExactMiss)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
