using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Models;

/// <summary>
/// A clustering, as each group's cluster. The clusters are numbered from 0 in the order in which they appear.
/// </summary>
internal sealed class Pattern : IEquatable<Pattern>
{
    /// <summary>For fewer groups than this, the working space is on the stack.</summary>
    private const int SmallCount = 64;

    private const int HashMultiplier = 1_000_003;

    private readonly int[] labels;
    private readonly int hash;

    /// <param name="clusters">Each group's cluster, in any numbering from 0 to the number of groups.</param>
    [MethodImpl(Compile.Hot)]
    public Pattern(int[] clusters)
    {
        labels = new int[clusters.Length];

        // Each old number's new one, counted from 1 so that 0 can mean that it has not yet appeared.
        Span<int> renumbered = clusters.Length < SmallCount ? stackalloc int[SmallCount] : new int[clusters.Length + 1];
        for (int group = 0; group < clusters.Length; group++)
        {
            ref int number = ref renumbered[clusters[group]];
            if (number == 0)
            {
                ClusterCount++;
                number = ClusterCount;
            }

            labels[group] = number - 1;
            hash = unchecked(hash * HashMultiplier + number);
        }
    }

    public int GroupCount => labels.Length;

    public int ClusterCount { get; }

    public int this[int group] => labels[group];

    public static Pattern AllDistinct(int groupCount) => new([.. Enumerable.Range(0, groupCount)]);

    public static Pattern AllEqual(int groupCount) => new(new int[groupCount]);

    public int[] ToArray() => [.. labels];

    /// <summary>The clusters that these groups form.</summary>
    public Cluster[] Pool(Cluster[] groups)
    {
        var clusters = new Cluster[ClusterCount];
        Pool(groups, clusters);
        return clusters;
    }

    /// <summary>The same, written at the start of an array that has room for them.</summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<Cluster> Pool(Cluster[] groups, Cluster[] room)
    {
        Span<Cluster> clusters = room.AsSpan(0, ClusterCount);
        clusters.Clear();
        for (int group = 0; group < labels.Length; group++)
        {
            clusters[labels[group]] = clusters[labels[group]].With(groups[group]);
        }

        return clusters;
    }

    /// <summary>The groups of each cluster.</summary>
    public IEnumerable<IEnumerable<int>> Members() =>
        Enumerable.Range(0, labels.Length).GroupBy(group => labels[group]);

    public bool Equals(Pattern? other) => hash == other?.hash && labels.AsSpan().SequenceEqual(other.labels);

    public override bool Equals(object? obj) => Equals(obj as Pattern);

    public override int GetHashCode() => hash;

    /// <summary>Such as 1,1,2.</summary>
    public override string ToString() => string.Join(",", labels.Select(label => label + 1));
}
