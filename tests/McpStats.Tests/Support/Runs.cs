using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Tests.Support;

/// <summary>Runs procedures on means that are in hand.</summary>
internal static class Runs
{
    public static PairTable Compare(this PairProcedure procedure, GroupMeans means, AnalysisContext? context = null) =>
        procedure.Compare(Experiment.FromMeans(means), context);

    public static TRow[] Run<TRow>(this Procedure<TRow> procedure, GroupMeans means, AnalysisContext? context = null)
        where TRow : ResultRow => [.. procedure.Run(Experiment.FromMeans(means), context)];

    public static ClusteringResults Solve(this ClusteringProcedure procedure, GroupMeans means, AnalysisContext? context = null) =>
        procedure.Solve(Experiment.FromMeans(means), context);
}
