namespace McpStats.Clusterings.Summaries;

/// <summary>The posterior of a difference: a spike at zero, and a continuous slab for the rest.</summary>
internal sealed class SpikeAndSlab
{
    /// <summary>Beyond this, the other tail is summed for itself, since a subtraction would lose its digits.</summary>
    private const double NearlyAll = 0.99;

    private readonly double spike;
    private readonly IMarginal slab;

    /// <param name="spike">The probability of zero.</param>
    /// <param name="slab">The distribution of the difference, given that it is not zero.</param>
    public SpikeAndSlab(double spike, IMarginal slab)
    {
        this.spike = spike;
        this.slab = slab;
        double above = slab.Tail(0, 1);
        double below = above < NearlyAll ? 1 - above : slab.Tail(0, -1);
        Greater = (1 - spike) * above;
        Less = (1 - spike) * below;
    }

    public double Greater { get; }

    public double Less { get; }

    public double Above(double threshold)
    {
        double ofSpike = threshold < 0 ? spike : 0;
        return Math.Min(1, (1 - spike) * slab.Tail(threshold, 1) + ofSpike);
    }

    /// <summary>The equal-tailed limit, which is 0 when the tail ends in the spike.</summary>
    public double Limit(double tail, int side)
    {
        double beyondZero = side > 0 ? Greater : Less;
        if (tail < beyondZero)
        {
            return slab.Limit(tail / (1 - spike), side);
        }

        return tail <= beyondZero + spike ? 0 : slab.Limit((tail - spike) / (1 - spike), side);
    }
}
