using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>Tells the row of column names from the titles and notes above it.</summary>
internal static class HeaderFinder
{
    private const int MaxTitleRows = 100;

    /// <summary>The notes that are as wide as the table take up no more rows than this.</summary>
    private const int MaxNoteRows = 20;

    /// <param name="rows">The first rows that are not blank.</param>
    public static int Find(List<Row> rows, DataRequest request)
    {
        List<Row> candidates = rows.GetRange(0, Math.Min(rows.Count, MaxTitleRows));
        int byShape = FindByShape(rows, candidates);
        List<string> wanted = [.. request.Response, .. request.Group];
        wanted.RemoveAll(name => request.Wildcard(name) is not null);
        int byName = wanted.Count == 0 ? -1 : candidates.FindIndex(row => Holds(row, wanted));

        // One name alone may also stand in a title, as in "Yield".
        bool isInTitleToo = byName < byShape && Holds(rows[byShape], wanted);
        return byName < 0 || isInTitleToo ? byShape : byName;
    }

    /// <summary>A line under the headings, as Format-Table and Markdown draw it.</summary>
    public static bool IsRule(Row row)
    {
        bool hasLine = false;
        for (int column = 0; column < row.Count; column++)
        {
            ReadOnlySpan<char> text = row.Text(column).Trim();
            if (!text.Trim("-=:+` ".AsSpan()).IsEmpty)
            {
                return false;
            }

            hasLine |= text.Length >= 2;
        }

        return hasLine;
    }

    public static bool IsNote(Row row) => row.Text(0).Trim() is ['#', _, ..] or [.., ':'];

    private static bool Holds(Row row, List<string> wanted)
    {
        HashSet<string> cells = new(StringComparer.OrdinalIgnoreCase);
        for (int column = 0; column < row.Count; column++)
        {
            cells.Add(row.Label(column));
        }

        return wanted.TrueForAll(name => cells.Contains(name.Trim()));
    }

    /// <summary>The first row with a name over each column that is in regular use.</summary>
    private static int FindByShape(List<Row> rows, List<Row> candidates)
    {
        List<int> needed = ColumnsThatNeedNames(rows);
        bool Covers(Row row) => needed.TrueForAll(row.IsFilled);

        int header = candidates.FindIndex(Covers);
        int firstLikeHeader = candidates.FindIndex(IsLikeHeader);
        if (header < 0 || (firstLikeHeader >= 0 && firstLikeHeader < header && HasNumbers(rows[header])))
        {
            return Math.Max(0, firstLikeHeader);
        }

        // Notes such as "Operator:, Kim" fill a narrow table's width too, but end at a blank row or are marked.
        int end = Math.Min(rows.Count - 1, header + 1 + MaxNoteRows);
        for (int next = header + 1; next < end; next++)
        {
            bool followsNotes = rows[next].Position > rows[next - 1].Position + 1 || IsNote(rows[next - 1]);
            if (followsNotes && Covers(rows[next]) && StartsTable(rows, next) && !IsTable(rows, header, next))
            {
                header = next;
            }
        }

        return header;
    }

    /// <summary>
    /// Those that most rows fill, and at least the two fullest. The first of three or more may go without.
    /// </summary>
    private static List<int> ColumnsThatNeedNames(List<Row> rows)
    {
        List<int> fills = [];
        foreach (Row row in rows)
        {
            for (int column = 0; column < row.Count; column++)
            {
                if (column == fills.Count)
                {
                    fills.Add(0);
                }

                fills[column] += row.IsFilled(column) ? 1 : 0;
            }
        }

        int fullest = IndexOfLargest(fills, except: -1);
        int second = IndexOfLargest(fills, except: fullest);
        List<int> needed = [];
        for (int column = 0; column < fills.Count; column++)
        {
            int fewest = column == fullest || column == second ? 1 : rows.Count / 2;
            if (fills[column] > fewest)
            {
                needed.Add(column);
            }
        }

        return needed.Count > 2 ? needed.GetRange(1, needed.Count - 1) : needed;
    }

    private static int IndexOfLargest(List<int> values, int except)
    {
        int largest = -1;
        for (int i = 0; i < values.Count; i++)
        {
            if (i != except && (largest < 0 || values[i] > values[largest]))
            {
                largest = i;
            }
        }

        return largest;
    }

    private static bool StartsTable(List<Row> rows, int index) =>
        IsLikeHeader(rows[index]) && !IsNote(rows[index]) && HasValues(rows[index + 1]);

    /// <summary>Whether the rows between a header and a later one are data already, and so are not notes.</summary>
    private static bool IsTable(List<Row> rows, int header, int next) =>
        next > header + 1
        && !IsNote(rows[header])
        && rows.GetRange(header + 1, next - header - 1).TrueForAll(HasValues);

    private static bool IsLikeHeader(Row row) => !HasNumbers(row) && CountCells(row, row.IsFilled) >= 2;

    /// <summary>Numbers with units do not count here, since 10 mg may be a heading.</summary>
    private static bool HasNumbers(Row row) =>
        CountCells(row, column => NumberText.Read(row.Text(column)).IsNumber) > 0;

    private static bool HasValues(Row row) => CountCells(row, column => CellValue.Read(row, column).IsNumber) > 0;

    private static int CountCells(Row row, Func<int, bool> test)
    {
        int count = 0;
        for (int column = 0; column < row.Count; column++)
        {
            count += test(column) ? 1 : 0;
        }

        return count;
    }
}
