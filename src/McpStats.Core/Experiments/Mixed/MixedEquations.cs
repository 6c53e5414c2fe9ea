using McpStats.Numerics;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// Henderson's mixed model equations, solved at given ratios γ of the random terms' variances to the error's.
/// </summary>
/// <remarks>
/// Absorbing a factor weights the rows by R₀, which keeps the share dₐ = 1 / (1 + γnₐ) of each level's mean, or none
/// of it if the factor is fixed. What remains is (E + P) b = TᵀR₀y, where E = TᵀR₀T, and the diagonal P holds 1/γ
/// for a random level and 0 for a fixed one.
/// </remarks>
internal sealed class MixedEquations
{
    /// <summary>
    /// Stands for an infinite penalty, which holds an effect at zero: that of an aliased column, or of a term with
    /// γ = 0. The formulas then reach their limits to the last digit, and its square is still far from overflow.
    /// </summary>
    private const double InfinitePenalty = 1e50;

    private readonly DenseCholesky? cholesky;

    public MixedEquations(CrossProducts design, double[] ratios, CancellationToken cancellation)
    {
        Design = design;
        Ratios = ratios;
        Penalties = new double[design.Columns.Count];
        Shares = new double[design.Columns.RowCounts.Length];
        double logDeterminant = SetPenalties() + SetShares();

        Products = Array.ConvertAll(design.Columns.Within, row => (double[])row.Clone());
        double[] right = (double[])design.WithinResponse.Clone();
        for (int level = 0; Random.HasAbsorbedTerm && level < Shares.Length; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            design.Columns.Sums[level].AddSquareTo(Products, Shares[level] / design.Columns.RowCounts[level]);
            design.Columns.Sums[level].AddTo(right, Shares[level] * design.ResponseMeans[level]);
        }

        cholesky = DenseCholesky.Of(Products, Penalties, cancellation);
        if (cholesky is not null)
        {
            Effects = cholesky.Solve(right);
            SetResiduals();
            Deviance = design.ResidualDf * Math.Log(SumOfSquares) + logDeterminant + cholesky.LogDeterminant;
        }
    }

    public CrossProducts Design { get; }

    public RandomLevels Random => Design.Random;

    /// <summary>γ, for each random term.</summary>
    public double[] Ratios { get; }

    /// <summary>The diagonal of P.</summary>
    public double[] Penalties { get; }

    /// <summary>dₐ.</summary>
    public double[] Shares { get; }

    /// <summary>The lower triangle of E.</summary>
    public double[][] Products { get; }

    /// <summary>b.</summary>
    public double[] Effects { get; } = [];

    /// <summary>
    /// Ry: the conditional residuals, which are what the fixed and the predicted random effects leave.
    /// </summary>
    public double[] Residuals { get; private set; } = [];

    /// <summary>ZᵀRy: the sum of those residuals at each random level.</summary>
    public double[] LevelResiduals { get; private set; } = [];

    /// <summary>yᵀRy.</summary>
    public double SumOfSquares { get; private set; }

    /// <summary>The REML estimate of the error variance σ² at these ratios.</summary>
    public double ErrorVariance => SumOfSquares / Design.ResidualDf;

    /// <summary>
    /// −2 log of the restricted likelihood, less a constant, with σ² at its best. It is infinite, and there is no
    /// solution, if the ratios are so large that rounding has made the equations singular.
    /// </summary>
    public double Deviance { get; } = double.PositiveInfinity;

    /// <summary>K = (E + P)⁻¹.</summary>
    public double[][] Invert(AnalysisContext context) => cholesky!.Inverse(context);

    /// <summary>Returns Σ log γ over the random columns.</summary>
    private double SetPenalties()
    {
        for (int column = Random.DenseCount; column < Penalties.Length; column++)
        {
            Penalties[column] = Design.IsAliased(column) ? InfinitePenalty : 0;
        }

        double logDeterminant = 0;
        for (int term = 0; term < Ratios.Length; term++)
        {
            if (term != Random.AbsorbedTerm)
            {
                double penalty = Math.Min(1 / Ratios[term], InfinitePenalty);
                for (int column = Random.Start(term); column < Random.End(term); column++)
                {
                    Penalties[column] = penalty;
                    logDeterminant -= Math.Log(penalty);
                }
            }
        }

        return logDeterminant;
    }

    /// <summary>Returns Σ log(1 + γnₐ).</summary>
    private double SetShares()
    {
        double logDeterminant = 0;
        for (int level = 0; Random.HasAbsorbedTerm && level < Shares.Length; level++)
        {
            Shares[level] = 1 / (1 + Ratios[Random.AbsorbedTerm] * Design.Columns.RowCounts[level]);
            logDeterminant -= Math.Log(Shares[level]);
        }

        return logDeterminant;
    }

    /// <summary>Works from the rows, because yᵀRy from cross-products would cancel when a ratio is large.</summary>
    private void SetResiduals()
    {
        double[] residuals = (double[])Design.Response.Clone();
        Design.Columns.Subtract(residuals, Effects);
        double[] means = Design.Columns.Sweep(residuals);
        double sum = Vectors.Dot(residuals, residuals, residuals.Length);
        int[] codes = Design.Columns.Absorbed.Codes;
        for (int row = 0; Random.HasAbsorbedTerm && row < codes.Length; row++)
        {
            residuals[row] += Shares[codes[row]] * means[codes[row]];
        }

        Residuals = residuals;
        LevelResiduals = new double[Random.Count];
        for (int column = 0; column < Random.DenseCount; column++)
        {
            LevelResiduals[column] = Penalties[column] * Effects[column];
            sum += LevelResiduals[column] * Effects[column];
        }

        for (int level = 0; Random.HasAbsorbedTerm && level < means.Length; level++)
        {
            double total = Design.Columns.RowCounts[level] * Shares[level] * means[level];
            LevelResiduals[Random.DenseCount + level] = total;
            sum += total * means[level];
        }

        SumOfSquares = sum;
    }
}
