namespace McpStats.Simulation;

/// <summary>
/// The mean of a quantity over trials. Plain sums keep a rate exactly its count over the trials, as Welford's update
/// does not.
/// </summary>
internal struct Average
{
    private double count;
    private double sum;
    private double sumOfSquares;

    /// <summary>Null where no trial had the quantity.</summary>
    public readonly double? Mean => count > 0 ? sum / count : null;

    public readonly double? StandardError
    {
        get
        {
            if (Mean is not { } mean)
            {
                return null;
            }

            double aboutMean = Math.Max(0, sumOfSquares - mean * sum);
            return Math.Sqrt(aboutMean / count / Math.Max(1, count - 1));
        }
    }

    public void Add(double value)
    {
        count++;
        sum += value;
        sumOfSquares += value * value;
    }

    public void Add(bool happened) => Add(happened ? 1 : 0);

    public void Merge(in Average other)
    {
        count += other.count;
        sum += other.sum;
        sumOfSquares += other.sumOfSquares;
    }
}
