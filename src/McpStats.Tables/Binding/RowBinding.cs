using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>
/// Hands on each row of a table as plain values. No request says which columns are labels, so it judges.
/// </summary>
internal sealed class RowBinding : TableBinding
{
    /// <summary>A whole number with more digits, such as a barcode, would lose some as a double.</summary>
    private const int MaxExactDigits = 15;

    private readonly Action<string[], object?[]> write;
    private readonly List<Func<Row, object?>> readers = [];
    private readonly string[] names;

    public RowBinding(ColumnFinder finder, RowReader reader, VariableUnits units, Action<string[], object?[]> write)
        : base(finder, reader)
    {
        this.write = write;
        List<string> headings = [];
        foreach (string label in reader.OriginLabels.Where(label => !finder.Has(label)))
        {
            LabelColumn origin = finder.Origin(label);
            headings.Add(label);
            readers.Add(origin.Label);
        }

        foreach (int column in finder.Where(IsWanted))
        {
            headings.Add(Head.NameOf(column));
            readers.Add(ReaderOf(column, units.Of(Head.NameOf(column))));
        }

        names = Distinguish(headings);

        bool IsWanted(int column) => Head.Names[column].Length > 0
            ? reader.Exclusions?.LeaveOutColumn(Head, column) is not true
            : !Head.Profile(column).IsEmpty && !(column == 0 && Head.Profile(column).IsNumeric);
    }

    protected override bool Take(Row row)
    {
        if (row.IsBlank)
        {
            return false;
        }

        write(names, [.. readers.Select(read => read(row))]);
        return true;
    }

    protected override string Roles() => Finder.NumberColumns.Count == 0
        ? "No column holds numbers."
        : $"The numbers are in {Wording.Names(Finder.NumberColumns.Select(column => column.Name))}.";

    /// <summary>
    /// Each column keeps the unit of its own first cell, and nothing in the rows will show which that is.
    /// </summary>
    protected override void Review(List<Row> rows)
    {
        List<NumberColumn> times =
            Finder.NumberColumns.FindAll(column => column.Unit.IsWritten && Units.IsTime(column.Unit.Name!));
        if (times.Find(column => !Units.AreSame(column.Unit.Name!, times[0].Unit.Name!)) is { } other)
        {
            Context.Warn(
                "DifferentTimeUnits",
                $"The times of {Wording.Quote(times[0].Name)} are given in {times[0].Unit.Name}, and those of "
                + $"{Wording.Quote(other.Name)} in {other.Unit.Name}.",
                "To compare such columns, give the file itself to the analysis, which brings them to one unit.");
        }
    }

    /// <summary>Properties must differ in more than case, and PowerShell keeps a few names for itself.</summary>
    private static string[] Distinguish(List<string> headings)
    {
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase)
        {
            "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames",
        };
        return [.. headings.Select(Unique)];

        string Unique(string heading)
        {
            string name = heading;
            for (int copy = 2; !taken.Add(name); copy++)
            {
                name = $"{heading} ({copy})";
            }

            return name;
        }
    }

    private Func<Row, object?> ReaderOf(int column, ColumnUnit unit)
    {
        LabelColumn? labels = HoldsLabels(column) ? Finder.Label(column) : null;
        if (!IsReadAsNumbers(column))
        {
            LabelColumn cells = labels ?? new LabelColumn(Head.Names[column], column);
            Finder.Use(column);
            return row => ReadText(row, cells);
        }

        NumberColumn numbers = Finder.Numbers(column, unit);
        return row => ReadNumber(labels is null ? row : WithLabelFromAbove(row, labels), numbers);
    }

    /// <summary>Labels are filled down and repeated under a merge. They are text, or numbers written once.</summary>
    private bool HoldsLabels(int column)
    {
        if (!Head.Sample[0].IsFilled(column) || CommonNames.IsRemark(Head.Names[column]))
        {
            return false;
        }

        return !IsReadAsNumbers(column) || (IsLeftOfValues(column) && Head.Profile(column).IsWrittenOncePerRun);
    }

    private bool IsLeftOfValues(int column) => Enumerable.Range(column + 1, Head.Names.Length - column - 1)
        .Any(other => Head.Profile(other).HoldsValues && !Head.Profile(other).IsWrittenOncePerRun);

    /// <summary>Not if the column holds labels that numbers would change, such as 007, or 1.1 beside 1.10.</summary>
    private bool IsReadAsNumbers(int column)
    {
        ColumnProfile profile = Head.Profile(column);
        if (!profile.HoldsValues)
        {
            return profile.IsEmpty;
        }

        string[] cells = [.. Head.Sample.Select(row => row.Label(column)).Where(cell => cell.Length > 0)];
        if (cells.Any(cell => CellText.IsDigits(cell.AsSpan()) && cell is ['0', _, ..] or { Length: > MaxExactDigits }))
        {
            return false;
        }

        string[] distinct = [.. cells.Distinct()];
        int valueCount = distinct.Select(cell => CellValue.Read(cell.AsSpan()).Likeliest).Distinct().Count();
        bool allRepeat = cells.GroupBy(cell => cell).All(same => same.Count() > 1);
        return !allRepeat || (profile.Numbers == profile.Filled && valueCount == distinct.Length);
    }

    private static Row WithLabelFromAbove(Row row, LabelColumn labels)
    {
        if (row.IsFilled(labels.Column) && row.Typed(labels.Column) is not MergedCell)
        {
            return row;
        }

        var cells = new object?[labels.Column + 1];
        cells[labels.Column] = (row.Typed(labels.Column) as MergedCell)?.Value ?? labels.Label(row);
        return new ObjectRow(cells, row.Position);
    }

    private object? ReadText(Row row, LabelColumn column)
    {
        object? typed = (row.Typed(column.Column) as MergedCell)?.Value ?? row.Typed(column.Column);
        if (typed is DateTime or bool)
        {
            return typed;
        }

        string text = column.Label(row);
        return Head.Missing.IsMissingLabel(text) ? null : text;
    }

    private object? ReadNumber(Row row, NumberColumn column)
    {
        CellKind kind = column.Read(row, out Measurement value);
        if (kind != CellKind.Faulty)
        {
            return kind == CellKind.Number ? value.Value : null;
        }

        if (!Head.Profile(column.Column).IsEmpty)
        {
            Context.Warn(
                "TextAmongNumbers " + column.Name,
                $"{column.Fault!.Cause} It is kept as text, as are any others like it in that column.",
                column.Fault.Remedy);
        }

        return row.Label(column.Column);
    }
}
