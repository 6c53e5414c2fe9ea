using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>
/// C = LLᵀ for a singular C: a column that depends on earlier ones gets a zero pivot and is passed over.
/// MathNet's Cholesky refuses such a matrix, and its SVD costs many times as much.
/// </summary>
internal sealed class SemidefiniteCholesky
{
    /// <summary>A pivot below this share of its column's scale is what rounding leaves of zero.</summary>
    private const double Tolerance = 1e-10;

    private readonly double[][] lower;

    /// <param name="triangle">The rows of C up to the diagonal, which are overwritten.</param>
    /// <param name="scales">What a column's pivot is judged against.</param>
    public SemidefiniteCholesky(double[][] triangle, double[] scales, AnalysisContext context)
    {
        lower = triangle;
        for (int i = 0; i < lower.Length; i++)
        {
            context.Report("Fitting the design", Math.Pow((double)i / lower.Length, 3));
            double[] row = lower[i];
            Forward(row, i, null);
            double pivot = row[i] - Vectors.Dot(row, row, i);
            row[i] = 0;
            if (pivot > Tolerance * scales[i])
            {
                row[i] = Math.Sqrt(pivot);
                Rank++;
            }
        }
    }

    public int Rank { get; }

    public bool IsDependent(int column) => lower[column][column] == 0;

    /// <summary>
    /// Replaces u by v with Lv = u. Returns what is left in the dependent columns, which is zero if u lies in the span
    /// of C.
    /// </summary>
    public double[] Whiten(double[] vector)
    {
        var leftOver = new double[lower.Length - Rank];
        Forward(vector, lower.Length, leftOver);
        return leftOver;
    }

    /// <summary>Replaces u by a solution of Cx = u.</summary>
    public void Solve(double[] vector)
    {
        Forward(vector, lower.Length, null);
        for (int i = lower.Length - 1; i >= 0; i--)
        {
            vector[i] = IsDependent(i) ? 0 : vector[i] / lower[i][i];
            Vectors.AddMultiple(vector, -vector[i], lower[i], 0, i);
        }
    }

    private void Forward(double[] vector, int length, double[]? leftOver)
    {
        int dependent = 0;
        for (int j = 0; j < length; j++)
        {
            double rest = vector[j] - Vectors.Dot(lower[j], vector, j);
            if (!IsDependent(j))
            {
                vector[j] = rest / lower[j][j];
                continue;
            }

            vector[j] = 0;
            leftOver?[dependent] = rest;
            dependent++;
        }
    }
}
