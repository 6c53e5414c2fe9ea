using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace McpStats.Numerics;

/// <summary>The halves of some Markov chains, compared. A quantity that never changes counts as converged.</summary>
internal sealed class HalfChains
{
    /// <summary>Each half, less its own mean.</summary>
    private readonly double[][] centred;
    private readonly int length;
    private readonly double withinVariance;

    /// <param name="draws">The halves, end to end.</param>
    [MethodImpl(Compile.Hot)]
    public HalfChains(double[] draws, int length)
    {
        this.length = length;
        centred = new double[draws.Length / length][];
        var means = new double[centred.Length];
        for (int half = 0; half < centred.Length; half++)
        {
            double[] values = draws.AsSpan(half * length, length).ToArray();
            double mean = Vectors.Mean(values);
            for (int i = 0; i < length; i++)
            {
                values[i] -= mean;
            }

            means[half] = mean;
            centred[half] = values;
        }

        double autocovariance = Autocovariance(0);
        Mean = ArrayStatistics.Mean(means);
        withinVariance = autocovariance * length / (length - 1);
        Variance = autocovariance + ArrayStatistics.Variance(means);
    }

    public double Mean { get; }

    /// <summary>Within and between the halves together.</summary>
    public double Variance { get; }

    public double RHat => Variance == 0 ? 1 : Math.Sqrt(Variance / withinVariance);

    /// <summary>
    /// By Geyer's initial monotone sequence: autocorrelations are summed in pairs while those fall and stay positive.
    /// </summary>
    public double EffectiveSize()
    {
        double size = (double)centred.Length * length;
        if (Variance == 0)
        {
            return size;
        }

        double autocorrelationTime = -1;
        double pair = double.PositiveInfinity;
        for (int lag = 0; lag + 1 < length; lag += 2)
        {
            pair = Math.Min(pair, Autocorrelation(lag) + Autocorrelation(lag + 1));
            if (!(pair > 0))
            {
                break;
            }

            autocorrelationTime += 2 * pair;
        }

        // Draws that alternate can seem far better than independent ones, so the time has a floor.
        return size / Math.Max(autocorrelationTime, 1 / Math.Log10(size));
    }

    private double Autocorrelation(int lag) => lag == 0 ? 1 : 1 - (withinVariance - Autocovariance(lag)) / Variance;

    private double Autocovariance(int lag)
    {
        double sum = 0;
        foreach (double[] values in centred)
        {
            sum += Vectors.LaggedProduct(values, lag);
        }

        return sum / centred.Length / length;
    }
}
