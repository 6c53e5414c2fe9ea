namespace McpStats.Assumptions;

/// <summary>A test's figures or, without them, a <paramref name="Remark"/> that says why there are none.</summary>
internal readonly record struct TestOutcome(double? Statistic, double? PValue, Phrase? Remark = null)
{
    public static TestOutcome NotTested(Phrase reason) => new(null, null, $"Not tested: {reason}.");

    /// <summary>The same outcome, with one more sentence in its remark.</summary>
    public TestOutcome With(Phrase sentence) =>
        this with { Remark = Remark is null ? sentence : $"{Remark} {sentence}" };
}
