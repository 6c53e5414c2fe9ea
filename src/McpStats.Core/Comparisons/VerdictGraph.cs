using System.Text;

namespace McpStats.Comparisons;

/// <summary>The verdicts of one family, at two bits a pair.</summary>
internal sealed class VerdictGraph(PairFamily family)
{
    /// <summary>A mean that was saved as text may differ from itself by this share.</summary>
    private const double Rounding = 1e-9;

    private readonly Dictionary<string, Vertex> byLabel = [];
    private readonly List<Vertex> vertices = [];
    private string? conflict;

    public PairFamily Family => family;

    public void Add(in PairVerdict pair)
    {
        Vertex group = Find(pair.Group, pair.GroupMean, pair.GroupStandardError);
        Vertex versus = Find(pair.Versus, pair.VersusMean, pair.VersusStandardError);
        (Vertex later, Vertex earlier) = InOrder(group, versus);
        if (later.Compared.Contains(earlier.Index) && later.Differs.Contains(earlier.Index) != pair.Significant)
        {
            conflict ??= $"{Wording.Quote(pair.Group)} against {Wording.Quote(pair.Versus)} has two verdicts";
        }

        later.Compared.Add(earlier.Index);
        if (pair.Significant)
        {
            later.Differs.Add(earlier.Index);
        }
    }

    public LetterGroup[] Letters(CancellationToken cancellation)
    {
        RequireAllPairsTwoSided();
        Vertex[] sorted = [.. vertices.OrderByDescending(vertex => vertex.Mean)];
        StringBuilder[] builders = Array.ConvertAll(sorted, _ => new StringBuilder());
        List<int[]> cliques = CliqueCover.Find(NotSignificant(sorted, cancellation), cancellation);
        for (int letter = 0; letter < cliques.Count; letter++)
        {
            string name = Comparisons.Letters.Name(letter);
            Array.ForEach(cliques[letter], member => builders[member].Append(name));
        }

        string[] letters = Array.ConvertAll(builders, builder => builder.ToString());
        double resolution = Resolution(sorted, letters);
        return [.. sorted.Select((vertex, rank) => new LetterGroup(family, vertex.Label, vertex.Mean, letters[rank])
        {
            StandardError = vertex.StandardError,
            Resolution = resolution,
        })];
    }

    private static (Vertex Later, Vertex Earlier) InOrder(Vertex first, Vertex second) =>
        first.Index > second.Index ? (first, second) : (second, first);

    /// <summary>A hundredth of the range of the means, or half the least gap across which the letters change.</summary>
    private static double Resolution(Vertex[] sorted, string[] letters)
    {
        double step = (sorted[0].Mean - sorted[^1].Mean) / 100;
        for (int rank = 1; rank < sorted.Length; rank++)
        {
            double gap = sorted[rank - 1].Mean - sorted[rank].Mean;
            if (gap > 0 && letters[rank] != letters[rank - 1])
            {
                step = Math.Min(step, gap / 2);
            }
        }

        return step;
    }

    /// <summary>For each group in the sorted order, the ranks of those that it does not differ from.</summary>
    private static BitSet[] NotSignificant(Vertex[] sorted, CancellationToken cancellation)
    {
        var neighbours = new BitSet[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            neighbours[i] = new BitSet();
            for (int j = 0; j < i; j++)
            {
                (Vertex later, Vertex earlier) = InOrder(sorted[i], sorted[j]);
                if (!later.Compared.Contains(earlier.Index))
                {
                    throw MissingPair(later.Label, earlier.Label);
                }

                if (!later.Differs.Contains(earlier.Index))
                {
                    neighbours[i].Add(j);
                    neighbours[j].Add(i);
                }
            }
        }

        return neighbours;
    }

    private static McpStatsException MissingPair(string group, string versus) => new(
        "MissingPair",
        $"Letters need every pair, and {Wording.Quote(group)} against {Wording.Quote(versus)} is missing.",
        "Do not filter the pairs first; comparisons with a control have no letters.")
    {
        Target = $"{group} against {versus}",
    };

    private void RequireAllPairsTwoSided()
    {
        if (family.Control is not null)
        {
            throw new McpStatsException(
                "MissingPair",
                "Letters need every pair, so comparisons with a control, such as Dunnett's, have no letters.",
                $"Use {Mention.Procedure("TukeyIntervals")} to compare all pairs.")
            {
                Target = family.Control,
            };
        }

        if (family.Alternative != Alternative.TwoSided)
        {
            throw new McpStatsException(
                "OneSidedPairs",
                "A one-sided rule leaves a pair undecided however far it differs the other way, "
                + "so its letters would join groups that differ.",
                $"Leave out {Mention.Option(nameof(Alternative))}.")
            {
                Target = family.Method,
            };
        }

        if (conflict is not null)
        {
            throw new McpStatsException(
                "ConflictingPairs",
                $"The pairs come from more than one analysis: {conflict}.",
                "Make letters for each in turn.")
            {
                Target = family.Method,
            };
        }
    }

    private Vertex Find(string label, double mean, double? standardError)
    {
        if (!byLabel.TryGetValue(label, out Vertex? vertex))
        {
            vertex = new Vertex(vertices.Count, label, mean, standardError);
            byLabel.Add(label, vertex);
            vertices.Add(vertex);
        }
        else if (Math.Abs(vertex.Mean - mean) > Rounding * Math.Abs(mean))
        {
            conflict ??= $"{Wording.Quote(label)} has two means";
        }

        return vertex;
    }

    /// <summary>A group, with what is known of its pairs with the groups that came before it.</summary>
    private sealed record Vertex(int Index, string Label, double Mean, double? StandardError)
    {
        public BitSet Compared { get; } = new();

        public BitSet Differs { get; } = new();
    }
}
