using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>The weight of one level's effect in a linear function of the effects.</summary>
internal readonly record struct LevelWeight(Factor Factor, int Level, double Weight);

/// <summary>
/// An estimate whose variance over σ² is <paramref name="OwnVariance"/> + |<paramref name="Loadings"/>|².
/// A combination of these is estimable exactly when the same combination of their <paramref name="Aliases"/> is zero.
/// </summary>
internal sealed record LinearEstimate(double Value, double OwnVariance, double[] Loadings, double[] Aliases);

/// <summary>
/// An additive model of factors and covariates. The factor with the most levels is absorbed (swept out by its means),
/// so only the other columns X enter the normal equations: C = XᵀX − Σ sₐsₐᵀ / nₐ, where sₐ sums X over level a.
/// </summary>
internal sealed class LeastSquares
{
    public const int MaxColumns = 4000;

    private readonly double[] values;
    private readonly Factor absorbed;
    private readonly Factor[] others;
    private readonly int[] offsets;
    private readonly double[][] covariates;
    private readonly int columnCount;
    private readonly List<int>[] rowsOfLevel;
    private readonly SemidefiniteCholesky cholesky;
    private readonly double[] coefficients;
    private readonly double[] absorbedEffects;

    /// <param name="covariates">Centred, and scaled to about 1.</param>
    public LeastSquares(double[] values, IEnumerable<Factor> factors, double[][] covariates, AnalysisContext context)
    {
        Factor[] bySize = [.. factors.OrderByDescending(factor => factor.Levels.Length)];
        this.values = values;
        this.covariates = covariates;
        absorbed = bySize.Length > 0 ? bySize[0] : new Factor("", [""], new int[values.Length]);
        others = [.. bySize.Skip(1)];
        offsets = [.. others.Select((_, index) => others.Take(index).Sum(factor => factor.Levels.Length))];
        columnCount = others.Sum(factor => factor.Levels.Length) + covariates.Length;
        if (columnCount > MaxColumns)
        {
            throw new McpStatsException(
                "DesignTooLarge",
                $"Besides its largest factor, {Wording.Quote(absorbed.Name)}, the design has {Wording.Count(columnCount)} levels and covariates; the limit is {Wording.Count(MaxColumns)}.",
                $"A measured quantity belongs in {Mention.Option("Covariate")}, not {Mention.Option("Block")}.");
        }

        rowsOfLevel = [.. absorbed.Levels.Select(_ => new List<int>())];
        for (int row = 0; row < values.Length; row++)
        {
            rowsOfLevel[absorbed.Codes[row]].Add(row);
        }

        cholesky = Factorize(context);
        coefficients = new double[columnCount];
        absorbedEffects = new double[rowsOfLevel.Length];
        Residuals = [.. values];
        SweepAbsorbed();

        // The second pass recovers the digits that the normal equations lose.
        Refine();
        Refine();
    }

    public int Rank => rowsOfLevel.Length + cholesky.Rank;

    public double[] Residuals { get; }

    private int EntriesPerRow => others.Length + covariates.Length;

    /// <summary>A weighted sum of effects, with the covariates at their means.</summary>
    public LinearEstimate Estimate(IEnumerable<LevelWeight> weights)
    {
        var loadings = new double[columnCount];
        double value = 0, ownVariance = 0;
        foreach ((Factor factor, int level, double weight) in weights)
        {
            if (ReferenceEquals(factor, absorbed))
            {
                List<int> rows = rowsOfLevel[level];
                value += weight * absorbedEffects[level];
                ownVariance += weight * weight / rows.Count;
                rows.ForEach(row => AddRow(loadings, row, -weight / rows.Count));
            }
            else
            {
                int column = offsets[Array.IndexOf(others, factor)] + level;
                value += weight * coefficients[column];
                loadings[column] += weight;
            }
        }

        return new LinearEstimate(value, ownVariance, loadings, cholesky.Whiten(loadings));
    }

    /// <summary>What this model explains beyond a <paramref name="smaller"/> one, summed directly so that nothing cancels.</summary>
    public TermEffect GainOver(LeastSquares smaller, string source) =>
        new(source, Vectors.SquaredDistance(Residuals, smaller.Residuals), Rank - smaller.Rank);

    /// <summary>The non-zero entries of a row of X, in rising order of column.</summary>
    private (int Column, double Value) Entry(int row, int index) => index < others.Length
        ? (offsets[index] + others[index].Codes[row], 1)
        : (columnCount - EntriesPerRow + index, covariates[index - others.Length][row]);

    private void AddRow(double[] sums, int row, double weight)
    {
        for (int index = 0; index < EntriesPerRow; index++)
        {
            (int column, double value) = Entry(row, index);
            sums[column] += weight * value;
        }
    }

    private SemidefiniteCholesky Factorize(AnalysisContext context)
    {
        double[][] triangle = [.. Enumerable.Range(1, columnCount).Select(length => new double[length])];
        for (int row = 0; row < values.Length; row++)
        {
            for (int first = 0; first < EntriesPerRow; first++)
            {
                (int column, double value) = Entry(row, first);
                for (int second = 0; second <= first; second++)
                {
                    (int otherColumn, double otherValue) = Entry(row, second);
                    triangle[column][otherColumn] += value * otherValue;
                }
            }
        }

        double[] scales = [.. triangle.Select(row => row[row.Length - 1])];
        var sums = new double[columnCount];
        foreach (List<int> rows in rowsOfLevel)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            rows.ForEach(row => AddRow(sums, row, 1));
            int[] touched = [.. rows.SelectMany(row => Enumerable.Range(0, EntriesPerRow).Select(index => Entry(row, index).Column)).Distinct().OrderBy(column => column)];
            for (int first = touched.Length - 1; first >= 0; first--)
            {
                for (int second = 0; second <= first; second++)
                {
                    triangle[touched[first]][touched[second]] -= sums[touched[first]] * sums[touched[second]] / rows.Count;
                }

                sums[touched[first]] = 0;
            }
        }

        return new SemidefiniteCholesky(triangle, scales, context);
    }

    private void Refine()
    {
        var change = new double[columnCount];
        for (int row = 0; row < values.Length; row++)
        {
            AddRow(change, row, Residuals[row]);
        }

        cholesky.Solve(change);
        for (int column = 0; column < columnCount; column++)
        {
            coefficients[column] += change[column];
        }

        for (int row = 0; row < values.Length; row++)
        {
            for (int index = 0; index < EntriesPerRow; index++)
            {
                (int column, double value) = Entry(row, index);
                Residuals[row] -= change[column] * value;
            }
        }

        SweepAbsorbed();
    }

    private void SweepAbsorbed()
    {
        for (int level = 0; level < rowsOfLevel.Length; level++)
        {
            double mean = rowsOfLevel[level].Average(row => Residuals[row]);
            absorbedEffects[level] += mean;
            rowsOfLevel[level].ForEach(row => Residuals[row] -= mean);
        }
    }
}
