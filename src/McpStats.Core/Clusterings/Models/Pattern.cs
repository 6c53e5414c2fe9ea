using System.Runtime.CompilerServices;

namespace McpStats.Clusterings.Models;

/// <summary>A clustering: each group's cluster, numbered from 0 by first appearance.</summary>
internal sealed class Pattern : IEquatable<Pattern>
{
    private readonly int[] labels;
    private readonly int hash;

    /// <param name="clusters">Any numbering from 0 to the number of groups.</param>
    [MethodImpl(Compile.Hot)]
    public Pattern(int[] clusters)
    {
        labels = new int[clusters.Length];
        Span<int> numbers = clusters.Length < 64 ? stackalloc int[64] : new int[clusters.Length + 1];
        for (int group = 0; group < clusters.Length; group++)
        {
            ref int number = ref numbers[clusters[group]];
            number = number == 0 ? ++ClusterCount : number;
            labels[group] = number - 1;
            hash = unchecked(hash * 1_000_003 + number);
        }
    }

    public int ClusterCount { get; }

    public int this[int group] => labels[group];

    public static Pattern AllDistinct(int groupCount) => new([.. Enumerable.Range(0, groupCount)]);

    public int[] ToArray() => [.. labels];

    [MethodImpl(Compile.Hot)]
    public Cluster[] Pool(Cluster[] groups)
    {
        Cluster[] clusters = new Cluster[ClusterCount];
        for (int group = 0; group < labels.Length; group++)
        {
            clusters[labels[group]] = clusters[labels[group]].With(groups[group]);
        }

        return clusters;
    }

    /// <summary>The groups of each cluster.</summary>
    public IEnumerable<IEnumerable<int>> Members() => Enumerable.Range(0, labels.Length).GroupBy(group => labels[group]);

    public bool Equals(Pattern? other) => hash == other?.hash && labels.AsSpan().SequenceEqual(other.labels);

    public override bool Equals(object? obj) => Equals(obj as Pattern);

    public override int GetHashCode() => hash;

    public override string ToString() => string.Join(",", labels.Select(label => label + 1));
}
