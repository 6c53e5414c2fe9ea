namespace McpStats.Comparisons;

/// <summary>Differences as a one-sided or two-sided method sees them.</summary>
internal static class Alternatives
{
    /// <summary>How far a difference goes in the direction that is looked for.</summary>
    public static double Towards(this Alternative alternative, double difference) => alternative switch
    {
        Alternative.Greater => difference,
        Alternative.Less => -difference,
        _ => Math.Abs(difference),
    };
}
