namespace McpStats.Experiments.Designs;

/// <summary>The entries of a vector that need not be zero, in rising order of their columns.</summary>
internal sealed class SparseVector(int[] columns, double[] values)
{
    public int[] Columns => columns;

    public double[] Values => values;

    public double Dot(double[] dense)
    {
        double sum = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            sum += values[i] * dense[columns[i]];
        }

        return sum;
    }

    /// <summary>xᵀMx.</summary>
    public double QuadraticForm(double[][] matrix)
    {
        double sum = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            sum += values[i] * Dot(matrix[columns[i]]);
        }

        return sum;
    }

    /// <summary>Adds <paramref name="weight"/> · x to a dense vector.</summary>
    public void AddTo(double[] dense, double weight)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            dense[columns[i]] += weight * values[i];
        }
    }

    /// <summary>Adds <paramref name="weight"/> · xxᵀ to a lower triangle.</summary>
    public void AddSquareTo(double[][] triangle, double weight)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            double[] row = triangle[columns[i]];
            double scaled = weight * values[i];
            for (int j = 0; j <= i; j++)
            {
                row[columns[j]] += scaled * values[j];
            }
        }
    }

    /// <summary>Adds <paramref name="weight"/> · xyᵀ to a matrix, where y is <paramref name="other"/>.</summary>
    public void AddProductTo(double[][] matrix, SparseVector other, double weight)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            other.AddTo(matrix[columns[i]], weight * values[i]);
        }
    }
}
