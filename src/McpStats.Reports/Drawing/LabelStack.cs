namespace McpStats.Reports.Drawing;

/// <summary>Places labels one above the other.</summary>
internal static class LabelStack
{
    /// <summary>
    /// The centres nearest to those wanted at which labels keep their order and do not touch. This is an isotonic
    /// regression of each label's shift from its place in a solid stack, solved by pooling adjacent violators.
    /// </summary>
    /// <param name="wanted">In pixels, from the top down.</param>
    public static double[] Centres(double[] wanted, double[] heights, double top, double bottom)
    {
        var stacked = new double[heights.Length];
        double total = 0;
        for (int i = 0; i < heights.Length; i++)
        {
            stacked[i] = total + heights[i] / 2;
            total += heights[i];
        }

        Stack<(double Shift, int Count)> pools = new();
        for (int i = 0; i < wanted.Length; i++)
        {
            double shift = wanted[i] - stacked[i];
            int count = 1;
            while (pools.Count > 0 && pools.Peek().Shift > shift)
            {
                (double otherShift, int otherCount) = pools.Pop();
                shift = (shift * count + otherShift * otherCount) / (count + otherCount);
                count += otherCount;
            }

            pools.Push((shift, count));
        }

        double greatestShift = Math.Max(top, bottom - total);
        IEnumerable<double> shifts = pools.Reverse()
            .SelectMany(pool => Enumerable.Repeat(Math.Clamp(pool.Shift, top, greatestShift), pool.Count));
        return [.. shifts.Select((shift, i) => shift + stacked[i])];
    }
}
