using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>
/// The upper tail of the studentized range for many pairs that each have their own df. The log tail is smooth in
/// log df, so it is interpolated between the tables of a few nearby df, which are made at first use.
/// </summary>
internal sealed class RangeTailTable(int groupCount)
{
    /// <summary>With fewer pairs than this, making the tables costs more than integrating for each pair.</summary>
    public const int LeastPairs = 5000;

    /// <summary>
    /// In log df. With this many nodes in a cell, interpolation adds less to the error than the tables have.
    /// </summary>
    private const double CellWidth = 0.25;

    private const int Nodes = 8;

    /// <summary>The cells cover df up to e²⁰, which is more than any data can give.</summary>
    private const int CellCount = 80;

    /// <summary>Chebyshev's points on (0, 1).</summary>
    private static readonly double[] Points = OverNodes(angle => (1 + Math.Cos(angle)) / 2);

    /// <summary>Their barycentric weights, but for signs that alternate.</summary>
    private static readonly double[] Weights = OverNodes(Math.Sin);

    // Threads may race to make a cell; they make the same one, so either may win.
    private readonly StudentizedRange[]?[] cells = new StudentizedRange[CellCount][];

    /// <summary>P(Q > q), for df of at least 1.</summary>
    [MethodImpl(Compile.Hot)]
    public double UpperTail(double q, double df)
    {
        double position = Math.Log(df) / CellWidth;
        if (!(position < CellCount) || double.IsInfinity(q))
        {
            return new StudentizedRange(groupCount, df).UpperTail(q);
        }

        int index = (int)position;
        StudentizedRange[] cell = cells[index] ??= MakeCell(index);
        double logQ = Math.Log(q);
        double sum = 0, totalWeight = 0, sign = 1;
        for (int node = 0; node < Nodes; node++)
        {
            double logTail = cell[node].TabulatedLogUpperTail(logQ);
            double distance = position - index - Points[node];
            if (distance == 0)
            {
                return Math.Exp(logTail);
            }

            double weight = sign * Weights[node] / distance;
            sum += weight * logTail;
            totalWeight += weight;
            sign = -sign;
        }

        return Math.Exp(Math.Min(0, sum / totalWeight));
    }

    private static double[] OverNodes(Func<double, double> ofAngle)
    {
        var values = new double[Nodes];
        for (int node = 0; node < Nodes; node++)
        {
            values[node] = ofAngle(Math.PI * (node + 0.5) / Nodes);
        }

        return values;
    }

    private StudentizedRange[] MakeCell(int index) =>
        Array.ConvertAll(Points, point => StudentizedRange.Shared(groupCount, Math.Exp((index + point) * CellWidth)));
}
