namespace McpStats.Clusterings.Models;

/// <summary>
/// What an engine finds: the posterior means of what factors over clusters, and draws for all that does not.
/// </summary>
internal sealed record Solution(Tally Means, Draw[] Draws)
{
    /// <summary>So many draws fix limits to a few hundredths of a standard deviation.</summary>
    private const int MostDraws = 40_000;

    /// <summary>So many leave 50 draws beyond each 95% limit.</summary>
    private const int LeastDraws = 2_000;

    /// <summary>Between those bounds, the draws of all the groups together take 16 MB.</summary>
    private const int DrawsOfAllGroups = 2_000_000;

    /// <summary>Whether the draws are all the clusterings there are.</summary>
    public bool IsListed { get; init; }

    /// <summary>The log of Σ prior × likelihood; null from a sampler.</summary>
    public double? LogEvidence { get; init; }

    /// <summary>The Monte Carlo errors of the pairs; null from an exact engine.</summary>
    public Tally? Errors { get; init; }

    public static int DrawCount(int groupCount) => Math.Clamp(DrawsOfAllGroups / groupCount, LeastDraws, MostDraws);
}
