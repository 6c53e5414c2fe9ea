using System.Text;
using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Reports.Text;

/// <summary>
/// The classical diagram: sorted means, with a line along the groups of each letter. Where standard errors differ, a
/// letter may skip a group, and its line is dotted there. Means that do not fit side by side are listed downwards.
/// </summary>
internal sealed class LetterDiagram
{
    private const int Width = 79;
    private const int Gap = 2;
    private const int MaxLabelWidth = 28;

    private static readonly Ruler Ruler = Ruler.Terminal;

    private readonly string[] labels;
    private readonly string[] means;
    private readonly Stroke[] strokes;

    private LetterDiagram(IReadOnlyList<LetterGroup> groups)
    {
        Transform scale = Captions.ScaleOf(PairFamily.Of(groups[0]));
        double[] shown = [.. groups.Select(group => scale.Undo(group.Mean))];
        double step = LetterNames.Step(shown, [.. groups.Select(group => group.Letters)]);
        labels = [.. groups.Select(group => Ruler.Shorten(Markup.Printable(group.Group), MaxLabelWidth))];
        means = [.. shown.Select(mean => Numerals.Mean(mean, step, scale).Replace('−', '-'))];
        strokes = [.. groups
            .SelectMany((group, rank) => LetterNames.Indexes(group.Letters).Select(letter => (letter, rank)))
            .GroupBy(entry => entry.letter, entry => entry.rank)
            .OrderBy(ranks => ranks.Key)
            .Select(ranks => new Stroke(Letters.Name(ranks.Key), [.. ranks], ranks.First(), ranks.Last()))];
    }

    /// <param name="groups">Those of one analysis, highest mean first.</param>
    public static string Draw(IReadOnlyList<LetterGroup> groups)
    {
        LetterDiagram diagram = new(groups);
        var family = PairFamily.Of(groups[0]);
        string? values = Captions.ScaleOf(family) == Transform.None ? null : Captions.OriginalNoun(family) + "s";
        string heading = Captions.Join(", ", Captions.Analysis(family), Captions.Method(family), values);
        List<string> lines = ["", .. Ruler.Wrap(Markup.Printable(heading), Width), ""];
        lines.AddRange(diagram.Across() ?? diagram.Down());
        lines.AddRange(["", "Groups on one line do not differ significantly."]);
        if (diagram.strokes.Any(stroke => stroke.SkipsAGroup))
        {
            lines.Add("A group is not on a line where that line is dotted.");
        }

        return string.Join(Environment.NewLine, lines.Select(line => line.TrimEnd()));
    }

    private static string Padding(string text, int width) => new(' ', width - (int)Ruler.Width(text));

    /// <summary>Null if the lines would be too long.</summary>
    private List<string>? Across()
    {
        int margin = strokes.Max(stroke => stroke.Name.Length);
        int[] widths = [.. labels.Select((label, rank) => (int)Ruler.Widest([label, means[rank]]))];
        if (margin + widths.Sum(width => Gap + width) > Width)
        {
            return null;
        }

        return [Row(labels), Row(means), .. strokes.Select(Underline)];

        string Row(string[] cells) => new string(' ', margin)
            + string.Concat(cells.Select((cell, rank) => Padding(cell, Gap + widths[rank]) + cell));

        string Underline(Stroke stroke)
        {
            StringBuilder line = new(stroke.Name.PadRight(margin));
            for (int rank = 0; rank < widths.Length; rank++)
            {
                line.Append(stroke.MarkBefore(rank, '─', '.'), Gap).Append(stroke.Mark(rank, '─', '.'), widths[rank]);
            }

            return line.ToString();
        }
    }

    /// <summary>Letters that do not fit go into further blocks, each with the groups that its lines pass.</summary>
    private List<string> Down()
    {
        int labelWidth = (int)Ruler.Widest(labels);
        int meanWidth = Gap + means.Max(mean => mean.Length);
        string gap = new(' ', Gap);
        List<string> lines = [];
        foreach (List<Stroke> block in Blocks(Width - labelWidth - meanWidth - 1))
        {
            lines.AddRange(lines.Count > 0 ? [""] : []);
            string names = string.Join(" ", block.Select(stroke => stroke.Name));
            lines.Add(new string(' ', labelWidth + meanWidth) + gap + names);
            int last = block.Max(stroke => stroke.Last);
            for (int rank = block.Min(stroke => stroke.First); rank <= last; rank++)
            {
                IEnumerable<string> marks =
                    block.Select(stroke => $"{stroke.Mark(rank, '│', ':')}".PadRight(stroke.Name.Length));
                string label = labels[rank] + Padding(labels[rank], labelWidth);
                lines.Add(label + means[rank].PadLeft(meanWidth) + gap + string.Join(" ", marks));
            }
        }

        return lines;
    }

    private IEnumerable<List<Stroke>> Blocks(int room)
    {
        List<Stroke> block = [];
        int used = 0;
        foreach (Stroke stroke in strokes)
        {
            if (block.Count > 0 && used + 1 + stroke.Name.Length > room)
            {
                yield return block;
                block = [];
                used = 0;
            }

            block.Add(stroke);
            used += 1 + stroke.Name.Length;
        }

        yield return block;
    }

    /// <summary>A letter, with the ranks of its groups.</summary>
    private sealed record Stroke(string Name, HashSet<int> Members, int First, int Last)
    {
        public bool SkipsAGroup => Members.Count <= Last - First;

        public char Mark(int rank, char solid, char dotted)
        {
            if (rank < First || rank > Last)
            {
                return ' ';
            }

            return Members.Contains(rank) ? solid : dotted;
        }

        /// <summary>The mark in the gap between this group and the one before it.</summary>
        public char MarkBefore(int rank, char solid, char dotted)
        {
            if (rank <= First || rank > Last)
            {
                return ' ';
            }

            return Members.Contains(rank - 1) && Members.Contains(rank) ? solid : dotted;
        }
    }
}
