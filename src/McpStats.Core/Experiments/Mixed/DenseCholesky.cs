using static McpStats.Experiments.Designs.DenseKernels;
using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// C = LLᵀ for a positive definite C, with its solutions and its inverse. MathNet's Cholesky cannot be cancelled,
/// and its managed loops use no vector instructions.
/// </summary>
internal sealed class DenseCholesky
{
    /// <summary>Below this size, starting threads costs more than they save.</summary>
    private const int SmallestParallelSize = 256;

    private readonly int size;

    /// <summary>The rows of L, padded with those of an identity matrix to a whole number of panels.</summary>
    private readonly double[][] lower;

    private DenseCholesky(double[][] matrix, double[]? extraDiagonal)
    {
        size = matrix.Length;
        lower = new double[(size + Panel - 1) / Panel * Panel][];
        for (int i = 0; i < lower.Length; i++)
        {
            lower[i] = new double[i + 1];
            lower[i][i] = 1;
            if (i < size)
            {
                Array.Copy(matrix[i], lower[i], i + 1);
                lower[i][i] += extraDiagonal?[i] ?? 0;
            }
        }
    }

    /// <summary>log |C|.</summary>
    public double LogDeterminant { get; private set; }

    /// <summary>
    /// Factorizes a matrix plus a diagonal, reading its lower triangle. Null if it is not positive definite.
    /// </summary>
    public static DenseCholesky? Of(
        double[][] matrix, double[]? extraDiagonal = null, CancellationToken cancellation = default)
    {
        DenseCholesky cholesky = new(matrix, extraDiagonal);
        for (int first = 0; first < cholesky.lower.Length; first += Panel)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!cholesky.FactorizePanel(first))
            {
                return null;
            }
        }

        return cholesky;
    }

    /// <summary>Lᵢᵢ²: what is left of the diagonal entry once the earlier columns are eliminated.</summary>
    public double Pivot(int i) => lower[i][i] * lower[i][i];

    /// <summary>The x with Cx = <paramref name="right"/>.</summary>
    public double[] Solve(double[] right)
    {
        var x = new double[size];
        for (int i = 0; i < size; i++)
        {
            x[i] = (right[i] - Dot(lower[i], x, 0, i)) / lower[i][i];
        }

        for (int i = size - 1; i >= 0; i--)
        {
            x[i] /= lower[i][i];
            AddMultiple(x, -x[i], lower[i], 0, i);
        }

        return x;
    }

    /// <summary>C⁻¹ = L⁻ᵀL⁻¹, in full.</summary>
    public double[][] Inverse(AnalysisContext context)
    {
        double[][] columns = Matrix(lower.Length, size);
        ForEachPanel(first => InvertPanel(first, columns), context);

        double[][] inverse = Matrix(size, size);
        ForEachPanel(first => MultiplyPanel(first, columns, inverse), context);
        Mirror(inverse);
        return inverse;
    }

    private bool FactorizePanel(int first)
    {
        var products = new double[Panel];
        for (int j = 0; j < first; j++)
        {
            DotWithFour(lower[j], lower, first, 0, j, products);
            for (int offset = 0; offset < Panel; offset++)
            {
                double[] row = lower[first + offset];
                row[j] = (row[j] - products[offset]) / lower[j][j];
            }
        }

        for (int i = first; i < first + Panel; i++)
        {
            double[] row = lower[i];
            for (int j = first; j < i; j++)
            {
                row[j] = (row[j] - Dot(row, lower[j], 0, j)) / lower[j][j];
            }

            double pivot = row[i] - Dot(row, row, 0, i);
            if (!(pivot > 0))
            {
                return false;
            }

            row[i] = Math.Sqrt(pivot);
            LogDeterminant += Math.Log(pivot);
        }

        return true;
    }

    /// <summary>Four columns of L⁻¹, by forward substitution.</summary>
    private void InvertPanel(int first, double[][] columns)
    {
        var products = new double[Panel];
        for (int i = first; i < size; i++)
        {
            DotWithFour(lower[i], columns, first, first, i, products);
            for (int offset = 0; offset < Panel; offset++)
            {
                double identity = i == first + offset ? 1 : 0;
                columns[first + offset][i] = (identity - products[offset]) / lower[i][i];
            }
        }
    }

    /// <summary>Four rows of C⁻¹, as far as the diagonal.</summary>
    private void MultiplyPanel(int first, double[][] columns, double[][] inverse)
    {
        var products = new double[Panel];
        int end = Math.Min(first + Panel, size);
        for (int j = 0; j < end; j++)
        {
            DotWithFour(columns[j], columns, first, first, size, products);
            for (int i = first; i < end; i++)
            {
                inverse[i][j] = products[i - first];
            }
        }
    }

    private void ForEachPanel(Action<int> body, AnalysisContext context)
    {
        if (size >= SmallestParallelSize)
        {
            context.InParallel(lower.Length / Panel, panel => body(panel * Panel));
            return;
        }

        for (int first = 0; first < lower.Length; first += Panel)
        {
            body(first);
        }
    }
}
