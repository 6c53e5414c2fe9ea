using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Matches names to the columns of a table, and remembers which were asked for.</summary>
internal sealed class ColumnFinder
{
    private const int NamesShown = 40;

    private readonly char? decimalMark;
    private readonly Dictionary<string, List<int>> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool[] isUsed;

    public ColumnFinder(TableHead head, DataRequest request)
    {
        Head = head;
        decimalMark = request.DecimalMark;
        isUsed = new bool[head.Names.Length];
        for (int column = 0; column < head.Names.Length; column++)
        {
            Index(head.Names[column], column);
        }

        for (int column = 0; column < head.Names.Length; column++)
        {
            if (head.OtherNames[column] is { } other && Array.IndexOf(head.Names, other) < 0)
            {
                Index(other, column);
            }
        }
    }

    public TableHead Head { get; }

    /// <summary>The sources of labels that were asked for so far, each once.</summary>
    public List<LabelColumn> LabelColumns { get; } = [];

    /// <summary>The columns of numbers that were asked for so far.</summary>
    public List<NumberColumn> NumberColumns { get; } = [];

    /// <summary>
    /// The label that a wide table sets to the heading of each value in turn; null until it is asked for.
    /// </summary>
    public LabelColumn? Heading { get; private set; }

    public bool UsesFileName { get; private set; }

    public bool Has(string name) => Matches(name).Count > 0;

    public bool IsUsed(int column) => isUsed[column];

    /// <summary>The columns, with or without a heading, that pass a test.</summary>
    public List<int> Where(Func<int, bool> test)
    {
        List<int> columns = [];
        for (int column = 0; column < isUsed.Length; column++)
        {
            if (test(column))
            {
                columns.Add(column);
            }
        }

        return columns;
    }

    /// <summary>The columns that have a heading and no part to play so far.</summary>
    public List<int> Free() => Where(column => !isUsed[column] && Head.Names[column].Length > 0);

    /// <summary>The column of that name, without counting it as used.</summary>
    public int Locate(string name)
    {
        List<int> matches = Matches(name);
        return matches.Count == 1 ? matches[0] : throw NoSingleColumn(name, matches);
    }

    public void Use(int column) => isUsed[column] = true;

    public int Find(string name)
    {
        int column = Locate(name);
        Use(column);
        return column;
    }

    /// <summary>The combination of these columns. A name may itself be a combination, as rep:block is.</summary>
    public LabelColumn[] Labels(params string[] names)
    {
        List<LabelColumn> columns = [];
        foreach (string name in names)
        {
            foreach (string part in Has(name) ? [name] : name.Split(':'))
            {
                columns.Add(Has(part) ? Label(Locate(part)) : Unheaded(part) ?? Origin(part));
            }
        }

        return [.. columns];
    }

    public LabelColumn Label(int column)
    {
        Use(column);
        return LabelColumns.Find(known => known.Column == column)
            ?? Keep(new LabelColumn(Head.NameOf(column), column));
    }

    public NumberColumn Numbers(int column, ColumnUnit unit)
    {
        Use(column);
        NumberColumn numbers = new(Head, column, decimalMark, unit);
        NumberColumns.Add(numbers);
        return numbers;
    }

    /// <summary>A sentence that lists the headings.</summary>
    public string Existing()
    {
        List<int> columns = Where(column => Head.Names[column].Length > 0 || Head.Profile(column).Texts > 0);
        return $"The columns are {Wording.Names(columns.Select(Head.NameOf), NamesShown)}.";
    }

    private static bool Is(string name, string label) => name.Trim().Equals(label, StringComparison.OrdinalIgnoreCase);

    /// <summary>ColumnName, FileName or SheetName, even if a column has that name.</summary>
    public LabelColumn Origin(string name)
    {
        if (LabelColumns.Find(known => !known.IsReal && Is(name, known.Name)) is { } asked)
        {
            return asked;
        }

        if (Is(name, TableOrigin.ColumnLabel))
        {
            Heading = Keep(new LabelColumn(TableOrigin.ColumnLabel, ""));
            return Heading;
        }

        if (Is(name, TableOrigin.FileLabel) && Head.Origin.FileName is { } fileName)
        {
            UsesFileName = true;
            return Keep(new LabelColumn(TableOrigin.FileLabel, fileName));
        }

        if (Is(name, TableOrigin.SheetLabel) && Head.Origin.Sheet is { } sheet)
        {
            return Keep(new LabelColumn(TableOrigin.SheetLabel, sheet));
        }

        throw NoSingleColumn(name, []);
    }

    /// <summary>A field book often has no heading over its labels, which are then named by their position.</summary>
    private LabelColumn? Unheaded(string name)
    {
        List<int> matches = Where(column => Head.Names[column].Length == 0 && Is(name, Head.NameOf(column)));
        return matches is [int only] ? Label(only) : null;
    }

    private LabelColumn Keep(LabelColumn column)
    {
        LabelColumns.Add(column);
        return column;
    }

    private void Index(string name, int column)
    {
        if (!byName.TryGetValue(name, out List<int>? columns))
        {
            columns = [];
            byName.Add(name, columns);
        }

        columns.Add(column);
    }

    private List<int> Matches(string name)
    {
        string clean = CellText.Clean(name);
        if (clean.Length == 0 || !byName.TryGetValue(clean, out List<int>? matches))
        {
            return [];
        }

        return matches.Count == 1 ? matches : InSameCase(clean, matches);
    }

    /// <summary>A name in the same case wins over one in another.</summary>
    private List<int> InSameCase(string name, List<int> matches) =>
        matches.FindAll(column => Head.Names[column] == name) is [int exact] ? [exact] : matches;

    private McpStatsException NoSingleColumn(string name, List<int> matches)
    {
        if (matches.Count == 0)
        {
            string cause = $"There is no column {Wording.Quote(name)} in {Head.Source}. {Existing()}";
            return new McpStatsException("UnknownColumn", cause) { Target = name };
        }

        string[] fullNames = [.. matches.Select(column => Head.Names[column]).Distinct()];
        return new McpStatsException(
            "DuplicateColumn",
            $"More than one column of {Head.Source} is named {Wording.Quote(name)}.",
            fullNames.Length == matches.Count ? $"Give one of {Wording.Names(fullNames)}." : "Rename all but one.")
        {
            Target = name,
        };
    }
}
