using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Overviews;

/// <summary>Each group's plain count, mean and standard deviation. They are not adjusted for a design.</summary>
public sealed record GroupSummaries : Procedure<GroupSummary>
{
    /// <inheritdoc/>
    public override ProcedureDescription Description => new("Summaries", "their counts, means and standard deviations")
    {
        Needs = DataNeeded.SeparateGroups,
        PoolsVariances = false,
        IsOfWholeModel = true,
        AssumesNormalErrors = false,
    };

    private protected override IEnumerable<GroupSummary> Analyse(Experiment experiment, AnalysisContext context) =>
        experiment.Summaries();
}
