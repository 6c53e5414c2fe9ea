using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.Tables;

/// <summary>Hands on the rows of tables as they were read, with numbers as numbers, and analyses nothing.</summary>
/// <param name="write">Takes the names of a row's cells and their values.</param>
internal sealed class RowReader(DataRequest request, AnalysisContext context, Action<string[], object?[]> write)
    : TableReader(request, context)
{
    private readonly VariableUnits units = new();

    /// <summary>The labels, such as FileName, to add to the rows of a table that has no such column.</summary>
    public string[] OriginLabels { get; init; } = [];

    public void Finish() => Exclusions?.Report(Context);

    protected override TableBinding Bind(TableHead head) =>
        new RowBinding(new ColumnFinder(head, Request), this, units, write);
}
