namespace McpStats.Assumptions;

/// <summary>The tests of an <see cref="AssumptionCheck"/>, whose Test holds one of these names.</summary>
public enum AssumptionTest
{
    /// <summary>A test of equal variances that tolerates errors that are not normal.</summary>
    BrownForsythe,

    /// <summary>A test of equal variances that needs only summaries.</summary>
    Bartlett,

    /// <summary>A test of normal errors.</summary>
    ShapiroWilk,
}
