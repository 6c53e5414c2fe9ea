namespace McpStats.Intervals.Hierarchy;

/// <summary>The posterior at one value of g = τ/σ.</summary>
/// <param name="Position">Where it stands on the grid, which is even in asinh g.</param>
/// <param name="Ratio">g.</param>
/// <param name="LogDensity">Of the position, up to a constant.</param>
/// <param name="Centre">Given g and σ, μ₀ is normal about this.</param>
/// <param name="CentreVariance">Its variance then, over σ².</param>
/// <param name="ErrorVariance">Given g, σ² is this × d / χ².</param>
internal readonly record struct RatioNode(
    double Position, double Ratio, double LogDensity, double Centre, double CentreVariance, double ErrorVariance);

/// <summary>
/// Given g, σ and μ₀, a true mean is normal about its observed one + Shift + Loading × (μ₀ − Centre).
/// </summary>
/// <param name="OwnVariance">Its variance then, over σ².</param>
internal readonly record struct ConditionalMean(double Loading, double Shift, double OwnVariance);
