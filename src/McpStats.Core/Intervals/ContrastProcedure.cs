using McpStats.Experiments;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>A procedure that gives a row for each of some named contrasts.</summary>
/// <typeparam name="TRow">The type of those rows.</typeparam>
public abstract record ContrastProcedure<TRow> : Procedure<TRow>
    where TRow : ResultRow
{
    private protected ContrastProcedure()
    {
    }

    /// <summary>The contrasts, of which there must be at least one.</summary>
    public IReadOnlyList<Contrast> Contrasts { get; init; } = [];

    /// <summary>Whether the labels in the contrasts match in any case.</summary>
    public bool IgnoreCase { get; init; }

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        if (Contrasts.Count == 0)
        {
            throw Require.Missing(nameof(Contrasts), "There is no contrast to estimate.");
        }
    }

    /// <summary>Makes each contrast's row from its <see cref="Contrast.UnitWeights"/>.</summary>
    private protected TRow[] ForEachContrast(GroupMeans means, Func<Contrast, double[], TRow> row)
    {
        GroupFinder groups = new(means.Labels, IgnoreCase);
        return [.. Contrasts.Select(contrast => row(contrast, contrast.UnitWeights(groups, means.GroupCount)))];
    }
}
