using McpStats.Experiments.Designs;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// What the mixed model equations need of the data, whatever the variances. The largest factor, fixed or random, is
/// absorbed. The other columns form T: first the random levels, then the fixed ones, then the covariates.
/// </summary>
/// <remarks>
/// The response is the residual of the fixed terms' least-squares fit. That changes no variance, moves the fixed
/// effects by a known amount, and keeps large effects from costing digits.
/// </remarks>
internal sealed class CrossProducts
{
    public CrossProducts(LeastSquares fixedFit, RandomLevels random, CancellationToken cancellation)
    {
        FixedFit = fixedFit;
        Random = random;
        Factor absorbed = fixedFit.Columns.Absorbed;
        List<Factor> others = [.. random.Terms];
        if (random.HasAbsorbedTerm)
        {
            others.RemoveAt(random.AbsorbedTerm);
            others.Add(absorbed);
            absorbed = random.Terms[random.AbsorbedTerm];
        }

        others.AddRange(fixedFit.Columns.Others);
        RandomTermChecks.RequireFewLevels([absorbed, .. others], fixedFit.Columns.Covariates.Length);
        Columns = new AbsorbedColumns(absorbed, [.. others], fixedFit.Columns.Covariates, cancellation);

        double[] deviations = (double[])Response.Clone();
        ResponseMeans = Columns.Sweep(deviations);
        WithinResponse = Columns.Totals(deviations);
    }

    public LeastSquares FixedFit { get; }

    public RandomLevels Random { get; }

    public AbsorbedColumns Columns { get; }

    public double[] Response => FixedFit.Residuals;

    /// <summary>ν: the rows, less the rank of the fixed terms.</summary>
    public int ResidualDf => FixedFit.ResidualDf;

    /// <summary>The mean response at each absorbed level.</summary>
    public double[] ResponseMeans { get; }

    /// <summary>Tᵀy, with y measured from the mean of its absorbed level.</summary>
    public double[] WithinResponse { get; }

    /// <summary>Whether a column is a fixed one that depends on earlier fixed ones.</summary>
    public bool IsAliased(int column)
    {
        // The least-squares fit's columns are the last of T's.
        int columnInFit = column - (Columns.Count - FixedFit.Columns.Count);
        return columnInFit >= 0 && FixedFit.IsAliased(columnInFit);
    }
}
