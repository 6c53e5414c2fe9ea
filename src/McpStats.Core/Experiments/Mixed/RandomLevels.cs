using McpStats.Numerics;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// The random terms, with their levels laid end to end as the columns of Z. If one term is absorbed, its levels
/// come last.
/// </summary>
internal sealed class RandomLevels
{
    private readonly int[] starts;

    /// <param name="largestFixed">
    /// The levels of the largest fixed factor. A random term with more is absorbed in its place.
    /// </param>
    public RandomLevels(IReadOnlyList<Factor> terms, int largestFixed)
    {
        Terms = terms;
        int most = largestFixed;
        for (int term = 0; term < terms.Count; term++)
        {
            if (terms[term].Levels.Length > most)
            {
                most = terms[term].Levels.Length;
                AbsorbedTerm = term;
            }
        }

        starts = new int[terms.Count];
        for (int term = 0; term < terms.Count; term++)
        {
            if (term != AbsorbedTerm)
            {
                starts[term] = DenseCount;
                DenseCount += terms[term].Levels.Length;
            }
        }

        Count = DenseCount;
        if (HasAbsorbedTerm)
        {
            starts[AbsorbedTerm] = DenseCount;
            Count += most;
        }
    }

    public IReadOnlyList<Factor> Terms { get; }

    public int TermCount => starts.Length;

    /// <summary>The index of the absorbed term; −1 if a fixed factor is absorbed.</summary>
    public int AbsorbedTerm { get; } = -1;

    public bool HasAbsorbedTerm => AbsorbedTerm >= 0;

    /// <summary>The levels of all terms.</summary>
    public int Count { get; }

    /// <summary>The levels of the terms that are not absorbed.</summary>
    public int DenseCount { get; }

    public int Start(int term) => starts[term];

    public int End(int term) => starts[term] + Terms[term].Levels.Length;

    /// <summary>Σ aᵢbᵢ over the levels of one term.</summary>
    public double Dot(int term, double[] a, double[] b) => Vectors.Dot(a, b, Start(term), End(term));
}
