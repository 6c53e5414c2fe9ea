using static McpStats.Experiments.Designs.DenseKernels;
using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// S = ZᵀRZ in units of σ² = 1, where R = V⁻¹ − V⁻¹XΦXᵀV⁻¹. Every trace that REML and Kenward and Roger need is a
/// sum over its blocks Sᵢⱼ, one for each pair of random terms.
/// </summary>
/// <remarks>
/// With the symbols of <see cref="MixedEquations"/>, the levels in T have S = P − PKP. The absorbed term's part is
/// never formed, so that it can have any number of levels. Let B have the rows dₐsₐ, and let Δ be the diagonal of
/// nₐdₐ. Then the absorbed term's own block is Δ − BKBᵀ, and its block with the other levels is BKP.
/// </remarks>
internal sealed class LevelPrecision
{
    private readonly AnalysisContext context;

    /// <summary>S among the levels in T.</summary>
    private readonly double[][] dense;

    /// <summary>The diagonal of BKBᵀ.</summary>
    private readonly double[] leverages;

    public LevelPrecision(MixedEquations equations, AnalysisContext context)
    {
        this.context = context;
        Equations = equations;
        Inverse = equations.Invert(context);
        dense = new double[Random.DenseCount][];
        for (int level = 0; level < dense.Length; level++)
        {
            dense[level] = DenseRow(level);
        }

        leverages = new double[Random.Count - Random.DenseCount];
        for (int level = 0; level < leverages.Length; level++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double share = equations.Shares[level];
            leverages[level] = share * share * Design.Columns.Sums[level].QuadraticForm(Inverse);
        }

        Traces = new double[Random.TermCount];
        for (int term = 0; term < Traces.Length; term++)
        {
            for (int level = Random.Start(term); level < Random.End(term); level++)
            {
                Traces[term] += Diagonal(level);
            }
        }

        SquaredNorms = InnerProducts(this);
    }

    public MixedEquations Equations { get; }

    public CrossProducts Design => Equations.Design;

    public RandomLevels Random => Equations.Random;

    /// <summary>K.</summary>
    public double[][] Inverse { get; }

    /// <summary>tr Sᵢᵢ, which is tr(RGᵢ).</summary>
    public double[] Traces { get; }

    /// <summary>The sum of the squares in each block Sᵢⱼ, which is tr(RGᵢRGⱼ).</summary>
    public double[][] SquaredNorms { get; }

    /// <summary>Twice the expected information about the ratios γ, allowing for the estimation of σ².</summary>
    public double[][] Information()
    {
        double[][] information = Matrix(Traces.Length, Traces.Length);
        for (int i = 0; i < Traces.Length; i++)
        {
            for (int j = 0; j < Traces.Length; j++)
            {
                information[i][j] = SquaredNorms[i][j] - Traces[i] * Traces[j] / Design.ResidualDf;
            }
        }

        return information;
    }

    /// <summary>Sx, for the part of x that lies at the levels of one term.</summary>
    public double[] Multiply(int term, double[] x)
    {
        var product = new double[Random.Count];
        if (term == Random.AbsorbedTerm)
        {
            double[] solved = Combine(Inverse, FromAbsorbedLevels(x));
            for (int level = 0; level < dense.Length; level++)
            {
                product[level] = Equations.Penalties[level] * solved[level];
            }

            ToAbsorbedLevels(solved, product);
            for (int level = 0; level < leverages.Length; level++)
            {
                int place = dense.Length + level;
                product[place] = Weight(level) * x[place] - product[place];
            }

            return product;
        }

        for (int level = Random.Start(term); level < Random.End(term); level++)
        {
            AddMultiple(product, x[level], dense[level], 0, dense.Length);
        }

        if (Random.HasAbsorbedTerm)
        {
            var solved = new double[Inverse.Length];
            for (int level = Random.Start(term); level < Random.End(term); level++)
            {
                AddMultiple(solved, Equations.Penalties[level] * x[level], Inverse[level]);
            }

            ToAbsorbedLevels(solved, product);
        }

        return product;
    }

    /// <summary>Sx, with each block Sᵢⱼ multiplied by its weight, or by 1 if there are none.</summary>
    public double[] Multiply(double[][]? weights, double[] x)
    {
        var product = new double[Random.Count];
        for (int j = 0; j < Random.TermCount; j++)
        {
            double[] part = Multiply(j, x);
            for (int i = 0; i < Random.TermCount; i++)
            {
                AddMultiple(product, weights?[i][j] ?? 1, part, Random.Start(i), Random.End(i));
            }
        }

        return product;
    }

