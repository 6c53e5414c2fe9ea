namespace McpStats;

/// <summary>
/// A sort that can be cancelled. Array.Sort cannot, and it takes seconds for tens of millions of values.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Sorting
{
    /// <summary>Array.Sort takes about a tenth of a second for this many.</summary>
    private const int LargestPiece = 1 << 20;

    /// <summary>Sorts values, none of them NaN, in rising order.</summary>
    /// <param name="companions">Is put in the same order.</param>
    public static void Sort(double[] values, CancellationToken cancellation, int[]? companions = null) =>
        Sort(values, companions, 0, values.Length - 1, cancellation);

    /// <summary>Splits by Hoare's partition until the pieces are small enough for the library.</summary>
    private static void Sort(double[] values, int[]? companions, int first, int last, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (last - first < LargestPiece)
        {
            Array.Sort(values, companions, first, last - first + 1);
            return;
        }

        double pivot = Pivot(values, first, last);
        int low = first;
        int high = last;
        while (low <= high)
        {
            while (values[low] < pivot)
            {
                low++;
            }

            while (values[high] > pivot)
            {
                high--;
            }

            if (low <= high)
            {
                Swap(values, low, high);
                Swap(companions, low, high);
                low++;
                high--;
            }
        }

        Sort(values, companions, first, high, cancellation);
        Sort(values, companions, low, last, cancellation);
    }

    /// <summary>The median of evenly spaced values, which is near that of all in any ordinary order.</summary>
    private static double Pivot(double[] values, int first, int last)
    {
        const int SampleSize = 101;
        int spacing = (last - first) / SampleSize;
        double[] sample = [.. Enumerable.Range(0, SampleSize).Select(i => values[first + i * spacing])];
        Array.Sort(sample);
        return sample[SampleSize / 2];
    }

    private static void Swap<T>(T[]? items, int i, int j)
    {
        if (items is not null)
        {
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
