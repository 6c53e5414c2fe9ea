using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>
/// The cross-products of a design matrix from which one factor is absorbed, that is, swept out by its means. The other
/// columns form T: the levels of the other factors, then the covariates. T itself is never stored.
/// </summary>
internal sealed class AbsorbedColumns
{
    private const int RowsBetweenChecks = 4096;

    private readonly int[] offsets;
    private readonly int firstCovariate;

    public AbsorbedColumns(Factor absorbed, Factor[] others, double[][] covariates, CancellationToken cancellation)
    {
        Absorbed = absorbed;
        Others = others;
        Covariates = covariates;
        offsets = new int[others.Length];
        for (int index = 0; index < others.Length; index++)
        {
            offsets[index] = firstCovariate;
            firstCovariate += others[index].Levels.Length;
        }

        Count = firstCovariate + covariates.Length;
        RowCounts = new int[absorbed.Levels.Length];
        foreach (int level in absorbed.Codes)
        {
            RowCounts[level]++;
        }

        Sums = new SparseVector[RowCounts.Length];
        Squares = new double[Count];
        Within = new double[Count][];
        for (int column = 0; column < Count; column++)
        {
            Within[column] = new double[column + 1];
        }

        Accumulate(cancellation);
    }

    public Factor Absorbed { get; }

    public Factor[] Others { get; }

    public double[][] Covariates { get; }

    /// <summary>The columns of T.</summary>
    public int Count { get; }

    /// <summary>nₐ: the rows at each absorbed level.</summary>
    public int[] RowCounts { get; }

    /// <summary>sₐ: the sum of T's rows at each absorbed level.</summary>
    public SparseVector[] Sums { get; }

    /// <summary>The diagonal of TᵀT.</summary>
    public double[] Squares { get; }

    /// <summary>The lower triangle of TᵀT − Σ sₐsₐᵀ / nₐ.</summary>
    public double[][] Within { get; }

    /// <summary>Takes each absorbed level's mean from the values, and returns those means.</summary>
    public double[] Sweep(double[] values)
    {
        int[] codes = Absorbed.Codes;
        var means = new double[RowCounts.Length];
        for (int row = 0; row < codes.Length; row++)
        {
            means[codes[row]] += values[row];
        }

        for (int level = 0; level < means.Length; level++)
        {
            means[level] /= RowCounts[level];
        }

        for (int row = 0; row < codes.Length; row++)
        {
            values[row] -= means[codes[row]];
        }

        return means;
    }

    /// <summary>Tᵀy.</summary>
    public double[] Totals(double[] values)
    {
        var totals = new double[Count];
        for (int index = 0; index < Others.Length; index++)
        {
            int[] codes = Others[index].Codes;
            int offset = offsets[index];
            for (int row = 0; row < codes.Length; row++)
            {
                totals[offset + codes[row]] += values[row];
            }
        }

        for (int index = 0; index < Covariates.Length; index++)
        {
            totals[firstCovariate + index] = Vectors.Dot(Covariates[index], values, 0, values.Length);
        }

        return totals;
    }

    /// <summary>Takes Tb from the values.</summary>
    public void Subtract(double[] values, double[] effects)
    {
        for (int index = 0; index < Others.Length; index++)
        {
            int[] codes = Others[index].Codes;
            int offset = offsets[index];
            for (int row = 0; row < codes.Length; row++)
            {
                values[row] -= effects[offset + codes[row]];
            }
        }

        for (int index = 0; index < Covariates.Length; index++)
        {
            Vectors.AddMultiple(values, -effects[firstCovariate + index], Covariates[index]);
        }
    }

    /// <summary>
    /// Writes a weighted sum of effects in terms of T's effects and the absorbed levels' means of the response. An
    /// absorbed effect is the mean of y − Tb at its level.
    /// </summary>
    /// <param name="levelMeans">The mean of the response at each absorbed level.</param>
    /// <param name="weights">Receives the weights of T's effects.</param>
    /// <returns>The part of the sum that comes from those means, and its variance over σ².</returns>
    public (double Value, double Variance) Reduce(LevelWeight[] effects, double[] levelMeans, double[] weights)
    {
        double value = 0, variance = 0;
        foreach ((Factor factor, int level, double weight) in effects)
        {
            if (factor == Absorbed)
            {
                value += weight * levelMeans[level];
                variance += weight * weight / RowCounts[level];
                Sums[level].AddTo(weights, -weight / RowCounts[level]);
            }
            else
            {
                weights[offsets[Array.LastIndexOf(Others, factor)] + level] += weight;
            }
        }

        return (value, variance);
    }

    /// <summary>
    /// Goes through the rows level by level, so that a column that is constant in a level cancels at once.
    /// </summary>
    private void Accumulate(CancellationToken cancellation)
    {
        int[] order = RowsByLevel();
        int width = Others.Length + Covariates.Length;
        SparseVector entries = new(new int[width], new double[width]);
        var sums = new double[Count];
        var isTouched = new bool[Count];
        List<int> touched = [];
        int next = 0;
        for (int level = 0; level < Sums.Length; level++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int end = next + RowCounts[level]; next < end; next++)
            {
                if (next % RowsBetweenChecks == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                }

                ReadRow(order[next], entries);
                entries.AddSquareTo(Within, 1);
                for (int index = 0; index < width; index++)
                {
                    int column = entries.Columns[index];
                    sums[column] += entries.Values[index];
                    Squares[column] += entries.Values[index] * entries.Values[index];
                    if (!isTouched[column])
                    {
                        isTouched[column] = true;
                        touched.Add(column);
                    }
                }
            }

            Sums[level] = TakeEntries(sums, touched, isTouched);
            Sums[level].AddSquareTo(Within, -1.0 / RowCounts[level]);
        }
    }

    private int[] RowsByLevel()
    {
        var places = new int[RowCounts.Length];
        for (int level = 1; level < places.Length; level++)
        {
            places[level] = places[level - 1] + RowCounts[level - 1];
        }

        int[] codes = Absorbed.Codes;
        var order = new int[codes.Length];
        for (int row = 0; row < codes.Length; row++)
        {
            order[places[codes[row]]] = row;
            places[codes[row]]++;
        }

        return order;
    }

    private void ReadRow(int row, SparseVector entries)
    {
        for (int index = 0; index < Others.Length; index++)
        {
            entries.Columns[index] = offsets[index] + Others[index].Codes[row];
            entries.Values[index] = 1;
        }

        for (int index = 0; index < Covariates.Length; index++)
        {
            entries.Columns[Others.Length + index] = firstCovariate + index;
            entries.Values[Others.Length + index] = Covariates[index][row];
        }
    }

    /// <summary>
    /// Moves the touched entries out of a dense vector, and leaves all three ready for the next level.
    /// </summary>
    private static SparseVector TakeEntries(double[] dense, List<int> touched, bool[] isTouched)
    {
        touched.Sort();
        SparseVector taken = new([.. touched], new double[touched.Count]);
        for (int i = 0; i < touched.Count; i++)
        {
            taken.Values[i] = dense[touched[i]];
            dense[touched[i]] = 0;
            isTouched[touched[i]] = false;
        }

        touched.Clear();
        return taken;
    }
}
