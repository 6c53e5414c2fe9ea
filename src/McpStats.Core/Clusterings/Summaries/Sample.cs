using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace McpStats.Clusterings.Summaries;

/// <summary>A distribution known by its draws, the first <paramref name="count"/> of <paramref name="values"/>.</summary>
internal sealed class Sample(double[] values, int count) : IMarginal
{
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

    /// <summary>A few spaced draws give a cut that the limit nearly always lies beyond, so that only the draws past it need ordering.</summary>
    [MethodImpl(Compile.Hot)]
    public double Limit(double tail, int side)
    {
        int rank = Math.Min((int)(tail * count), count - 1);
        double[] pilot = new double[Math.Min(count, 128)];
        for (int i = 0; i < pilot.Length; i++)
        {
            pilot[i] = -side * values[i * (count / pilot.Length)];
        }

        double expected = tail * pilot.Length;
        double[] near = Beyond(ArrayStatistics.OrderStatisticInplace(pilot, (int)(expected + 2 * Math.Sqrt(expected) + 3)), side);
        return -side * ArrayStatistics.OrderStatisticInplace(near.Length > rank ? near : Beyond(double.PositiveInfinity, side), rank + 1);
    }

    /// <summary>The draws up to <paramref name="cut"/>, signed so that the tail comes first.</summary>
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
