using System.Runtime.CompilerServices;
using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>
/// A table whose one response fills several columns. Either each column is a group, or each row is a group and the
/// columns are its replicates. Each cell is read as a row of a long table would be, with its heading as a label.
/// </summary>
internal sealed class WideBinding : ObservationBinding
{
    private readonly ResponseColumn[] columns;
    private readonly int response;
    private readonly bool hasGroupInEachRow;

    /// <summary>Each column's stratum and group, where the heading alone settles them.</summary>
    private readonly (Stratum? Stratum, int Group)[]? places;

    /// <summary>Short groups end in empty cells, so these count as missing only once a value follows them.</summary>
    private readonly Gap[] gaps;

    public WideBinding(ColumnFinder finder, TableReader reader, Strata strata)
        : base(finder, reader, strata, GroupOf(finder, reader.Request))
    {
        hasGroupInEachRow = !Group.Contains(finder.Heading) && Group.Any(column => column.IsReal);
        ColumnUnit unit = strata.Units.Of("");
        columns = [.. ValueColumns(reader).Select(column => new ResponseColumn(finder.Numbers(column, unit), Request))];
        response = strata.ResponseIndex(null);
        gaps = new Gap[hasGroupInEachRow ? 1 : columns.Length];
        if (!strata.KeepsRows && !finder.LabelColumns.Exists(column => column.IsReal))
        {
            places = new (Stratum?, int)[columns.Length];
        }

        strata.OrderByCode = true;
        if (Request.Group.Length > 0)
        {
            strata.GroupName = LabelColumn.NameOf(Group);
        }
    }

    /// <summary>Lists of values, whose labels and lengths the user has spelt out.</summary>
    public static TableOrigin SampleOrigin { get; } = new("-Sample");

    protected override ResponseColumn[] Values => columns;

    [MethodImpl(Compile.Hot)]
    protected override bool Take(Row row)
    {
        if (hasGroupInEachRow)
        {
            gaps[0] = default;
        }

        bool gaveValue = false;
        for (int i = 0; i < columns.Length; i++)
        {
            if (PlaceCell(row, i, out int group) is not { } stratum)
            {
                continue;
            }

            ref Gap gap = ref gaps[hasGroupInEachRow ? 0 : i];
            CellKind kind = AddValue(row, columns[i], stratum.Response(response), group);
            gaveValue |= kind == CellKind.Number;
            if (kind == CellKind.Missing)
            {
                NoteMissing(row, columns[i].Numbers, ref gap);
            }
            else if (gap.Count > 0)
            {
                Strata.Omissions.Add(gap.Column, new ObjectRow([], gap.Position), Head, gap.Count);
                gap = default;
            }
        }

        return gaveValue;
    }

    protected override string Roles() => Request.Group.Length == 0
        ? $"The groups are the columns {ValueNames()}."
        : $"The values are in {ValueNames()}, and the groups in {Wording.Quote(LabelColumn.NameOf(Group))}.";

    protected override void Review(List<Row> rows)
    {
        if (Head.Origin == SampleOrigin)
        {
            return;
        }

        base.Review(rows);
        WideSample sample = new(Head, Array.ConvertAll(columns, column => column.Numbers.Column), rows);
        MarginCautions margins = new(sample, Context);
        HeaderCautions header = new(sample, Context);
        margins.WarnOfSummaryRow();
        if (!hasGroupInEachRow)
        {
            margins.WarnOfUnlikeLastRow();
            header.WarnOfSecondHeader();
        }

        // Whoever lists the columns has seen their headings.
        if (!Request.Response.Any(Finder.Has))
        {
            header.WarnOfDataAsHeader();
            header.WarnOfSerialNumbers(areReplicates: hasGroupInEachRow);
            margins.WarnOfSummaryColumns(headingsAreGroups: !hasGroupInEachRow);
        }
    }

    private static LabelColumn[] GroupOf(ColumnFinder finder, DataRequest request) =>
        request.Group.Length > 0 ? finder.Labels(request.Group) : [finder.Origin(TableOrigin.ColumnLabel)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Stratum? PlaceCell(Row row, int index, out int group)
    {
        if (places?[index] is ({ } known, int knownGroup))
        {
            group = knownGroup;
            return known;
        }

        Finder.Heading?.Set(columns[index].Numbers.Name);
        Stratum? stratum = Place(row, out group);
        places?[index] = (stratum, group);
        return stratum;
    }

    private void NoteMissing(Row row, NumberColumn column, ref Gap gap)
    {
        if (Request.HasDesign || row.IsFilled(column.Column))
        {
            Omit(row, column.Name);
        }
        else if (!row.IsBlank)
        {
            gap = gap.Count == 0 ? new Gap(column.Name, row.Position, 1) : gap with { Count = gap.Count + 1 };
        }
    }

    private List<int> ValueColumns(TableReader reader)
    {
        bool areListed = Request.Response.Length > 0;
        List<int> excluded = Finder.Free().FindAll(column => reader.Exclusions?.LeaveOutColumn(Head, column) is true);
        List<int> chosen = areListed ? ColumnRoles.Named(Finder, Request) : Finder.Free();
        chosen = [.. chosen.Except(excluded)];
        if (!areListed)
        {
            RequireHeadings();
            chosen.RemoveAll(column => CommonNames.IsRemark(Head.Names[column]) && !Head.Profile(column).IsNumeric);
            chosen.RemoveAll(column => Request.Group.Length > 0 && !MayHoldValues(column));
        }

        // Two replicates may share a heading, but two groups or blocks may not.
        if (Finder.Heading is not null)
        {
            chosen.ForEach(column => Finder.Locate(Head.Names[column]));
        }

        if (chosen.Count == 0)
        {
            string cause = $"No column of {Head.Source} is left to hold values. {Finder.Existing()}";
            throw new McpStatsException("ResponseNeeded", cause) { Target = Head.Origin.Target };
        }

        return chosen;
    }

    /// <summary>
    /// Even one number keeps a column, so that text in place of the others is named and not passed over.
    /// </summary>
    private bool MayHoldValues(int column)
    {
        ColumnProfile profile = Head.Profile(column);
        bool mayFillLater = profile.IsEmpty && Head.Sample.Count >= TableHead.SampleSize(Head.Names.Length) / 2;
        bool hasOutcomes = Request.ReadsOutcomes && Head.Sample.Exists(row => Outcome.Read(row.Text(column)) >= 0);
        return profile.Numbers > 0 || profile.Quantities > profile.Texts || mayFillLater || hasOutcomes;
    }

    /// <summary>Only the first column may go without, as R and pandas write their row numbers.</summary>
    private void RequireHeadings()
    {
        if (Finder.Where(column => column > 0 && Head.Names[column].Length == 0 && Head.Profile(column).HoldsValues)
            is [int unnamed, ..])
        {
            throw new McpStatsException(
                "EmptyLabel",
                $"Column {unnamed + 1} of {Head.Source} holds numbers but has no heading.",
                "Give it one, or list the columns of values in -Response.")
            {
                Target = Head.Origin.Target,
            };
        }
    }

    /// <summary>A run of empty cells, and where it starts.</summary>
    private readonly record struct Gap(string Column, long Position, int Count);
}
