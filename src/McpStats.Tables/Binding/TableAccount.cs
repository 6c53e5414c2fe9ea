using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Says how a table was read, for a user who asks.</summary>
internal static class TableAccount
{
    public static string Of(ColumnFinder finder, string roles, long rowsUsed, long rowsLeftOut)
    {
        TableHead head = finder.Head;
        string?[] facts =
            [head.Origin.Encoding, Header(head), Delimiter(head.Origin.Delimiter), DecimalMark(finder), Unit(finder)];
        string how = string.Concat(facts.OfType<string>().Select(fact => $"; {fact}"));
        return $"Read {head.Source}{how}. {roles} "
            + $"Used {Wording.Count(rowsUsed, "row")} and left out {Wording.Count(rowsLeftOut)}.";
    }

    private static string? Header(TableHead head)
    {
        return head.HeaderRows switch
        {
            [Row only] => $"header in row {only.Position}",
            [Row first, .., Row last] => $"header in rows {first.Position} to {last.Position}",
            _ => head.Origin.Path is null ? null : "no header row",
        };
    }

    private static string? Delimiter(char? delimiter) => delimiter switch
    {
        null => null,
        ',' => "delimiter comma",
        ';' => "delimiter semicolon",
        '\t' => "delimiter tab",
        ' ' => "delimiter spaces",
        _ => $"delimiter '{delimiter}'",
    };

    private static string DecimalMark(ColumnFinder finder)
    {
        string[] withComma = [.. NamesWith(',')];
        if (withComma.Length == 0)
        {
            return NamesWith('.').Any() ? "decimal point" : "no decimal mark needed";
        }

        return NamesWith('.').Any() ? $"decimal comma in {Wording.Names(withComma)}, else a point" : "decimal comma";

        IEnumerable<string> NamesWith(char mark) =>
            finder.NumberColumns.Where(column => column.DecimalMark == mark).Select(column => column.Name);
    }

    private static string? Unit(ColumnFinder finder)
    {
        string[] units =
        [
            .. finder.NumberColumns
                .Where(column => column.Unit.Name is not null)
                .GroupBy(column => column.Unit.Name, column => column.Name)
                .Select(names => $"{Wording.Names(names)} in {names.Key}"),
        ];
        return units.Length == 0 ? null : string.Join("; ", units);
    }
}
