using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Overviews;

/// <summary>
/// Each group's mean as the model estimates it, with its standard error and limits for that mean alone.
/// </summary>
public sealed record AdjustedMeans : Procedure<AdjustedMean>
{
    /// <summary>The level of each interval.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override ProcedureDescription Description => new("AdjustedMeans", "their adjusted means");

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context) => Require.ConfidenceLevel(ConfidenceLevel, context);

    private protected override IEnumerable<AdjustedMean> Analyse(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Model.Means(context);
        var rows = new AdjustedMean[means.GroupCount];
        for (int group = 0; group < rows.Length; group++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            rows[group] = new AdjustedMean(means, group, ConfidenceLevel);
        }

        return rows;
    }
}
