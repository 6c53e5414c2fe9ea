namespace McpStats.Comparisons;

/// <summary>Takes verdicts in any order, sorts them by family, and makes the letters of each family.</summary>
public sealed class VerdictCollector
{
    private readonly Dictionary<PairFamily, VerdictGraph> graphs = [];
    private readonly List<PairFamily> families = [];
    private VerdictGraph? latest;

    /// <summary>The families so far, in the order in which they first came.</summary>
    public IReadOnlyList<PairFamily> Families => families;

    /// <summary>Takes in one pair.</summary>
    public void Add(in PairVerdict pair)
    {
        // Pairs mostly come a family at a time, which saves looking each one up.
        if (latest?.Family != pair.Family && !graphs.TryGetValue(pair.Family, out latest))
        {
            latest = new VerdictGraph(pair.Family);
            graphs.Add(pair.Family, latest);
            families.Add(pair.Family);
        }

        latest!.Add(pair);
    }

    /// <summary>The groups of one of the <see cref="Families"/> with their letters, highest mean first.</summary>
    /// <exception cref="McpStatsException">
    /// A pair is missing, is one-sided, or stands twice with different results.
    /// </exception>
    public LetterGroup[] Letters(PairFamily family, CancellationToken cancellation) =>
        graphs[family].Letters(cancellation);
}
