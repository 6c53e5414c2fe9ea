using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Counts what is left out for missing cells, so that one warning can tell it all.</summary>
internal sealed class Omissions
{
    private const int ColumnsShown = 6;
    private const int GroupsShown = 8;

    /// <summary>Bounds the memory, and the search for those groups among the ones that were kept.</summary>
    private const int MaxUnplacedGroups = 500;

    private const string FillDownHint =
        "Every row needs its labels. If one stands only on the first of its rows, give -FillDown.";

    private readonly Dictionary<string, long> byColumn = [];
    private readonly Dictionary<string, UnplacedGroup> unplaced = [];
    private string? firstPlace;
    private string? hint;

    /// <summary>The groups that have rows, but no value in any of them.</summary>
    public List<string> EmptyGroups { get; } = [];

    public bool IsEmpty => firstPlace is null && EmptyGroups.Count == 0;

    public void Add(string column, Row row, TableHead head, int count = 1)
    {
        byColumn.TryGetValue(column, out long before);
        byColumn[column] = before + count;
        firstPlace ??= head.Place(row);
    }

    /// <summary>Notes a row that has a value, but lacks a label or a covariate.</summary>
    /// <param name="group">The parts of its group's label, with "" for a missing one; null if none is known.</param>
    /// <param name="missingLabel">What stands in the cell, if the column is one of labels.</param>
    public void NoteUnplaced(string[]? group, string column, string? missingLabel)
    {
        string? advice = missingLabel switch
        {
            "" => FillDownHint,
            "NA" => "A label of NA counts as missing, so rename a group of that name.",
            _ => null,
        };
        if (group is null)
        {
            hint ??= advice;
        }
        else if (unplaced.Count < MaxUnplacedGroups)
        {
            unplaced[string.Join(":", group)] = new UnplacedGroup(group, column, advice);
        }
    }

    /// <param name="keptGroups">The parts of the label of each group that has a row in its place.</param>
    public void Report(AnalysisContext context, IEnumerable<string[]> keptGroups, StringComparer comparer)
    {
        List<string[]> kept = unplaced.Count == 0 ? [] : [.. keptGroups];
        ILookup<bool, UnplacedGroup> isKept =
            unplaced.Values.ToLookup(group => kept.Exists(parts => group.CouldBe(parts, comparer)));
        hint ??= isKept[true].Select(group => group.Advice).FirstOrDefault(advice => advice is not null);

        List<string?> sentences = [Counts(), hint];
        foreach (IGrouping<string, UnplacedGroup> lost in isKept[false].GroupBy(group => group.Column))
        {
            string[] names = [.. lost.Select(group => group.Name)];
            string remedy = Array.TrueForAll(names, Exclusions.IsFurniture)
                ? "If those are totals or other summaries, give them to -Exclude."
                : "To keep it, fill in those cells, as with 0 or None for a control.";
            sentences.Add(
                $"Every row of {Wording.Names(names, GroupsShown)} lacks its {Wording.Quote(lost.Key)}, "
                + $"so the whole group is lost. {remedy}");
        }

        if (EmptyGroups.Count > 0)
        {
            string names = Wording.Names(EmptyGroups.Distinct(), GroupsShown);
            sentences.Add($"These groups are left out for having no values at all: {names}.");
        }

        context.Warn("MissingValues", string.Join(" ", sentences.OfType<string>()));
    }

    private string? Counts()
    {
        if (firstPlace is null)
        {
            return null;
        }

        IEnumerable<string> shown =
            byColumn.Take(ColumnsShown).Select(entry => $"{Wording.Count(entry.Value)} in {Wording.Quote(entry.Key)}");
        string more = byColumn.Count > ColumnsShown ? ", and more" : "";
        return $"Left out {Wording.Count(byColumn.Values.Sum(), "observation")} with a missing value "
            + $"({string.Join(", ", shown)}{more}); the first is in {firstPlace}.";
    }

    private sealed record UnplacedGroup(string[] Parts, string Column, string? Advice)
    {
        public string Name => string.Join(":", Parts.Where(part => part.Length > 0));

        public bool CouldBe(string[] label, StringComparer comparer) =>
            Parts.Zip(label, (part, other) => part.Length == 0 || comparer.Equals(part, other)).All(agrees => agrees);
    }
}
