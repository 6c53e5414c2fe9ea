using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>Reads the first rows of a file's table, and divides them into titles, header and data.</summary>
internal static class HeadReader
{
    /// <summary>The heading of a file that is just a list of numbers, unless -Response gives it one.</summary>
    private const string DefaultHeading = "Value";

    public static TableHead Read(IRowSource source, DataRequest request, out bool hasMoreRows)
    {
        List<Row> rows = FirstRows(source, out hasMoreRows);
        TableOrigin origin = source.Origin;
        if (rows.Count == 0)
        {
            throw new McpStatsException("EmptyFile", $"{origin.Description} is empty.") { Target = origin.Target };
        }

        TableHead head = BareList(rows, origin, request) ?? WithHeader(rows, source, request);
        UnitRow.Take(head);
        foreach (Row row in head.Sample)
        {
            TableBody.RequireFit(row, head);
        }

        if (head.Sample.Count == 0)
        {
            string cause = $"{origin.Description} has a header but no rows of data.";
            throw new McpStatsException("EmptyFile", cause) { Target = origin.Target };
        }

        return head;
    }

    private static List<Row> FirstRows(IRowSource source, out bool hasMoreRows)
    {
        List<Row> rows = [];
        int width = 0;
        hasMoreRows = true;
        while (hasMoreRows && rows.Count < TableHead.SampleSize(width))
        {
            Row? row = source.Next();
            hasMoreRows = row is not null;
            if (row is { IsBlank: false } && !HeaderFinder.IsRule(row))
            {
                rows.Add(row.Keep());
                width = Math.Max(width, row.Count);
            }
        }

        return rows;
    }

    /// <summary>A single column that starts with a value has no header. Null for any other table.</summary>
    private static TableHead? BareList(List<Row> rows, TableOrigin origin, DataRequest request)
    {
        int start = rows.FindIndex(row => row.Text(0) is not ['#', ..]);
        if (start < 0)
        {
            return null;
        }

        Row first = rows[start];
        int column = 0;
        while (!first.IsFilled(column))
        {
            column++;
        }

        if (first.HasTextFrom(column + 1))
        {
            return null;
        }

        List<Row> values = rows.GetRange(start, rows.Count - start);
        string text = first.Label(column);
        bool isValue = CellValue.Read(first, column).IsNumber || request.Missing.IsMissingNumber(text);
        if (!isValue || request.Response.Contains(text) || values.Exists(row => row.HasTextFrom(column + 1)))
        {
            return null;
        }

        string heading = request.Response is [string only] && request.Wildcard(only) is null ? only : DefaultHeading;
        return new TableHead(origin, [.. Enumerable.Repeat("", column), heading], values, request.Missing);
    }

    private static TableHead WithHeader(List<Row> rows, IRowSource source, DataRequest request)
    {
        int index = HeaderFinder.Find(rows, request);
        if (TwoRowHeader.Read(rows, index, source.Origin, request.Missing) is { } joined)
        {
            return joined;
        }

        Row header = rows[index];
        List<Row> sample = rows.GetRange(index + 1, rows.Count - index - 1);
        int shift = sample.Count > 1 && sample[0].Count == header.Count + 1 && HasRowNames(sample, source) ? 1 : 0;
        var names = new string[shift + header.Count];
        for (int column = 0; column < names.Length; column++)
        {
            names[column] = column < shift ? "" : header.Label(column - shift);
        }

        return new TableHead(source.Origin, names, sample, request.Missing) { HeaderRows = { header } };
    }

    /// <summary>R's write.table starts each row with a name of its own, and writes no heading for it.</summary>
    private static bool HasRowNames(List<Row> sample, IRowSource source)
    {
        int width = sample[0].Count;
        bool isShifted = source.Origin.Delimiter is not null
            && sample.TrueForAll(row => row.Count == width)
            && 2 * sample.Count(row => row.IsFilled(width - 1)) > sample.Count;
        if (!isShifted || sample.Select(row => row.Label(0)).Distinct().Count() < sample.Count)
        {
            return false;
        }

        // A decimal comma in every row gives a cell too many as well, but a program that quotes would have quoted it.
        bool mayBeSpilled = source.Origin.Delimiter == ',' && !source.HasQuotes;
        return !mayBeSpilled || !Enumerable.Range(0, width - 1).Any(column => sample.TrueForAll(
            row => CellText.IsWholeNumber(row.Text(column)) && CellText.IsDigits(row.Text(column + 1))));
    }
}
