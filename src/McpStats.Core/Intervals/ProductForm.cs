using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>Loadings λ whose products λᵢλⱼ are the correlations of the differences from a control, or come nearest to them, as Hsu proposed.</summary>
internal sealed record ProductForm(double[] Loadings, bool IsExact)
{
    private const int MaxSweeps = 2000;

    /// <summary>Least squares can ask for a loading above 1, which no distribution has.</summary>
    private const double MaxLoading = 1 - 1e-9;

    public static ProductForm Of(GroupMeans means, int control, AnalysisContext context)
    {
        int[] others = [.. Enumerable.Range(0, means.GroupCount).Where(group => group != control)];
        if (means.Errors.AreIndependent)
        {
            return new(Array.ConvertAll(others, i => Math.Sqrt(means.Errors.Counts[i] / (means.Errors.Counts[i] + means.Errors.Counts[control]))), true);
        }

        if (means.IsBalanced)
        {
            return new(Array.ConvertAll(others, _ => Math.Sqrt(0.5)), true);
        }

        // Cov(yᵢ − y₀, yⱼ − y₀) = (Vᵢ₀ + Vⱼ₀ − Vᵢⱼ) / 2. The diagonal is left at zero, as it is not fitted.
        double[] variances = Array.ConvertAll(others, i => means.Errors.DifferenceVariance(i, control));
        var correlations = new double[others.Length][];
        context.InParallel(others.Length, i => correlations[i] = [.. others.Select((other, j) =>
            i == j ? 0 : (variances[i] + variances[j] - means.Errors.DifferenceVariance(others[i], other)) / (2 * Math.Sqrt(variances[i] * variances[j])))]);
        return Fit(correlations, context);
    }

    private static ProductForm Fit(double[][] correlations, AnalysisContext context)
    {
        double[] loadings = Array.ConvertAll(correlations, row => Math.Sqrt(row.Sum(Math.Abs) / (row.Length - 1)));
        for (int sweep = 0; sweep < MaxSweeps && Improve(loadings, correlations) > 1e-14; sweep++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
        }

        bool isExact = correlations.Select((row, i) => Enumerable.Range(0, i).All(j => Math.Abs(row[j] - loadings[i] * loadings[j]) < 1e-8)).All(fits => fits);

        // Loadings that differ only by rounding are made equal, so that the quadrature takes them as one.
        return new(Array.ConvertAll(loadings, loading => Math.Round(loading, 11)), isExact);
    }

    /// <summary>Minimizes Σ (ρᵢⱼ − λᵢλⱼ)² over each λᵢ in turn, and returns the largest change.</summary>
    private static double Improve(double[] loadings, double[][] correlations)
    {
        double largest = 0;
        for (int i = 0; i < loadings.Length; i++)
        {
            double previous = loadings[i];
            loadings[i] = 0;
            double squares = Vectors.Dot(loadings, loadings, loadings.Length);
            loadings[i] = squares > 0 ? Math.Clamp(Vectors.Dot(correlations[i], loadings, loadings.Length) / squares, -MaxLoading, MaxLoading) : 0;
            largest = Math.Max(largest, Math.Abs(loadings[i] - previous));
        }

        return largest;
    }
}
