using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The groups that -Order puts first.</summary>
internal sealed class GroupOrder
{
    private readonly HashSet<string> labels;
    private readonly string[] wanted;
    private readonly Dictionary<string, int> ranks;

    public GroupOrder(DataRequest request, List<Stratum> strata)
    {
        labels = new HashSet<string>(strata.SelectMany(stratum => stratum.Groups.Labels), request.LabelComparer);
        wanted = [.. request.Order.Select(CellText.Clean).Select(Resolve)];
        ranks = new Dictionary<string, int>(request.LabelComparer);
        for (int rank = 0; rank < wanted.Length; rank++)
        {
            ranks[wanted[rank]] = rank;
        }
    }

    public void RequireKnownLabels()
    {
        for (int rank = 0; rank < wanted.Length; rank++)
        {
            string label = wanted[rank];
            if (!labels.Contains(label))
            {
                throw GroupFinder.Unknown(label, "-Order", labels);
            }

            if (ranks[label] != rank)
            {
                string cause = $"-Order names {Wording.Quote(label)} twice.";
                throw new McpStatsException("DuplicateLabel", cause) { Target = label };
            }
        }
    }

    /// <summary>The named groups first, and then the others as they were.</summary>
    public int[] Arrange(int[] codes, List<string> labelsByCode) =>
        [.. codes.OrderBy(code => ranks.TryGetValue(labelsByCode[code], out int rank) ? rank : wanted.Length)];

    private static double? NumberOf(string label) => NumberText.Read(label.AsSpan()) is { Unit: null } text
        ? text.Likeliest
        : null;

    /// <summary>
    /// A number from a variable has lost its spelling, so 0.5 finds the label 0.50 if no other is 0.5.
    /// </summary>
    private string Resolve(string given)
    {
        if (labels.Contains(given) || NumberOf(given) is not { } number)
        {
            return given;
        }

        return labels.Where(label => NumberOf(label) == number).ToList() is [string only] ? only : given;
    }
}
