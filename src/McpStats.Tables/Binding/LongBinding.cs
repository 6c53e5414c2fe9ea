using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>A table with a column of labels and one or more of values.</summary>
internal sealed class LongBinding : ObservationBinding
{
    private readonly ResponseColumn[] responses;
    private readonly int[] indices;
    private readonly bool isOnlyAnalysis;

    public LongBinding(ColumnFinder finder, TableReader reader, Strata strata)
        : base(finder, reader, strata, finder.Labels(reader.Request.Group))
    {
        responses = new ResponseColumn[Request.Response.Length];
        indices = new int[responses.Length];
        for (int i = 0; i < responses.Length; i++)
        {
            string name = Request.Response[i];
            responses[i] = new ResponseColumn(finder.Numbers(finder.Find(name), strata.Units.Of(name)), Request);
            indices[i] = strata.ResponseIndex(name);
        }

        isOnlyAnalysis = responses.Length == 1 && Request.By.Length == 0;
        strata.GroupName = LabelColumn.NameOf(Group);
    }

    public NumberColumn[] NumberColumns => Array.ConvertAll(responses, response => response.Numbers);

    public int[] LabelColumnIndices =>
        [.. Finder.LabelColumns.Where(column => column.IsReal).Select(column => column.Column)];

    /// <summary>
    /// Whether a row of known labels and plain numbers needs nothing but adding to its group's summary.
    /// </summary>
    public bool TakesPlainRows => !IsScreened
        && !Strata.KeepsRows
        && Request.Transform == Transform.None
        && Array.TrueForAll(responses, column => column.Numbers.TakesPlainNumbers)
        && Array.TrueForAll(responses, column => column.Numbers.Unit.HasBareNumbers);

    protected override ResponseColumn[] Values => responses;

    /// <summary>
    /// Where the values of a row that was taken went. Null unless each response has that group by now.
    /// </summary>
    public Destination? DestinationOf(Row row)
    {
        Stratum? stratum = StratumOf(row);
        int group = stratum?.Groups.Code(row, Group) ?? LabelTable.Missing;
        if (group == LabelTable.Missing)
        {
            return null;
        }

        ResponseData[] data = Array.ConvertAll(indices, stratum!.Response);
        return Array.TrueForAll(data, response => response[group].Count > 0) ? new Destination(data, group) : null;
    }

    public void CountPlainRows(int count) => RowsUsed += count;

    [MethodImpl(Compile.Hot)]
    protected override bool Take(Row row)
    {
        if (Place(row, out int group) is not { } stratum)
        {
            return false;
        }

        bool gaveValue = false;
        for (int i = 0; i < responses.Length; i++)
        {
            ResponseData data = stratum.Response(indices[i]);
            CellKind kind = AddValue(row, responses[i], data, group);
            gaveValue |= kind == CellKind.Number;
            if (kind == CellKind.Missing)
            {
                Omit(row, responses[i].Numbers.Name);
            }
            else if (data.Fault is { } fault && isOnlyAnalysis)
            {
                throw fault;
            }
        }

        return gaveValue;
    }

    protected override string Roles() =>
        $"The values are in {ValueNames()}, and the groups in {Wording.Quote(LabelColumn.NameOf(Group))}.";
}

/// <summary>The data of each response in a row's stratum, and the code of the row's group.</summary>
internal sealed record Destination(ResponseData[] Responses, int Group);
