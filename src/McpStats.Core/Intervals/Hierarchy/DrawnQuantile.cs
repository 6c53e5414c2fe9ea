using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>A quantile of random draws, and its Monte Carlo standard error.</summary>
internal readonly record struct DrawnQuantile(double Value, double Error)
{
    /// <summary>The density at the quantile is measured over this many standard errors to either side.</summary>
    private const double Reach = 3;

    /// <param name="draws">Batches of one length, end to end, that are independent or nearly so.</param>
    public static DrawnQuantile Of(double[] draws, int batchCount, double probability)
    {
        double[] scratch = [.. draws];
        double value = ArrayStatistics.QuantileInplace(scratch, probability);

        // The batches' scatter gives the error of the share below the quantile. The quantiles a few such errors to
        // either side turn that into an error of the quantile itself.
        double shareError = ErrorOfMean(SharesUpTo(value, draws, batchCount));
        double high = ArrayStatistics.QuantileInplace(scratch, Math.Min(1, probability + Reach * shareError));
        double low = ArrayStatistics.QuantileInplace(scratch, Math.Max(0, probability - Reach * shareError));
        return new DrawnQuantile(value, (high - low) / (2 * Reach));
    }

    /// <summary>
    /// The order statistic at (n + 1) × probability leaves on average exactly that probability below it, so in a
    /// simulation its noise averages out over the trials. The draws are reordered.
    /// </summary>
    public static double Unbiased(double[] draws, double probability) =>
        ArrayStatistics.QuantileCustomInplace(draws, probability, QuantileDefinition.Weibull);

    /// <summary>The standard error of the mean of the batches' values.</summary>
    public static double ErrorOfMean(double[] batches) =>
        ArrayStatistics.StandardDeviation(batches) / Math.Sqrt(batches.Length);

    [MethodImpl(Compile.Hot)]
    private static double[] SharesUpTo(double limit, double[] draws, int batchCount)
    {
        int length = draws.Length / batchCount;
        var shares = new double[batchCount];
        for (int batch = 0; batch < batchCount; batch++)
        {
            int count = 0;
            for (int i = batch * length; i < (batch + 1) * length; i++)
            {
                count += draws[i] <= limit ? 1 : 0;
            }

            shares[batch] = (double)count / length;
        }

        return shares;
    }
}
