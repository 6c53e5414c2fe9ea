namespace McpStats.Procedures;

/// <summary>A procedure that compares pairs at a confidence level.</summary>
public abstract record ConfidenceProcedure : PairProcedure
{
    private protected ConfidenceProcedure()
    {
    }

    /// <summary>The level of the intervals, or 1 − α for a test.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context) => Require.ConfidenceLevel(ConfidenceLevel, context);
}
