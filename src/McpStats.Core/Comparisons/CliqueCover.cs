namespace McpStats.Comparisons;

/// <summary>
/// Covers every vertex and edge of a graph with cliques, none of them redundant. Where the graph comes from one
/// margin and the vertices are sorted by mean, these are the classical underlines.
/// </summary>
internal static class CliqueCover
{
    /// <param name="neighbours">Each vertex's neighbours, itself left out.</param>
    public static List<int[]> Find(BitSet[] neighbours, CancellationToken cancellation)
    {
        BitSet[] covered = [.. neighbours.Select(_ => new BitSet())];
        List<BitSet> cliques = [];
        for (int vertex = 0; vertex < neighbours.Length; vertex++)
        {
            while (!covered[vertex].Contains(vertex) || neighbours[vertex].Next(0, covered[vertex]) >= 0)
            {
                cancellation.ThrowIfCancellationRequested();
                BitSet clique = Grow(vertex, neighbours, covered[vertex]);
                cliques.Add(clique);
                foreach (int member in clique.Members())
                {
                    covered[member].UnionWith(clique);
                }
            }
        }

        DropRedundant(cliques, cancellation);
        List<int[]> result = [.. cliques.Select(clique => clique.Members().ToArray())];
        result.Sort(CompareMembers);
        return result;
    }

    /// <summary>
    /// A maximal clique through a vertex, taking first the neighbours whose edge to it is still bare.
    /// </summary>
    private static BitSet Grow(int vertex, BitSet[] neighbours, BitSet covered)
    {
        BitSet clique = new();
        clique.Add(vertex);
        BitSet candidates = neighbours[vertex].Copy();
        AddCandidates(start: vertex, except: covered);
        AddCandidates(start: vertex, except: null);
        AddCandidates(start: 0, except: null);
        return clique;

        void AddCandidates(int start, BitSet? except)
        {
            for (int next = candidates.Next(start, except); next >= 0; next = candidates.Next(next, except))
            {
                clique.Add(next);
                candidates.IntersectWith(neighbours[next]);
            }
        }
    }

    private static void DropRedundant(List<BitSet> cliques, CancellationToken cancellation)
    {
        for (int index = cliques.Count - 1; index >= 0; index--)
        {
            cancellation.ThrowIfCancellationRequested();

            // A clique is redundant if each of its members meets all the others in other cliques.
            BitSet clique = cliques[index];
            if (clique.Members().All(member => clique.Next(0, Companions(member, clique)) < 0))
            {
                cliques.RemoveAt(index);
            }
        }

        BitSet Companions(int member, BitSet without)
        {
            BitSet companions = new();
            foreach (BitSet other in cliques)
            {
                if (other != without && other.Contains(member))
                {
                    companions.UnionWith(other);
                }
            }

            return companions;
        }
    }

    private static int CompareMembers(int[] left, int[] right) => left.AsSpan().SequenceCompareTo(right);
}
