using McpStats.Experiments;

namespace McpStats.Procedures;

/// <summary>A procedure whose results are rows of one type.</summary>
/// <typeparam name="TRow">That type.</typeparam>
public abstract record Procedure<TRow> : Procedure
    where TRow : ResultRow
{
    private protected Procedure()
    {
    }

    /// <inheritdoc cref="Procedure.Run"/>
    public new IEnumerable<TRow> Run(Experiment experiment, AnalysisContext? context = null) =>
        ForEachFamily(experiment, context, Analyse);

    /// <summary>The rows of one family of groups. The options have been checked.</summary>
    private protected abstract IEnumerable<TRow> Analyse(Experiment experiment, AnalysisContext context);

    private protected sealed override IEnumerable<ResultRow> RunAnyRows(
        Experiment experiment, AnalysisContext? context) =>
        Run(experiment, context);
}
