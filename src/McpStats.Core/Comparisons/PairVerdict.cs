namespace McpStats.Comparisons;

/// <summary>All that letters need of a pair, so that they can also be made from rows that were saved.</summary>
/// <param name="Family">The analysis and method that the pair belongs to.</param>
/// <param name="Group">One group's label.</param>
/// <param name="Versus">The other's.</param>
/// <param name="GroupMean">The first group's estimated mean.</param>
/// <param name="VersusMean">The other's.</param>
/// <param name="Significant">Whether the two differ.</param>
public readonly record struct PairVerdict(
    PairFamily Family, string Group, string Versus, double GroupMean, double VersusMean, bool Significant)
{
    /// <summary>The standard error of GroupMean alone, if it is known.</summary>
    public double? GroupStandardError { get; init; }

    /// <summary>The same for VersusMean.</summary>
    public double? VersusStandardError { get; init; }

    /// <summary>The verdict of a row.</summary>
    public static PairVerdict Of(Pair pair) =>
        new(pair.Family, pair.Group, pair.Versus, pair.GroupMean, pair.VersusMean, pair.Significant)
        {
            GroupStandardError = pair.GroupStandardError,
            VersusStandardError = pair.VersusStandardError,
        };
}
