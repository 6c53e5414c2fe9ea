using McpStats.Experiments;

namespace McpStats.Decisions;

/// <summary>
/// The step-down rule of the range tests: nothing inside a range that is not significant is significant.
/// </summary>
internal sealed class RangeTest
{
    /// <summary>Means this close, in standard errors, differ only by rounding.</summary>
    private const double TieTolerance = 1e-9;

    private readonly Func<int, int, double> standardError;
    private readonly double[] criticalValues;

    /// <summary>The means from the lowest up, and the group at each rank.</summary>
    private readonly double[] sorted;
    private readonly int[] groupAt;

    /// <summary>For each group, the first and the last rank of the means that tie with it.</summary>
    private readonly int[] firstRank;
    private readonly int[] lastRank;

    /// <summary>For each rank, the top of the widest range that starts there or lower and is not significant.</summary>
    private readonly int[] reach;

    /// <param name="criticalValues">By the number of means that a range spans.</param>
    public RangeTest(
        GroupMeans means, Func<int, int, double> standardError, double[] criticalValues, AnalysisContext context)
    {
        this.standardError = standardError;
        this.criticalValues = criticalValues;
        int k = means.GroupCount;
        sorted = [.. means.Centred];
        groupAt = [.. Enumerable.Range(0, k)];
        Array.Sort(sorted, groupAt);
        firstRank = new int[k];
        lastRank = new int[k];
        FindTies();

        reach = new int[k];
        int top = 0;
        for (int low = 0; low < k; low++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            int high = k - 1;
            while (high > Math.Max(low, top) && Exceeds(high, low))
            {
                high--;
            }

            top = lastRank[groupAt[high]];
            reach[low] = top;
        }
    }

    public TestRule Rule => new(CriticalValue, IsSignificant);

    /// <summary>
    /// A range takes in every mean that ties with one of its ends, so that the order of the groups cannot matter.
    /// </summary>
    private void FindTies()
    {
        int start = 0;
        for (int end = 0; end < sorted.Length; end++)
        {
            if (end + 1 < sorted.Length && Ties(end + 1, end))
            {
                continue;
            }

            for (int rank = start; rank <= end; rank++)
            {
                firstRank[groupAt[rank]] = start;
                lastRank[groupAt[rank]] = end;
            }

            start = end + 1;
        }
    }

    private bool Ties(int high, int low) =>
        sorted[high] - sorted[low] <= TieTolerance * standardError(groupAt[high], groupAt[low]);

    private bool Exceeds(int high, int low)
    {
        double margin = CriticalValue(groupAt[high], groupAt[low]) * standardError(groupAt[high], groupAt[low]);
        return sorted[high] - sorted[low] > margin;
    }

    private double CriticalValue(int i, int j) =>
        criticalValues[Math.Max(lastRank[i], lastRank[j]) - Math.Min(firstRank[i], firstRank[j]) + 1];

    private bool IsSignificant(int i, int j) =>
        Math.Max(lastRank[i], lastRank[j]) > reach[Math.Min(lastRank[i], lastRank[j])];
}
