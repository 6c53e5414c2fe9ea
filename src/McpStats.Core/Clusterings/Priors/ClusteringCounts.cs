using MathNet.Numerics;
using McpStats.Clusterings.Models;
using static McpStats.Numerics.Elementary;

namespace McpStats.Clusterings.Priors;

/// <summary>Counts of clusterings, in logarithms because they soon outgrow a double.</summary>
internal static class ClusteringCounts
{
    /// <summary>Dobiński's series has died away this many terms after the k-th.</summary>
    private const int ExtraTerms = 30;

    /// <summary>The contiguous clusterings number 2^(k−1), since each gap between neighbours is cut or not.</summary>
    public static double LogCount(int groupCount, bool contiguous) =>
        contiguous ? (groupCount - 1) * Math.Log(2) : LogBellNumber(groupCount);

    /// <summary>The number of all clusterings, by Dobiński's series Σ jᵏ / (e j!).</summary>
    public static double LogBellNumber(int groupCount)
    {
        return LogWeights.Sum([.. Enumerable.Range(1, groupCount + ExtraTerms).Select(LogTerm)]);

        double LogTerm(int j) => groupCount * Math.Log(j) - SpecialFunctions.FactorialLn(j) - 1;
    }

    /// <summary>The same exactly while a double can hold it, by Bell's triangle, and infinite after that.</summary>
    public static double BellNumber(int groupCount)
    {
        // A row starts with the end of the last, and each further entry adds the one above its left neighbour.
        double[] row = [1];
        while (row.Length < groupCount && double.IsFinite(row[row.Length - 1]))
        {
            row = Numerics.Vectors.RunningSums([row[row.Length - 1], .. row]);
        }

        return row[row.Length - 1];
    }

    /// <summary>
    /// By c from 1 to k, the number of clusterings with c clusters: S(n, c) = c S(n − 1, c) + S(n − 1, c − 1).
    /// </summary>
    public static double[] LogStirlingNumbers(int groupCount)
    {
        var row = new double[groupCount + 1];
        for (int n = 3; n <= groupCount; n++)
        {
            for (int count = n - 1; count > 1; count--)
            {
                row[count] = LogWeights.Sum([Math.Log(count) + row[count], row[count - 1]]);
            }
        }

        return row;
    }

    /// <summary>
    /// log α (α + 1) … (α + k − 1), by Stirling's series, since a difference of log-gammas cancels at a large α.
    /// </summary>
    public static double LogRisingFactorial(double logAlpha, int k)
    {
        // The factors after the first are Γ(end) / Γ(second).
        double second = Math.Exp(logAlpha) + 1;
        double end = second + (k - 1);
        double leading = logAlpha + (second - 0.5) * Log1p((k - 1) / second) + (k - 1) * (Math.Log(end) - 1);
        return leading + StirlingError(end) - StirlingError(second);
    }
}
