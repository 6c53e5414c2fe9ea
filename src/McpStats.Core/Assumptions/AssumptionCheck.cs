namespace McpStats.Assumptions;

/// <summary>The test of one assumption, and what to do about it.</summary>
public sealed class AssumptionCheck : ResultRow
{
    internal AssumptionCheck(AnalysisName analysis, AssumptionTest test, string advice)
        : base(analysis)
    {
        Test = test.ToString();
        Advice = advice;
    }

    /// <summary>The name of an <see cref="AssumptionTest"/>.</summary>
    public string Test { get; }

    /// <summary>F, chi-square or W; null where the input cannot support the test.</summary>
    public double? Statistic { get; internal init; }

    /// <summary>Null where the input cannot support the test.</summary>
    public double? PValue { get; internal init; }

    /// <summary>Whether the data speak against the assumption; null where it was not tested.</summary>
    public bool? Significant => PValue is { } p ? p < 1 - ConfidenceLevel : null;

    /// <summary>What follows from the test, in the vocabulary of the analysis.</summary>
    public string Advice { get; }

    /// <summary>1 − α.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>For a significant test, the name of a scale that fits clearly better, such as Log or None.</summary>
    public string? SuggestedTransform { get; internal init; }

    /// <summary>The scale that was checked, such as Log; null for that of the data.</summary>
    public string? Transform { get; internal init; }
}
