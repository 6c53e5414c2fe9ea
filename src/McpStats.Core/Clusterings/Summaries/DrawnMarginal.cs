using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace McpStats.Clusterings.Summaries;

/// <summary>A distribution that is known by its draws, which are the first so many of the values.</summary>
internal sealed class DrawnMarginal(double[] values, int count) : IMarginal
{
    /// <summary>So many evenly spaced draws show roughly where a limit lies.</summary>
    private const int PilotSize = 128;

    [MethodImpl(Compile.Hot)]
    public double Tail(double x, int side)
    {
        int beyond = 0;
        foreach (double value in values.AsSpan(0, count))
        {
            beyond += side * (value - x) > 0 ? 1 : 0;
        }

        return (double)beyond / count;
    }

    /// <summary>
    /// An order statistic. Only the draws beyond a cut are ordered, unless those prove to be too few.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double Limit(double tail, int side)
    {
        int rank = Math.Min((int)(tail * count), count - 1);
        double[] outermost = Beyond(PilotCut(tail, side), side);
        if (outermost.Length <= rank)
        {
            outermost = Beyond(double.PositiveInfinity, side);
        }

        return -side * ArrayStatistics.OrderStatisticInplace(outermost, rank + 1);
    }

    /// <summary>
    /// A cut that the limit nearly always lies beyond: two standard errors and three draws further in.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private double PilotCut(double tail, int side)
    {
        var pilot = new double[Math.Min(count, PilotSize)];
        int stride = count / pilot.Length;
        for (int i = 0; i < pilot.Length; i++)
        {
            pilot[i] = -side * values[i * stride];
        }

        double expected = tail * pilot.Length;
        return ArrayStatistics.OrderStatisticInplace(pilot, (int)(expected + 2 * Math.Sqrt(expected) + 3));
    }

    /// <summary>The draws up to the cut, signed so that the tail comes first.</summary>
    [MethodImpl(Compile.Hot)]
    private double[] Beyond(double cut, int side)
    {
        List<double> found = new(count / 8);
        foreach (double value in values.AsSpan(0, count))
        {
            if (-side * value <= cut)
            {
                found.Add(-side * value);
            }
        }

        return [.. found];
    }
}
