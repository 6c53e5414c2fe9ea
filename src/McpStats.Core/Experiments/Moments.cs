using System.Runtime.CompilerServices;

namespace McpStats.Experiments;

/// <summary>A group's count, mean and sum of squares, gathered a value or a summary at a time.</summary>
/// <remarks>
/// It uses Welford's update and the merge of Chan, Golub and LeVeque. MathNet's RunningStatistics cannot start from a
/// summary, nor keep the mean apart from its constant leading digits.
/// </remarks>
public struct Moments
{
    /// <summary>The mean, less the <see cref="Origin"/>.</summary>
    private double offset;

    /// <summary>The number of values.</summary>
    public double Count { get; private set; }

    /// <summary>The first value. The mean is held as its distance from this.</summary>
    public double Origin { get; private set; }

    /// <summary>Σ (y − mean)².</summary>
    public double SumOfSquares { get; private set; }

    /// <summary>The mean of the values.</summary>
    public readonly double Mean => Origin + offset;

    /// <summary>The variance with the divisor n − 1, which is NaN for a group of one.</summary>
    public readonly double Variance => SumOfSquares / (Count - 1);

    /// <summary>The moments of a group whose summary is known.</summary>
    public static Moments FromSummary(double count, Measurement mean, double standardDeviation) => new()
    {
        Count = count,
        Origin = mean.Value,
        offset = mean.Remainder,
        SumOfSquares = count > 1 ? (count - 1) * standardDeviation * standardDeviation : 0,
    };

    /// <summary>The moments of these values.</summary>
    public static Moments Of(IEnumerable<double> values)
    {
        Moments moments = default;
        foreach (double value in values)
        {
            moments.Add(new Measurement(value));
        }

        return moments;
    }

    /// <summary>The mean's distance from an origin near it, with all its digits.</summary>
    public readonly double MeanMinus(double origin) => Origin - origin + offset;

    /// <summary>Takes in one more value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Measurement measurement)
    {
        if (Count == 0)
        {
            Origin = measurement.Value;
        }

        double value = measurement.Minus(Origin);
        double deviation = value - offset;
        Count++;
        offset += deviation / Count;
        SumOfSquares += deviation * (value - offset);
    }

    /// <summary>Takes in all the values behind another summary.</summary>
    public void Merge(Moments other)
    {
        if (Count == 0)
        {
            this = other;
            return;
        }

        double gap = other.MeanMinus(Origin) - offset;
        double share = other.Count / (Count + other.Count);
        SumOfSquares += other.SumOfSquares + gap * gap * Count * share;
        offset += gap * share;
        Count += other.Count;
    }
}
