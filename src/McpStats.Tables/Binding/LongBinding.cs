using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>A table with a column of labels and one or more of values.</summary>
internal sealed class LongBinding : ObservationBinding
{
    private readonly LabelColumns group;
    private readonly ResponseColumn[] responses;
    private readonly int[] indices;
    private readonly bool isOnlyAnalysis;

    public LongBinding(ColumnFinder finder, DataRequest request, Strata strata)
        : base(finder, request, strata)
    {
        group = finder.Labels(request.Group);
        responses = Array.ConvertAll(request.Response, finder.Response);
        indices = Array.ConvertAll(request.Response, strata.ResponseIndex);
        isOnlyAnalysis = responses.Length == 1 && request.By.Length == 0;
        strata.GroupName = group.Name;
    }

    [MethodImpl(Compile.Hot)]
    public override void Add(Row row)
    {
        if (Place(row) is not { } stratum)
        {
            return;
        }

        int code = stratum.Groups.Code(row, group.Columns);
        if (code == LabelTable.Missing)
        {
            OmitUnlabelled(row);
            return;
        }

        for (int i = 0; i < responses.Length; i++)
        {
            ResponseData data = stratum.Response(indices[i]);
            CellKind kind = responses[i].Read(row, Total, out Measurement value);
            if (kind == CellKind.Number)
            {
                data.Add(code, value);
            }
            else if (kind == CellKind.Missing)
            {
                Strata.Omissions.Add(responses[i].Numbers.Name, row, Head);
                data.MarkMissing(code);
            }
            else
            {
                data.Fault ??= isOnlyAnalysis ? throw responses[i].Numbers.Fault : responses[i].Numbers.Fault;
            }
        }
    }

    private void OmitUnlabelled(Row row)
    {
        Omit(row, group.Name);
        if (Strata.Omissions.LabelHint is null && Array.Exists(responses, response => !response.Numbers.IsEmpty(row)))
        {
            Strata.Omissions.LabelHint = Array.Exists(group.Columns, column => CellText.Clean(row.Text(column)) == "NA")
                ? "A label of NA counts as missing, so rename a group of that name."
                : "Every row needs its label: fill down any that stands only on a group's first row.";
        }
    }
}
