using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Rows as Measure-Group writes them. Their Response and By keep analyses apart, and rows of one group merge.</summary>
internal sealed class SummaryBinding : TableBinding
{
    private readonly Strata strata;
    private readonly LabelColumns group;
    private readonly int[] by;
    private readonly int[] response;
    private readonly NumberColumn count;
    private readonly NumberColumn mean;
    private readonly NumberColumn standardDeviation;

    public SummaryBinding(ColumnFinder finder, DataRequest request, Strata strata)
        : base(finder)
    {
        if (request.HasDesign)
        {
            throw new McpStatsException("UnsupportedDesign", "Summary rows cannot be adjusted for -Block, -Factor, -Covariate, -Within or -Random. Give the observations instead.");
        }

        request.RequireNoTransform("summaries");
        this.strata = strata;
        group = finder.Labels(request.Group.Length > 0 ? request.Group : ["Group"]);
        by = [.. finder.Labels([.. request.By, .. IfPresent("By")]).Columns.Distinct()];
        response = finder.Labels(IfPresent("Response")).Columns;
        (count, mean, standardDeviation) = (finder.Numbers("Count"), finder.Numbers("Mean"), finder.Numbers("StandardDeviation"));
        strata.GroupName = group.Name;
        strata.SkipsAbsentResponses = true;

        string[] IfPresent(string name) => finder.Has(name) ? [name] : [];
    }

    public static bool Suits(ColumnFinder finder, DataRequest request) =>
        request is { Response.Length: 0, Wide: false } && (request.Group.Length > 0 || finder.Has("Group")) && finder.Has("Count") && finder.Has("Mean") && finder.Has("StandardDeviation");

    public override void Add(Row row)
    {
        if (row.IsBlank)
        {
            return;
        }

        Stratum stratum = Join(row, by) is { } name ? strata.Find(name) : strata.Whole;
        ResponseData data = stratum.Response(strata.ResponseIndex(Join(row, response)));
        try
        {
            string label = Join(row, group.Columns) ?? throw Incomplete(row, group.Name);
            double size = Read(count, row, null).Value;
            Moments moments = PublishedFigures.Summary(label, size, Read(mean, row, null), Read(standardDeviation, row, size == 1 ? new Measurement(0) : null).Value);
            data.Merge(stratum.Groups.Code(label), moments);
        }
        catch (McpStatsException fault)
        {
            data.Fault ??= fault;
        }
    }

    private static string? Join(Row row, int[] columns) =>
        string.Join(":", columns.Select(column => CellText.Clean(row.Text(column))).Where(part => part.Length > 0)) is { Length: > 0 } text ? text : null;

    private Measurement Read(NumberColumn column, Row row, Measurement? ifMissing) => column.Read(row, out Measurement value) switch
    {
        CellKind.Number => value,
        CellKind.Missing => ifMissing ?? throw Incomplete(row, column.Name),
        _ => throw column.Fault,
    };

    private McpStatsException Incomplete(Row row, string column) => new("IncompleteSummary", $"The summary in {Head.Place(row)} has no {column}.");
}
