using McpStats.Tables.Binding;
using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables;

/// <summary>Takes in one table after another, from files or from the pipeline, under one request.</summary>
internal abstract class TableReader(DataRequest request, AnalysisContext context)
{
    /// <summary>The request, with whatever the first table has settled of it.</summary>
    public DataRequest Request { get; protected set; } = request;

    public AnalysisContext Context => context;

    /// <summary>Null unless the request leaves something out.</summary>
    public Exclusions? Exclusions { get; } = request.Exclude.Length == 0 ? null : new Exclusions(request);

    /// <summary>Is told how each table was read, in a few sentences.</summary>
    public Action<string>? Account { get; init; }

    /// <summary>Reads the head's rows, and returns what takes the rest of that table.</summary>
    public TableBinding Open(TableHead head)
    {
        foreach (Row row in head.Sample)
        {
            SwallowedRows.Check(row, head, context);
        }

        TableBinding binding = Bind(head);
        binding.Start();
        return binding;
    }

    protected abstract TableBinding Bind(TableHead head);
}
