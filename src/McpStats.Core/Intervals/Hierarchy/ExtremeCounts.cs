using System.Runtime.CompilerServices;

namespace McpStats.Intervals.Hierarchy;

/// <summary>Counts, from any number of threads, how often each group's true mean is drawn highest and lowest.</summary>
/// <param name="observed">The means that the drawn shifts are added to.</param>
internal sealed class ExtremeCounts(double[] observed)
{
    private readonly int[] highest = new int[observed.Length];
    private readonly int[] lowest = new int[observed.Length];

    [MethodImpl(Compile.Hot)]
    public void Add(double[] shifts)
    {
        int high = 0;
        int low = 0;
        for (int i = 1; i < observed.Length; i++)
        {
            // Subtracting the means first keeps the digits of the shifts, however large the means are.
            high = observed[i] - observed[high] > shifts[high] - shifts[i] ? i : high;
            low = observed[i] - observed[low] < shifts[low] - shifts[i] ? i : low;
        }

        Interlocked.Increment(ref highest[high]);
        Interlocked.Increment(ref lowest[low]);
    }

    /// <summary>Joins each group's marginal to its shares of the draws.</summary>
    public GroupPosterior[] With(Marginal[] marginals)
    {
        double total = highest.Sum();
        return [.. marginals.Select((mean, i) => new GroupPosterior(mean, highest[i] / total, lowest[i] / total))];
    }
}