    /// <summary>Writes Bc at the absorbed levels of <paramref name="levels"/>.</summary>
    public void ToAbsorbedLevels(double[] c, double[] levels)
    {
        for (int level = 0; level < leverages.Length; level++)
        {
            levels[dense.Length + level] = Equations.Shares[level] * Design.Columns.Sums[level].Dot(c);
        }
    }

    /// <summary>Bᵀx, for the part of x that lies at the absorbed levels.</summary>
    public double[] FromAbsorbedLevels(double[] x)
    {
        var columns = new double[Inverse.Length];
        for (int level = 0; level < leverages.Length; level++)
        {
            Design.Columns.Sums[level].AddTo(columns, Equations.Shares[level] * x[dense.Length + level]);
        }

        return columns;
    }

    /// <summary>
    /// For each block, the sum of the products of this S's entries with those of another, which has the same random
    /// terms and ratios but may have other fixed terms.
    /// </summary>
    public double[][] InnerProducts(LevelPrecision other)
    {
        double[][] products = Matrix(Random.TermCount, Random.TermCount);
        for (int i = 0; i < products.Length; i++)
        {
            for (int j = 0; j < products.Length; j++)
            {
                if (i == Random.AbsorbedTerm || j == Random.AbsorbedTerm)
                {
                    continue;
                }

                for (int level = Random.Start(i); level < Random.End(i); level++)
                {
                    products[i][j] += Random.Dot(j, dense[level], other.dense[level]);
                }
            }
        }

        if (Random.HasAbsorbedTerm)
        {
            SetAbsorbedProducts(other, products);
        }

        return products;
    }

    /// <summary>Δₐ.</summary>
    private double Weight(int level) => Design.Columns.RowCounts[level] * Equations.Shares[level];

    private double Diagonal(int level) =>
        level < dense.Length ? dense[level][level] : Weight(level - dense.Length) - leverages[level - dense.Length];

    private double[] DenseRow(int level)
    {
        double[] penalties = Equations.Penalties, inverse = Inverse[level];
        double[][] products = Equations.Products;
        var row = new double[Random.DenseCount];
        for (int other = 0; other < row.Length; other++)
        {
            row[other] = -penalties[level] * penalties[other] * inverse[other];
        }

        // The diagonal is p (1 − pK), which cancels when γ is small. There, (E + P) K = I gives it as p (EK).
        double kept = 1 - penalties[level] * inverse[level];
        if (penalties[level] > products[level][level])
        {
            kept = Dot(products[level], inverse, 0, level + 1);
            for (int other = level + 1; other < products.Length; other++)
            {
                kept += products[other][level] * inverse[other];
            }
        }

        row[level] = penalties[level] * kept;
        return row;
    }

    /// <summary>
    /// The absorbed term's row and column of <see cref="InnerProducts"/>. A prime marks the other model.
    /// </summary>
    private void SetAbsorbedProducts(LevelPrecision other, double[][] products)
    {
        double[][] forward = CrossTimesInverse(other);
        double[][] backward = other == this ? forward : other.CrossTimesInverse(this);

        // tr((Δ − BKBᵀ)(Δ − B′K′B′ᵀ)), whose last term is tr(BᵀB′K′ · B′ᵀBK).
        double own = 0;
        for (int level = 0; level < leverages.Length; level++)
        {
            own += Weight(level) * (Weight(level) - leverages[level] - other.leverages[level]);
        }

        var diagonal = new double[dense.Length];
        for (int i = 0; i < forward.Length; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < backward.Length; j++)
            {
                own += forward[i][j] * backward[j][i];
            }

            for (int level = 0; level < diagonal.Length; level++)
            {
                diagonal[level] += Inverse[i][level] * forward[i][level];
            }
        }

        // With another term it is tr(PKBᵀ · B′K′P), over that term's levels.
        int absorbed = Random.AbsorbedTerm;
        for (int term = 0; term < products.Length; term++)
        {
            for (int level = Random.Start(term); term != absorbed && level < Random.End(term); level++)
            {
                products[absorbed][term] += Equations.Penalties[level] * Equations.Penalties[level] * diagonal[level];
            }

            products[term][absorbed] = products[absorbed][term];
        }

        products[absorbed][absorbed] = own;
    }

    /// <summary>BᵀB′K′. In a nested design most of BᵀB′ is zero, and is passed over.</summary>
    private double[][] CrossTimesInverse(LevelPrecision other)
    {
        double[][] rows = Matrix(Inverse.Length, other.Inverse.Length);
        for (int level = 0; level < leverages.Length; level++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double share = Equations.Shares[level];
            Design.Columns.Sums[level].AddProductTo(rows, other.Design.Columns.Sums[level], share * share);
        }

        for (int i = 0; i < rows.Length; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            rows[i] = Combine(other.Inverse, rows[i]);
        }

        return rows;
    }
}
