using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>The weight of one level's effect in a linear function of the effects.</summary>
internal readonly record struct LevelWeight(Factor Factor, int Level, double Weight);

/// <summary>
/// An estimate whose variance over σ² is <paramref name="OwnVariance"/> + |<paramref name="Loadings"/>|². A combination
/// of these is estimable exactly when the same combination of their <paramref name="Aliases"/> is zero.
/// </summary>
internal sealed record LinearEstimate(double Value, double OwnVariance, double[] Loadings, double[] Aliases);

/// <summary>
/// An additive model of factors and covariates. The factor with the most levels is absorbed, so only the other
/// columns enter the normal equations.
/// </summary>
internal sealed class LeastSquares
{
    private const int MaxColumns = 4000;

    private readonly SemidefiniteCholesky cholesky;
    private readonly double[] effects;
    private readonly double[] levelMeans;

    /// <param name="covariates">Centred, and scaled to about 1.</param>
    public LeastSquares(double[] values, IReadOnlyList<Factor> factors, double[][] covariates, AnalysisContext context)
    {
        Factor absorbed = Largest(factors) ?? new Factor("", [""], new int[values.Length]);
        RequireFewColumns(absorbed, ColumnCount(factors) + covariates.Length);
        List<Factor> others = [.. factors];
        others.Remove(absorbed);
        Columns = new AbsorbedColumns(absorbed, [.. others], covariates, context.Cancellation);
        cholesky = new SemidefiniteCholesky(Columns.Within, Columns.Squares, context);
        effects = new double[Columns.Count];
        Residuals = (double[])values.Clone();
        levelMeans = Columns.Sweep(Residuals);
        Refine();

        // The second pass recovers the digits that the normal equations lose.
        Refine();
    }

    /// <summary>The design. Its cross-products have been overwritten by their Cholesky factor.</summary>
    public AbsorbedColumns Columns { get; }

    public double[] Residuals { get; }

    public int ResidualDf => Residuals.Length - Columns.RowCounts.Length - cholesky.Rank;

    public double ResidualSumOfSquares => Vectors.Dot(Residuals, Residuals, Residuals.Length);

    /// <summary>The columns that these factors would put in the normal equations.</summary>
    public static int ColumnCount(IReadOnlyList<Factor> factors)
    {
        int levels = 0;
        foreach (Factor factor in factors)
        {
            levels += factor.Levels.Length;
        }

        return levels - (Largest(factors)?.Levels.Length ?? 0);
    }

    /// <summary>The first of the factors with the most levels; null if there are none.</summary>
    public static Factor? Largest(IReadOnlyList<Factor> factors)
    {
        Factor? largest = null;
        foreach (Factor factor in factors)
        {
            if (largest is null || factor.Levels.Length > largest.Levels.Length)
            {
                largest = factor;
            }
        }

        return largest;
    }

    /// <summary>Whether a column depends on earlier ones, and so has its effect held at zero.</summary>
    public bool IsAliased(int column) => cholesky.IsDependent(column);

    /// <summary>A weighted sum of effects, with the covariates at their means.</summary>
    public LinearEstimate Estimate(LevelWeight[] weights)
    {
        var loadings = new double[Columns.Count];
        (double value, double ownVariance) = Columns.Reduce(weights, levelMeans, loadings);
        value += Vectors.Dot(loadings, effects, effects.Length);
        double[] aliases = cholesky.Whiten(loadings);
        return new LinearEstimate(value, ownVariance, loadings, aliases);
    }

    private static void RequireFewColumns(Factor absorbed, int columns)
    {
        if (columns > MaxColumns)
        {
            string size = $"Besides its largest factor, {Wording.Quote(absorbed.Name)}, the design has "
                + $"{Wording.Count(columns)} levels and covariates; the limit is {Wording.Count(MaxColumns)}.";
            throw new McpStatsException(
                "DesignTooLarge",
                size,
                $"A measured quantity belongs in {Mention.Option("Covariate")}, not {Mention.Option("Block")}.")
            {
                Target = absorbed.Name,
            };
        }
    }

    private void Refine()
    {
        double[] change = Columns.Totals(Residuals);
        cholesky.Solve(change);
        Vectors.AddMultiple(effects, 1, change);
        Columns.Subtract(Residuals, change);

        // The absorbed effects are the levels' means of y − Tb, so what is swept out here is −T·change and rounding.
        double[] swept = Columns.Sweep(Residuals);
        for (int level = 0; level < swept.Length; level++)
        {
            levelMeans[level] += swept[level] + Columns.Sums[level].Dot(change) / Columns.RowCounts[level];
        }
    }
}
