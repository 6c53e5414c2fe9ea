namespace McpStats.Experiments;

/// <summary>Finds the groups that an option names.</summary>
public sealed class GroupFinder
{
    private readonly IReadOnlyList<string> labels;
    private readonly Dictionary<string, int> indexes;

    internal GroupFinder(IReadOnlyList<string> labels, bool ignoreCase)
    {
        this.labels = labels;
        indexes = new(ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        for (int i = 0; i < labels.Count; i++)
        {
            indexes[labels[i]] = i;
        }
    }

    /// <summary>The refusal of a label that is not among the groups' <paramref name="labels"/>.</summary>
    /// <param name="namedBy">The subject of its sentence, such as the option that gave the label.</param>
    public static McpStatsException Unknown(string label, Phrase namedBy, IEnumerable<string> labels) => new(
        "UnknownGroup",
        $"{namedBy} names {Wording.Quote(label)}, which is not a group.",
        $"The groups are {Wording.Names(labels)}.")
    {
        Target = label,
    };

    /// <summary>The group that has the control's label or, without a label, the first.</summary>
    internal static int IndexOfControl(string? label, IReadOnlyList<string> labels, bool ignoreCase) =>
        label is null ? 0 : new GroupFinder(labels, ignoreCase).IndexOf(label, $"{Mention.Option("Control")}");

    internal int IndexOf(string label, Phrase namedBy) =>
        indexes.TryGetValue(label.Trim(), out int index) ? index : throw Unknown(label, namedBy, labels);
}
