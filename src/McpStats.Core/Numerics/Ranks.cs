namespace McpStats.Numerics;

/// <summary>Ranks from 1 up. MathNet's would take values that differ in their last digit for ties.</summary>
internal static class Ranks
{
    /// <summary>The rank of each value. Ties share their mean rank.</summary>
    public static double[] Of(double[] values, CancellationToken cancellation)
    {
        double[] sorted = [.. values];
        int[] places = [.. Enumerable.Range(0, values.Length)];
        Sorting.Sort(sorted, cancellation, places);
        var ranks = new double[values.Length];
        int start = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
            {
                continue;
            }

            for (int tied = start; tied < end; tied++)
            {
                ranks[places[tied]] = (start + 1.0 + end) / 2;
            }

            start = end;
        }

        return ranks;
    }
}
