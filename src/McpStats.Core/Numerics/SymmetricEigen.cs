using System.Numerics;
using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of a symmetric matrix: Householder's reduction to three diagonals, then the QL
/// method with implicit shifts. MathNet's decomposition cannot be cancelled, and it takes seconds for 1,000 rows.
/// </summary>
internal sealed class SymmetricEigen
{
    private const double Precision = 2.2e-16;

    private readonly int size;

    /// <summary>Entry i joins rows i and i + 1 of the reduced matrix.</summary>
    private readonly double[] offDiagonal;

    /// <param name="matrix">All its rows in full. They are overwritten.</param>
    public SymmetricEigen(double[][] matrix, AnalysisContext context)
    {
        size = matrix.Length;
        Values = new double[size];
        offDiagonal = new double[size];
        Basis = new double[size][];
        for (int i = 0; i < size; i++)
        {
            Basis[i] = new double[size];
            Basis[i][i] = 1;
        }

        for (int row = size - 1; row >= 0; row--)
        {
            context.Report("Decomposing the covariance", 0.5 * (size - row) / size);
            Reduce(matrix, row);
        }

        for (int first = 0; first < size; first++)
        {
            context.Report("Decomposing the covariance", 0.5 + 0.5 * first / size);
            for (int last = EndOfBlock(first); last > first; last = EndOfBlock(first))
            {
                Sweep(first, last);
            }
        }
    }

    /// <summary>The eigenvalues, in no particular order.</summary>
    public double[] Values { get; }

    /// <summary>The unit eigenvector of each eigenvalue.</summary>
    public double[][] Basis { get; }

    /// <summary>Replaces (a, b) by (ca − sb, sa + cb).</summary>
    [MethodImpl(Compile.Hot)]
    private static void Rotate(double[] a, double[] b, double cosine, double sine)
    {
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> first = new(a, i);
            Vector<double> second = new(b, i);
            (cosine * first - sine * second).CopyTo(a, i);
            (sine * first + cosine * second).CopyTo(b, i);
        }

        for (; i < a.Length; i++)
        {
            (a[i], b[i]) = (cosine * a[i] - sine * b[i], sine * a[i] + cosine * b[i]);
        }
    }

    /// <summary>Clears a row up to its last entry before the diagonal, by the reflection I − uu′ / h.</summary>
    private void Reduce(double[][] matrix, int row)
    {
        double[] u = matrix[row];
        Values[row] = u[row];
        double squaredLength = Vectors.Dot(u, u, row);
        if (squaredLength == 0)
        {
            return;
        }

        // The sign is chosen so that nothing cancels in u.
        double length = u[row - 1] > 0 ? -Math.Sqrt(squaredLength) : Math.Sqrt(squaredLength);
        double h = squaredLength - u[row - 1] * length;
        offDiagonal[row - 1] = length;
        u[row - 1] -= length;

        // The rest of the matrix loses uq′ + qu′, where p = Au / h and q = p − (u′p / 2h) u.
        var q = new double[row];
        var projection = new double[size];
        for (int i = 0; i < row; i++)
        {
            q[i] = Vectors.Dot(matrix[i], u, row) / h;
            Vectors.AddMultiple(projection, u[i] / h, Basis[i], size);
        }

        Vectors.AddMultiple(q, -Vectors.Dot(u, q, row) / (2 * h), u, row);
        for (int i = 0; i < row; i++)
        {
            Vectors.AddMultiple(matrix[i], -u[i], q, row);
            Vectors.AddMultiple(matrix[i], -q[i], u, row);
            Vectors.AddMultiple(Basis[i], -u[i], projection, size);
        }
    }

    /// <summary>The first row from here on that only rounding error joins to the next.</summary>
    private int EndOfBlock(int row)
    {
        while (row < size - 1
            && Math.Abs(offDiagonal[row]) > Precision * (Math.Abs(Values[row]) + Math.Abs(Values[row + 1])))
        {
            row++;
        }

        return row;
    }

    /// <summary>
    /// One QL step on a block of rows, shifted by the nearer eigenvalue of its first two (Wilkinson's shift).
    /// </summary>
    private void Sweep(int first, int last)
    {
        double ratio = (Values[first + 1] - Values[first]) / (2 * offDiagonal[first]);
        double root = Math.Sqrt(ratio * ratio + 1);
        double shift = Values[first] - offDiagonal[first] / (ratio >= 0 ? ratio + root : ratio - root);
        double lead = Values[last] - shift;
        double sine = 1;
        double cosine = 1;
        double carried = 0;
        for (int i = last - 1; i >= first; i--)
        {
            double bulge = sine * offDiagonal[i];
            double coupling = cosine * offDiagonal[i];
            double length = Math.Sqrt(bulge * bulge + lead * lead);
            offDiagonal[i + 1] = length;
            if (length == 0)
            {
                // The block has split, and the next sweep takes its first part.
                Values[i + 1] -= carried;
                offDiagonal[last] = 0;
                return;
            }

            sine = bulge / length;
            cosine = lead / length;
            double lower = Values[i + 1] - carried;
            double exchange = (Values[i] - lower) * sine + 2 * cosine * coupling;
            carried = sine * exchange;
            Values[i + 1] = lower + carried;
            lead = cosine * exchange - coupling;
            Rotate(Basis[i], Basis[i + 1], cosine, sine);
        }

        Values[first] -= carried;
        offDiagonal[first] = lead;
        offDiagonal[last] = 0;
    }
}
