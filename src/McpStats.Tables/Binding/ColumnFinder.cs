using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>One or more columns whose labels are read together.</summary>
internal sealed record LabelColumns(string Name, int[] Columns);

/// <summary>Matches the names of a request to the columns of a table, and infers those that were left out.</summary>
internal sealed class ColumnFinder(TableHead head, DataRequest request)
{
    private readonly ILookup<string, int> byName = Enumerable.Range(0, head.Names.Length).ToLookup(column => head.Names[column], StringComparer.OrdinalIgnoreCase);

    public TableHead Head => head;

    /// <summary>The columns that were asked for so far.</summary>
    public HashSet<int> Used { get; } = [];

    private IEnumerable<int> Named => Enumerable.Range(0, head.Names.Length).Where(column => head.Names[column].Length > 0);

    public bool Has(string name) => Matches(name).Length > 0;

    public int Find(string name)
    {
        int[] matches = Matches(name);
        if (matches.Length != 1)
        {
            throw matches.Length > 1
                ? new McpStatsException("DuplicateColumn", $"More than one column of {head.Source} is named {Wording.Quote(name)}. Rename all but one.")
                : new McpStatsException("UnknownColumn", $"There is no column {Wording.Quote(name)} in {head.Source}. {Existing()}");
        }

        Used.Add(matches[0]);
        return matches[0];
    }

    /// <summary>The combination of these columns; a name may itself be a combination, as rep:block is.</summary>
    public LabelColumns Labels(params string[] names)
    {
        int[] columns = [.. names.SelectMany(name => Has(name) ? [name] : name.Split(':')).Select(Find)];
        return new LabelColumns(string.Join(":", columns.Select(column => head.Names[column])), columns);
    }

    public NumberColumn Numbers(string name) => new(head, Find(name), request.DecimalMark);

    public ResponseColumn Response(string name) => new(Numbers(name), request);

    /// <summary>The request with its wildcards expanded and its response and group named. A wide table's groups stay open, as files may differ in them.</summary>
    public DataRequest Complete()
    {
        Labels([.. request.Group, .. request.Block, .. request.Factor, .. request.Within, .. request.Random, .. request.By, .. request.Amounts]);
        if (request.Wide)
        {
            return request.Group.Length == 0 ? request : throw new McpStatsException("ConflictingParameters", "With -Wide the headings are the groups, so -Group has no meaning.");
        }

        string[] responses = request.Response.Length > 0 ? Responses() : [InferResponse()];
        Array.ForEach(responses, name => Find(name));
        return request with { Response = responses, Group = request.Group.Length > 0 ? request.Group : [InferGroup()] };
    }

    /// <summary>The columns that -Response names; without it, all that play no other part.</summary>
    public string[] Responses()
    {
        HashSet<int> design = [.. Used];
        IEnumerable<int> columns = request.Response.Length == 0 ? Named.Except(design) : request.Response.SelectMany(name => Expand(name, design)).Distinct();
        return [.. columns.Select(column => head.Names[column])];
    }

    private int[] Expand(string name, HashSet<int> design)
    {
        if (Has(name) || request.Wildcard(name) is not { } isMatch)
        {
            int column = Find(name);
            return design.Contains(column)
                ? throw new McpStatsException("ConflictingParameters", $"The column {Wording.Quote(name)} cannot be both a response and part of the design.")
                : [column];
        }

        // A column that is empty so far may yet hold numbers.
        int[] matches = [.. Named.Where(column => isMatch(head.Names[column]) && !design.Contains(column) && (HoldsValues(column) || head.Profile(column).IsEmpty))];
        return matches.Length > 0 ? matches : throw new McpStatsException("UnknownColumn", $"No numeric column of {head.Source} matches {Wording.Quote(name)}. {Existing()}");
    }

    private string InferResponse()
    {
        int[] numeric = [.. Unused().Where(HoldsValues)];
        if (numeric.Length != 1)
        {
            string hint = request.Group.Length > 0 ? "" : " and the labels with -Group, or give -Wide if each column is a group";
            throw new McpStatsException("ResponseNeeded", $"Name the column of values with -Response{hint}. {Existing()}");
        }

        string name = head.Names[numeric[0]];
        return NumberText.Read(name.AsSpan()).IsNumber
            ? throw new McpStatsException("NoHeader", $"The first row of {head.Source} looks like data ({Wording.Quote(name)}). Add a row of column names. Only if that is a name, give it as -Response.")
            : name;
    }

    private bool HoldsValues(int column) => request is { ReadsOutcomes: true, Total: null }
        ? 4 * head.Sample.Count(row => Outcome.Read(row.Text(column)) is not null) > 3 * (head.Profile(column).Numbers + head.Profile(column).Texts)
        : head.Profile(column).IsNumeric;

    private string InferGroup() => Unused().ToArray() is [int only]
        ? head.Names[only]
        : throw new McpStatsException("GroupNeeded", $"Name the column of labels with -Group, or give -Wide if each column is a group. {Existing()}");

    private IEnumerable<int> Unused() => Named.Where(column => !Used.Contains(column) && !head.Profile(column).IsEmpty);

    /// <summary>A name in the same case wins over one in another.</summary>
    private int[] Matches(string name)
    {
        string clean = CellText.Clean(name.AsSpan());
        int[] matches = clean.Length == 0 ? [] : [.. byName[clean]];
        return matches.Length > 1 && Array.FindAll(matches, column => head.Names[column] == clean) is [int exact] ? [exact] : matches;
    }

    private string Existing() => $"The columns are {Wording.Names(Named.Select(column => head.Names[column]), 40)}.";
}
