namespace McpStats.Clusterings.Summaries;

/// <summary>
/// The continuous posterior of one parameter or difference, averaged over clusterings. A side is 1 for the upper tail
/// and −1 for the lower.
/// </summary>
internal interface IMarginal
{
    /// <summary>The probability beyond x.</summary>
    double Tail(double x, int side);

    /// <summary>The x with <paramref name="tail"/> of the probability beyond it.</summary>
    double Limit(double tail, int side);
}
