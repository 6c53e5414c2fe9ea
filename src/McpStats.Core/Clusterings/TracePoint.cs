namespace McpStats.Clusterings;

/// <summary>A monitored quantity at one iteration of one chain.</summary>
public sealed class TracePoint
{
    /// <summary>Makes a point, as when saved results are read back.</summary>
    public TracePoint(string quantity, int chain, int iteration, double value)
    {
        Quantity = quantity;
        Chain = chain;
        Iteration = iteration;
        Value = value;
    }

    /// <summary>What was monitored.</summary>
    public string Quantity { get; }

    /// <summary>From 1.</summary>
    public int Chain { get; }

    /// <summary>Counted from the end of the burn-in.</summary>
    public int Iteration { get; }

    /// <summary>Its value at this iteration.</summary>
    public double Value { get; }
}
