using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The labels of -Exclude, and where each was found, so that one that misses or strays can be named.</summary>
internal sealed class Exclusions(DataRequest request)
{
    private readonly Dictionary<string, HashSet<string>> places = [];

    public string[] Labels { get; } = [.. request.Exclude.Select(CellText.Clean).Distinct()];

    /// <summary>Words such as Total may stand beside and below a table, in any case.</summary>
    public static bool IsFurniture(string label) => CommonNames.IsTotal(label) || CommonNames.IsTotalIfLast(label);

    /// <summary>Whether a label is to be left out.</summary>
    /// <param name="place">Where it stands, for a message.</param>
    /// <param name="among">The excluded labels that apply there, if not all do.</param>
    public bool LeaveOut(string label, string place, IEnumerable<string>? among = null) =>
        Note((among ?? Labels).FirstOrDefault(excluded => Matches(excluded, label)), place);

    /// <summary>Headings match in any case, unless the table has one in the very case, as with AA, Aa and aa.</summary>
    public bool LeaveOutColumn(TableHead head, int column)
    {
        return Note(Array.Find(Labels, Names), "the headings");

        bool Names(string excluded) => head.Names.Contains(excluded) && !request.IgnoreCase
            ? excluded == head.Names[column]
            : excluded.Equals(head.Names[column], StringComparison.OrdinalIgnoreCase)
                || excluded.Equals(head.OtherNames[column], StringComparison.OrdinalIgnoreCase);
    }

    public bool Matches(string excluded, string label) => request.LabelComparer.Equals(excluded, label)
        || (excluded.Equals(label, StringComparison.OrdinalIgnoreCase) && IsFurniture(excluded));

    public void Report(AnalysisContext context)
    {
        if (Array.FindAll(Labels, label => !places.ContainsKey(label)) is [_, ..] unused)
        {
            context.Warn(
                "NothingExcluded",
                $"-Exclude names {Wording.Names(unused)}, which the data do not hold, so nothing was left out for it.",
                "Check the spelling and the case.");
        }

        foreach (string label in places.Keys.Where(label => places[label].Count > 1 && !IsFurniture(label)))
        {
            context.Warn(
                "ExcludedTwice",
                $"-Exclude left out {Wording.Quote(label)} in {string.Join(" and in ", places[label])}.",
                "To leave it out of just one, filter the rows of Import-Measurement.");
        }
    }

    private bool Note(string? excluded, string place)
    {
        if (excluded is null)
        {
            return false;
        }

        if (!places.TryGetValue(excluded, out HashSet<string>? found))
        {
            found = [];
            places.Add(excluded, found);
        }

        found.Add(place);
        return true;
    }
}
