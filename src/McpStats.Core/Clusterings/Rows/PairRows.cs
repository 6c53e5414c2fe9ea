using McpStats.Clusterings.Summaries;
using McpStats.Comparisons;

namespace McpStats.Clusterings.Rows;

/// <summary>Makes the rows of the pairs, a block at a time on all cores.</summary>
internal sealed class PairRows(Posterior posterior)
{
    /// <summary>A block holds every pair of 500 groups.</summary>
    private const int PairsInBlock = 1 << 17;

    private readonly Marginals marginals = posterior.Marginals;
    private readonly Func<int, int, double> priorProbability =
        posterior.Solved.Prior.PairProbabilities(posterior.Solved.Model.Order);

    /// <summary>The first block is made at once, and any others as they are needed.</summary>
    public IEnumerable<EqualityPair> All()
    {
        int k = posterior.Labels.Count;
        EqualityPair[] first = Compare([.. PairTable.PairsOf(k).Take(PairsInBlock)]);
        return first.Length < PairsInBlock ? first : first.Concat(Stream(PairTable.PairsOf(k).Skip(PairsInBlock)));
    }

    private IEnumerable<EqualityPair> Stream(IEnumerable<(int Group, int Versus)> pairs)
    {
        using IEnumerator<(int Group, int Versus)> next = pairs.GetEnumerator();
        List<(int Group, int Versus)> block = [];
        do
        {
            block.Clear();
            while (block.Count < PairsInBlock && next.MoveNext())
            {
                block.Add(next.Current);
            }

            foreach (EqualityPair row in Compare(block))
            {
                yield return row;
            }
        }
        while (block.Count == PairsInBlock);
    }

    private EqualityPair[] Compare(List<(int Group, int Versus)> block) =>
        posterior.Context.MapInParallel("Comparing pairs", block.Count, i => Compare(block[i].Group, block[i].Versus));

    private EqualityPair Compare(int group, int versus)
    {
        double equal = posterior.ProbabilityEqual(group, versus);
        SpikeAndSlab difference = new(equal, marginals.OfDifference(group, versus));
        EqualityFigures figures = new(posterior.Analysis, posterior.Labels[group], posterior.Labels[versus])
        {
            ProbabilityEqual = equal,
            PriorProbabilityEqual = priorProbability(group, versus),
            Lower = posterior.FromDifference(difference.Limit(posterior.Tail, -1)),
            Upper = posterior.FromDifference(difference.Limit(posterior.Tail, 1)),
            ProbabilityGreater = difference.Greater,
            ProbabilityLess = difference.Less,
            MonteCarloError = posterior.Solved.Solution.Errors?[group, versus] ?? 0,
            Method = posterior.Method,
            ConfidenceLevel = posterior.ConfidenceLevel,
            Transform = posterior.Transform,
            Within = posterior.Within,
        };
        return posterior.Row(figures, group, versus, difference);
    }
}
