using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>What long and wide tables share: the stratum and group of a value, and its place in the design.</summary>
internal abstract class ObservationBinding : TableBinding
{
    private readonly LabelColumn[] by;
    private readonly DesignColumns? design;

    protected ObservationBinding(ColumnFinder finder, TableReader reader, Strata strata, LabelColumn[] group)
        : base(finder, reader)
    {
        Strata = strata;
        Group = group;
        by = finder.Labels(Request.By);
        design = strata.KeepsRows ? new DesignColumns(finder, Request, strata) : null;
    }

    protected Strata Strata { get; }

    protected abstract ResponseColumn[] Values { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Stratum? StratumOf(Row row) => by.Length == 0 ? Strata.Whole : Strata.Find(row, by);

    /// <summary>The stratum and the group of a row. Null, once the omission is counted, if it lacks a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Stratum? Place(Row row, out int group)
    {
        group = LabelTable.Missing;
        Stratum? stratum = StratumOf(row);
        if (stratum is null)
        {
            OmitUnlabelled(row, by);
            return null;
        }

        if (design is not null && !ReadDesign(row, stratum, design))
        {
            return null;
        }

        group = stratum.Groups.Code(row, Group);
        if (group == LabelTable.Missing)
        {
            OmitUnlabelled(row, Group);
            return null;
        }

        design?.AddTo(stratum);
        return stratum;
    }

    /// <summary>Adds the value in a cell, or each in a list. A missing value is left to the caller to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected CellKind AddValue(Row row, ResponseColumn column, ResponseData data, int group)
    {
        CellKind kind = column.Read(row, design?.Total ?? 0, out Measurement value);
        if (kind != CellKind.Number)
        {
            return AddOther(row, column, data, group, kind);
        }

        data.Add(group, value);
        return kind;
    }

    protected void Omit(Row row, string column)
    {
        if (!row.IsBlank)
        {
            Strata.Omissions.Add(column, row, Head);
        }
    }

    protected override void Review(List<Row> rows)
    {
        foreach (ResponseColumn column in Values)
        {
            ValueCautions.Review(column.Numbers, Head, rows, Context);
        }

        if (Finder.Where(Finder.IsUsed).Count < Head.Names.Length)
        {
            TotalCautions.WarnOfRows(Finder, rows, Context);
        }
    }

    protected string ValueNames() => Wording.Names(Values.Select(column => column.Numbers.Name));

    private CellKind AddOther(Row row, ResponseColumn column, ResponseData data, int group, CellKind kind)
    {
        if (row.Typed(column.Numbers.Column) is object?[] { Length: > 0 })
        {
            AddList(row, column, data, group);
            return CellKind.Number;
        }

        if (kind == CellKind.Faulty)
        {
            data.Fault ??= column.Numbers.Fault;
        }
        else if (!row.IsBlank)
        {
            data.MarkMissing(group);
        }

        return kind;
    }

    private void AddList(Row row, ResponseColumn column, ResponseData data, int group)
    {
        foreach (Row item in ObjectRow.ItemsOf(row, column.Numbers.Column))
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            if (AddValue(item, column, data, group) == CellKind.Missing)
            {
                Omit(row, column.Numbers.Name);
            }
        }
    }

    private bool ReadDesign(Row row, Stratum stratum, DesignColumns columns)
    {
        if (columns.ReadLevels(row, stratum) is { } unlabelled)
        {
            OmitUnlabelled(row, unlabelled);
            return false;
        }

        CellKind kind = columns.ReadAmounts(row, out NumberColumn? lacking);
        if (kind == CellKind.Faulty)
        {
            stratum.Fault ??= lacking!.Fault;
        }
        else if (kind == CellKind.Missing)
        {
            OmitUnplaced(row, lacking!.Name, null, PartsOfGroup(row));
        }

        return kind == CellKind.Number;
    }

    private void OmitUnlabelled(Row row, LabelColumn[] columns)
    {
        LabelColumn lacking = Array.Find(columns, column => column.IsMissing(column.Label(row), Head.Missing))!;
        OmitUnplaced(row, lacking.Name, lacking.Label(row), IsWrittenOnce(lacking) ? null : PartsOfGroup(row));
    }

    private void OmitUnplaced(Row row, string column, string? missingLabel, string[]? group)
    {
        Omit(row, column);
        if (Array.Exists(Values, values => row.IsFilled(values.Numbers.Column)))
        {
            Strata.Omissions.NoteUnplaced(group, column, missingLabel);
        }
    }

    /// <summary>
    /// Whether a label stands only on the first of its rows. Such labels start in the first row and to the left of
    /// the group's other parts, which tells them from a dose that a control lacks.
    /// </summary>
    private bool IsWrittenOnce(LabelColumn labels) =>
        Head.Profile(labels.Column).IsWrittenOncePerRun
        && Head.Sample[0].IsFilled(labels.Column)
        && Array.TrueForAll(Group, part => !part.IsReal || part.Column >= labels.Column);

    /// <summary>The parts of the group's label, with "" for a missing one. Null if all are missing.</summary>
    private string[]? PartsOfGroup(Row row)
    {
        string[] parts = Array.ConvertAll(Group, PartOf);
        return Array.Exists(parts, part => part.Length > 0) ? parts : null;

        string PartOf(LabelColumn column) => column.IsMissing(column.Label(row), Head.Missing) ? "" : column.Label(row);
    }
}
