using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>
/// A header whose upper row spans several columns of values, as 2026 does over Yield and Height. A span shows as a
/// heading followed by empty cells, which is how merged cells are saved, or as a heading that repeats.
/// </summary>
internal sealed class TwoRowHeader
{
    private readonly Row upper;
    private readonly Row lower;
    private readonly TableHead below;
    private readonly int width;

    private TwoRowHeader(List<Row> rows, int upperIndex, TableOrigin origin, MissingCodes missing)
    {
        upper = rows[upperIndex];
        lower = rows[upperIndex + 1];
        width = Math.Max(upper.Count, lower.Count);
        List<Row> sample = rows.GetRange(upperIndex + 2, rows.Count - upperIndex - 2);
        below = new TableHead(origin, new string[width], sample, missing);
    }

    private IEnumerable<int> Columns => Enumerable.Range(0, width);

    /// <summary>The table, if the header that was found is the upper or the lower row of two. Otherwise null.</summary>
    public static TableHead? Read(List<Row> rows, int header, TableOrigin origin, MissingCodes missing)
    {
        if (header + 2 < rows.Count && MaySpan(rows[header], rows[header + 1]))
        {
            TwoRowHeader pair = new(rows, header, origin, missing);
            if (pair.SpanCount() > 0 && pair.LowerIsNotData())
            {
                return pair.Table(prefersJoinedNames: true);
            }
        }

        if (header > 0 && header + 1 < rows.Count && MaySpan(rows[header - 1], rows[header]))
        {
            TwoRowHeader pair = new(rows, header - 1, origin, missing);
            if (pair.SpanCount() > 0 && !HeaderFinder.IsNote(pair.upper))
            {
                // One heading over a row that is complete in itself may be just a title.
                return pair.Table(prefersJoinedNames: pair.SpanCount() > 1 || pair.LowerIsIncomplete());
            }
        }

        return null;
    }

    private static bool MaySpan(Row upper, Row lower)
    {
        for (int column = 0; column + 1 < lower.Count && lower.Position == upper.Position + 1; column++)
        {
            if (Continues(upper, column) && HasOwnText(lower, column + 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a heading goes on over the next column.</summary>
    private static bool Continues(Row row, int column) =>
        row.IsFilled(column) && (!row.IsFilled(column + 1) || row.Text(column).SequenceEqual(row.Text(column + 1)));

    private static bool HasOwnText(Row row, int column) => row.IsFilled(column) && row.Typed(column) is not MergedCell;

    private bool HeadsValues(int column) =>
        column < width && HasOwnText(lower, column) && below.Profile(column).HoldsValues;

    private int SpanCount() => Columns
        .Where(column => Continues(upper, column) && HeadsValues(column) && HeadsValues(column + 1))
        .Select(upper.Label)
        .Distinct()
        .Count();

    /// <summary>It has words where the values will be, or numbers such as 1, 2, 3 but none of the labels.</summary>
    private bool LowerIsNotData()
    {
        bool IsWord(int column) =>
            !NumberText.Read(lower.Text(column)).IsNumber && !below.Missing.IsMissingNumber(lower.Label(column));

        int[] labelColumns = [.. Columns.Where(column => upper.IsFilled(column) && below.Profile(column).Texts > 0)];
        bool lacksLabels = labelColumns.Length > 0 && !labelColumns.Any(column => HasOwnText(lower, column));
        bool IsInKind(int column) => below.Profile(column).Quantities > 0 && CellValue.Read(lower, column).IsNumber;
        return lacksLabels || Columns.Where(HeadsValues).All(column => IsWord(column) && !IsInKind(column));
    }

    private bool LowerIsIncomplete()
    {
        string[] names = [.. Columns.Select(lower.Label).Where(name => name.Length > 0)];
        bool lacksName = Columns.Any(column =>
            upper.IsFilled(column) && !HasOwnText(lower, column) && !below.Profile(column).IsEmpty);
        return lacksName || names.Distinct().Count() < names.Length;
    }

    /// <summary>Each column can be found both by its joined name and by its lower one.</summary>
    private TableHead Table(bool prefersJoinedNames)
    {
        var names = new string[width];
        var otherNames = new string?[width];
        string span = "";
        foreach (int column in Columns)
        {
            if (upper.IsFilled(column) || !HeadsValues(column) || (column > 0 && !HeadsValues(column - 1)))
            {
                span = upper.Label(column);
            }

            string own = HasOwnText(lower, column) ? lower.Label(column) : "";
            string joined = $"{span} {own}".Trim();
            bool takesJoined = own.Length == 0 || (prefersJoinedNames && HeadsValues(column));
            names[column] = takesJoined ? joined : own;
            otherNames[column] = takesJoined ? own : joined;
        }

        return new TableHead(below.Origin, names, below.Sample, below.Missing)
        {
            OtherNames = otherNames,
            HeaderRows = { upper, lower },
        };
    }
}
