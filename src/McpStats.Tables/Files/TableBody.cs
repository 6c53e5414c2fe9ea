using System.Runtime.CompilerServices;
using McpStats.Tables.Binding;
using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>
/// Streams the rows below a table's head into its binding, and reports how far through the file they are.
/// </summary>
internal sealed class TableBody(TableBinding binding, Stream stream, AnalysisContext context)
{
    /// <summary>A few milliseconds of text, and a tenth of a second of a workbook.</summary>
    private const int CellsBetweenReports = 50_000;

    private readonly TableHead head = binding.Head;

    public TableBinding Binding => binding;

    public Stream Stream => stream;

    /// <summary>A cell too many means that the others may have shifted, as 12,5 does between commas.</summary>
    public static void RequireFit(Row row, TableHead head)
    {
        if (head.Origin.Delimiter is not null && row.HasTextFrom(head.Names.Length))
        {
            throw new McpStatsException(
                "RaggedRow",
                $"There are {row.Count} cells in {head.Place(row)}, but {head.Names.Length} in the header.",
                "Give every column a heading, row names included. Quote any cell that holds the delimiter, as a "
                + "decimal comma may, or give -Delimiter.")
            {
                Target = head.Origin.Target,
            };
        }
    }

    [MethodImpl(Compile.Hot)]
    public void ReadAll(IRowSource source)
    {
        int rowsBetweenReports = 1 + CellsBetweenReports / head.Names.Length;
        int rowsSinceReport = 0;
        while (source.Next() is { } row)
        {
            if (source.RowSpansLines)
            {
                SwallowedRows.Check(row, head, context);
            }

            Add(row);
            rowsSinceReport++;
            if (rowsSinceReport == rowsBetweenReports)
            {
                rowsSinceReport = 0;
                Report(stream.Position);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Row row)
    {
        if (row.Count > head.Names.Length)
        {
            RequireFit(row, head);
        }

        binding.Add(row);
    }

    public void Report(long bytesRead) => context.Report($"Reading {head.Source}", (double)bytesRead / stream.Length);
}
