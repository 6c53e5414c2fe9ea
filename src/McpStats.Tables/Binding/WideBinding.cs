using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>A table with a column for each group.</summary>
internal sealed class WideBinding : ObservationBinding
{
    private readonly ResponseColumn[] columns;
    private readonly int response;
    private readonly bool hasDesign;
    private readonly Dictionary<Stratum, int[]> codes = [];

    // Short columns end in empty cells, so these count as missing only once a value follows them.
    private readonly (Row? First, int Count)[] gaps;

    public WideBinding(ColumnFinder finder, DataRequest request, Strata strata, AnalysisContext context)
        : base(finder, request, strata)
    {
        columns = Array.ConvertAll(finder.Responses(), finder.Response);
        response = strata.ResponseIndex(null);
        hasDesign = request.HasDesign;
        gaps = new (Row?, int)[columns.Length];
        strata.OrderByCode = true;

        // The first column may hold row numbers, as R and pandas write them.
        int unnamed = Enumerable.Range(1, Math.Max(0, Head.Names.Length - 1)).FirstOrDefault(column => Head.Names[column].Length == 0 && Head.Profile(column).IsNumeric);
        if (unnamed > 0 && request.Response.Length == 0)
        {
            throw new McpStatsException("EmptyLabel", $"Column {unnamed + 1} of {Head.Source} holds numbers but has no heading. Give it one, or list the groups' columns in -Response.");
        }

        if (request.Response.Length == 0 && columns is [{ Numbers.Name: string first }, _, ..] && LabelCautions.NumbersTheRows(Head, finder.Find(first)))
        {
            context.Warn("RowNumbers", $"The column {Wording.Quote(first)} seems to number the rows, yet is compared as a group. If it is not one, give it as -Block, or list the groups in -Response.");
        }
    }

    public override void Add(Row row)
    {
        if (Place(row) is not { } stratum)
        {
            return;
        }

        if (!codes.TryGetValue(stratum, out int[]? groups))
        {
            codes[stratum] = groups = Array.ConvertAll(columns, column => stratum.Groups.Code(column.Numbers.Name));
        }

        ResponseData data = stratum.Response(response);
        for (int i = 0; i < columns.Length; i++)
        {
            switch (columns[i].Read(row, Total, out Measurement value))
            {
                case CellKind.Number:
                    data.Add(groups[i], value);
                    if (gaps[i].First is { } first)
                    {
                        Strata.Omissions.Add(columns[i].Numbers.Name, first, Head, gaps[i].Count);
                        gaps[i] = default;
                    }

                    break;
                case CellKind.Missing when !hasDesign && columns[i].Numbers.IsEmpty(row):
                    data.MarkMissing(groups[i]);
                    gaps[i] = row.IsBlank ? gaps[i] : (gaps[i].First ?? new ObjectRow([], row.Position), gaps[i].Count + 1);
                    break;
                case CellKind.Missing:
                    data.MarkMissing(groups[i]);
                    Omit(row, columns[i].Numbers.Name);
                    break;
                default:
                    data.Fault ??= columns[i].Numbers.Fault;
                    break;
            }
        }
    }
}
