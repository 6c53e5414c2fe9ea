using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>
/// Means as the papers' Bayesian models take them: independent, with the variances σ² / nᵢ and one estimate s² of σ².
/// Where the real means are correlated, the counts are effective ones, and they describe differences only.
/// </summary>
internal sealed class IndependentMeans(GroupMeans source, double[] counts)
{
    public GroupMeans Source => source;

    public int GroupCount => counts.Length;

    /// <summary>yᵢ, measured from the source's origin.</summary>
    public double[] Centred => source.Centred;

    /// <summary>nᵢ.</summary>
    public double[] Counts => counts;

    /// <summary>s² and its df r.</summary>
    public ErrorTerm Error => source.Errors.Reference;

    /// <summary>Σ nᵢ.</summary>
    public double TotalCount { get; } = counts.Sum();

    /// <summary>Σ nᵢyᵢ / Σ nᵢ, measured from the source's origin.</summary>
    public double CentredGrandMean => Vectors.Dot(Counts, Centred, GroupCount) / TotalCount;
}
