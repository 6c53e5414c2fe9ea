using McpStats.Comparisons;

namespace McpStats.Reports.Text;

/// <summary>
/// The classical diagram: sorted means, with a line along the groups of each letter. Where standard errors differ, a letter
/// may skip a group, and its line is dotted there. Means that do not fit side by side are listed downwards.
/// </summary>
internal sealed class LetterDiagram
{
    private const int Width = 79, Gap = 2, MaxLabelWidth = 28;

    private static readonly Ruler Ruler = Ruler.Terminal;

    private readonly string[] labels, means;
    private readonly Stroke[] strokes;

    private LetterDiagram(IReadOnlyList<LetterGroup> groups)
    {
        double step = LetterNames.Step(groups);
        labels = [.. groups.Select(group => Ruler.Shorten(Markup.Printable(group.Group), MaxLabelWidth))];
        means = [.. groups.Select(group => Numerals.ToStep(group.Mean, step).Replace('−', '-'))];
        strokes = [.. groups
            .SelectMany((group, rank) => LetterNames.Indexes(group.Letters).Select(letter => (Letter: letter, Rank: rank)))
            .GroupBy(entry => entry.Letter, entry => entry.Rank)
            .OrderBy(letter => letter.Key)
            .Select(letter => new Stroke(Letters.Name(letter.Key), [.. letter], letter.First(), letter.Last()))];
    }

    /// <param name="groups">Those of one analysis, highest mean first.</param>
    public static string Draw(IReadOnlyList<LetterGroup> groups)
    {
        LetterDiagram diagram = new(groups);
        string heading = Markup.Printable(Captions.Join(", ", AnalysisName.Of(groups[0]).ToString(), Captions.Method(Captions.Family(groups[0]))));
        List<string> lines = ["", .. Ruler.Wrap(heading, Width), "", .. diagram.Across() ?? diagram.Down(), "", "Groups on one line do not differ significantly."];
        if (diagram.strokes.Any(stroke => stroke.Members.Count <= stroke.Last - stroke.First))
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
        return margin + widths.Sum(width => Gap + width) > Width ? null : [Row(labels), Row(means), .. strokes.Select(Underline)];

        string Row(string[] cells) => new string(' ', margin) + string.Concat(cells.Select((cell, rank) => Padding(cell, Gap + widths[rank]) + cell));

        string Underline(Stroke stroke) => stroke.Name.PadRight(margin) + string.Concat(widths.Select((width, rank) =>
            new string(rank > stroke.First && rank <= stroke.Last ? stroke.Has(rank - 1) && stroke.Has(rank) ? '─' : '.' : ' ', Gap) + new string(stroke.Mark(rank, '─', '.'), width)));
    }

    /// <summary>Letters that do not fit go into further blocks, each with the groups that its lines pass.</summary>
    private List<string> Down()
    {
        int labelWidth = (int)Ruler.Widest(labels), meanWidth = Gap + means.Max(mean => mean.Length), room = Width - labelWidth - meanWidth - 1;
        List<string> lines = [];
        for (int done = 0; done < strokes.Length;)
        {
            int used = 0;
            Stroke[] block = [.. strokes.Skip(done).TakeWhile(stroke => (used += 1 + stroke.Name.Length) <= room)];
            lines.AddRange(done > 0 ? [""] : []);
            lines.Add(new string(' ', labelWidth + meanWidth + Gap) + string.Join(" ", block.Select(stroke => stroke.Name)));
            for (int rank = block.Min(stroke => stroke.First), last = block.Max(stroke => stroke.Last); rank <= last; rank++)
            {
                string marks = string.Join(" ", block.Select(stroke => stroke.Mark(rank, '│', ':').ToString().PadRight(stroke.Name.Length)));
                lines.Add(labels[rank] + Padding(labels[rank], labelWidth) + means[rank].PadLeft(meanWidth) + new string(' ', Gap) + marks);
            }

            done += block.Length;
        }

        return lines;
    }

    /// <summary>A letter, with the ranks of its groups.</summary>
    private sealed record Stroke(string Name, HashSet<int> Members, int First, int Last)
    {
        public bool Has(int rank) => Members.Contains(rank);

        public char Mark(int rank, char solid, char dotted) => Has(rank) ? solid : rank > First && rank < Last ? dotted : ' ';
    }
}
