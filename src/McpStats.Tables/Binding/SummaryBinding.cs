using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>
/// Rows that each summarize a group. Their Response and By, as Measure-Group writes them, keep analyses apart, and
/// rows of one group merge.
/// </summary>
internal sealed class SummaryBinding : TableBinding
{
    private readonly Strata strata;
    private readonly LabelColumn[] by;
    private readonly LabelColumn[] response;
    private readonly NumberColumn count;
    private readonly NumberColumn mean;
    private readonly NumberColumn spread;
    private readonly bool hasStandardErrors;

    public SummaryBinding(ColumnFinder finder, TableReader reader, Strata strata)
        : base(finder, reader)
    {
        RequireOneWay();
        Request.RequireNoTransform("summaries");
        this.strata = strata;
        var columns = SummaryColumns.Of(Head);
        hasStandardErrors = columns.HasStandardErrors;
        count = Numbers(columns.Count, "Count");
        mean = Numbers(columns.Mean, "Mean");
        spread = Numbers(columns.Spread, "StandardDeviation");
        by = [.. finder.Labels(Request.By).Union(LabelsIfPresent("By"))];
        response = LabelsIfPresent("Response");
        Group = Request.Group.Length > 0 ? finder.Labels(Request.Group) : InferGroup();
        strata.GroupName = LabelColumn.NameOf(Group);
        strata.SkipsAbsentResponses = true;
    }

    protected override bool Take(Row row)
    {
        if (row.IsBlank)
        {
            return false;
        }

        Stratum stratum = Join(row, by) is { } name ? strata.Find(name) : strata.Whole;
        ResponseData data = stratum.Response(strata.ResponseIndex(Join(row, response)));
        try
        {
            string label = Join(row, Group) ?? throw Incomplete(row, LabelColumn.NameOf(Group));
            double size = Read(count, row).Value;
            Moments moments = PublishedFigures.Summary(label, size, Read(mean, row), Deviation(row, size));
            data.Merge(stratum.Groups.Code(label), moments);
            return true;
        }
        catch (McpStatsException fault)
        {
            data.Fault ??= fault;
            return false;
        }
    }

    protected override string Roles() =>
        $"Each row summarizes a group of {Wording.Quote(LabelColumn.NameOf(Group))}, with "
        + $"{Wording.Quote(spread.Name)} as its standard {(hasStandardErrors ? "error" : "deviation")}.";

    private static string? Join(Row row, LabelColumn[] columns)
    {
        string text = string.Join(":", columns.Select(column => column.Label(row)).Where(part => part.Length > 0));
        return text.Length > 0 ? text : null;
    }

    private void RequireOneWay()
    {
        if (Request.HasDesign)
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                "Summary rows cannot be adjusted for -Block, -Factor, -Covariate, -Within or -Random.",
                "Give the observations instead.")
            {
                Target = Head.Origin.Target,
            };
        }
    }

    /// <summary>A later table that lacks the column is refused by the usual name.</summary>
    private NumberColumn Numbers(int column, string usualName) =>
        Finder.Numbers(column == SummaryColumns.Absent ? Finder.Find(usualName) : column, strata.Units.Of(usualName));

    private LabelColumn[] LabelsIfPresent(string name) => Finder.Has(name) ? Finder.Labels(name) : [];

    /// <summary>The column Group, or else the only one that is not a figure or a remark.</summary>
    private LabelColumn[] InferGroup()
    {
        if (Finder.Has("Group"))
        {
            return Finder.Labels("Group");
        }

        List<int> candidates = Finder.Where(column =>
            !Finder.IsUsed(column) && !Head.Profile(column).IsEmpty && !IsOtherFigure(Head.Names[column]));
        if (candidates.Count > 1)
        {
            candidates.RemoveAll(column => Head.Names[column].Length == 0 || CommonNames.IsRemark(Head.Names[column]));
        }

        if (candidates is not [int only])
        {
            string cause = $"Name the column of the summaries' labels with -Group. {Finder.Existing()}";
            throw new McpStatsException("GroupNeeded", cause) { Target = Head.Origin.Target };
        }

        return [Finder.Label(only)];

        static bool IsOtherFigure(string heading) => CommonNames.IsSpread(heading)
            || CommonNames.IsTotal(heading)
            || CommonNames.Letters(heading) is "MEDIAN" or "MINIMUM" or "MAXIMUM" or "SUM" or "VARIANCE"
            || CommonNames.Letters(heading) is "CI" or "95%CI" or "CI95" or "LOWER" or "UPPER";
    }

    private double Deviation(Row row, double size)
    {
        if (size == 1 && spread.Read(row, out _) == CellKind.Missing)
        {
            return 0;
        }

        Measurement value = Read(spread, row);
        if (spread.Unit.Name is { } from && mean.Unit.Name is { } to)
        {
            if (!Units.AreConvertible(from, to))
            {
                spread.Refuse(row, "MixedUnits", $"is not in the unit of the means ({to}).");
                throw spread.Fault!;
            }

            value = Units.Convert(value, from, to);
        }

        // SE = SD / √n.
        return hasStandardErrors ? value.Value * Math.Sqrt(size) : value.Value;
    }

    private Measurement Read(NumberColumn column, Row row) => column.Read(row, out Measurement value) switch
    {
        CellKind.Number => value,
        CellKind.Missing => throw Incomplete(row, column.Name),
        _ => throw column.Fault!,
    };

    private McpStatsException Incomplete(Row row, string column) =>
        new("IncompleteSummary", $"The summary in {Head.Place(row)} has no {column}.") { Target = column };
}
