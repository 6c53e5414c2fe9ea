using System.Numerics;
using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>Matrices as arrays of rows, and their inner loops. A loop covers the entries start … end − 1.</summary>
internal static class DenseKernels
{
    /// <summary>The rows that <see cref="DotWithFour"/> takes at once.</summary>
    public const int Panel = 4;

    /// <summary>A matrix of zeros.</summary>
    public static double[][] Matrix(int rows, int columns)
    {
        var matrix = new double[rows][];
        for (int i = 0; i < rows; i++)
        {
            matrix[i] = new double[columns];
        }

        return matrix;
    }

    /// <summary>Copies the lower triangle of a square matrix to the upper one.</summary>
    public static void Mirror(double[][] matrix)
    {
        for (int i = 0; i < matrix.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    /// <summary>Σ (aᵢ − bᵢ)(cᵢ − dᵢ).</summary>
    [MethodImpl(Compile.Hot)]
    public static double DotOfDifferences(double[] a, double[] b, double[] c, double[] d, int start, int end)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = start;
        for (; i <= end - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> left = new Vector<double>(a, i) - new Vector<double>(b, i);
            sums += left * (new Vector<double>(c, i) - new Vector<double>(d, i));
        }

        double sum = Vector.Dot(sums, Vector<double>.One);
        for (; i < end; i++)
        {
            sum += (a[i] - b[i]) * (c[i] - d[i]);
        }

        return sum;
    }

    /// <summary>
    /// The products of one vector with four rows, from <paramref name="first"/> on. Four sums in flight keep the
    /// processor busy, and the vector is read once for all four.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static void DotWithFour(double[] vector, double[][] rows, int first, int start, int end, double[] products)
    {
        double[] row0 = rows[first], row1 = rows[first + 1], row2 = rows[first + 2], row3 = rows[first + 3];
        Vector<double> sums0 = default, sums1 = default, sums2 = default, sums3 = default;
        int i = start;
        for (; i <= end - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> shared = new(vector, i);
            sums0 += shared * new Vector<double>(row0, i);
            sums1 += shared * new Vector<double>(row1, i);
            sums2 += shared * new Vector<double>(row2, i);
            sums3 += shared * new Vector<double>(row3, i);
        }

        products[0] = Vector.Dot(sums0, Vector<double>.One);
        products[1] = Vector.Dot(sums1, Vector<double>.One);
        products[2] = Vector.Dot(sums2, Vector<double>.One);
        products[3] = Vector.Dot(sums3, Vector<double>.One);
        for (; i < end; i++)
        {
            products[0] += vector[i] * row0[i];
            products[1] += vector[i] * row1[i];
            products[2] += vector[i] * row2[i];
            products[3] += vector[i] * row3[i];
        }
    }

    /// <summary>Σ weightᵢ · rowᵢ, passing over the weights that are zero.</summary>
    public static double[] Combine(double[][] rows, double[] weights)
    {
        var sum = new double[rows[0].Length];
        for (int i = 0; i < weights.Length; i++)
        {
            Vectors.AddMultiple(sum, weights[i], rows[i]);
        }

        return sum;
    }
}
