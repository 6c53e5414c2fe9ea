using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;

namespace McpStats.Decisions;

/// <summary>
/// The t tests of m pairs, judged in the order of their evidence. Each procedure ends at one tail probability that
/// parts the significant pairs from the rest. It is found by counting, so that the verdicts need no p-values.
/// </summary>
internal sealed class OrderedTests
{
    /// <summary>Cancellation is checked once in so many pairs.</summary>
    private const int CheckInterval = 1 << 12;

    private readonly GroupMeans means;
    private readonly double alpha;
    private readonly CancellationToken cancellation;

    /// <summary>Every pair's <see cref="Evidence"/>, weakest first.</summary>
    private readonly double[] sorted;

    /// <param name="control">The group whose pairs alone are tested; null for all pairs.</param>
    public OrderedTests(GroupMeans means, int? control, double level, AnalysisContext context)
    {
        this.means = means;
        alpha = 1 - level;
        cancellation = context.Cancellation;
        int k = means.GroupCount;
        sorted = new double[control is null ? k * (k - 1) / 2 : k - 1];
        int index = 0;
        foreach ((int i, int j) in PairTable.PairsOf(k, control))
        {
            StopIfCancelled(index);
            sorted[index] = Evidence(i, j, (means.Centred[i] - means.Centred[j]) / means.StandardError(i, j));
            index++;
        }

        Sorting.Sort(sorted, cancellation);
    }

    /// <summary>m.</summary>
    private int Count => sorted.Length;

    /// <summary>
    /// Steps down from the strongest: once R pairs are significant, the next is tested at α / (m − R).
    /// </summary>
    public TestRule Holm() => Rule(Settle(0, significant => alpha / Math.Max(1, Count - significant)), HolmPValues);

    /// <summary>Steps up from the weakest, to the largest R for which R pairs are significant at Rα / m.</summary>
    public TestRule BenjaminiHochberg() =>
        Rule(Settle(Count, significant => alpha * Math.Max(1, significant) / Count), BenjaminiHochbergPValues);

    /// <summary>
    /// A measure that rises as the p-value falls: |t| where all pairs have one df, and otherwise −log p.
    /// </summary>
    private double Evidence(int i, int j, double t) =>
        means.PairsHaveOneDf ? Math.Abs(t) : -StudentT.LogTwoSidedTail(t, means.DifferenceDf(i, j));

    private double PValueOf(double evidence) =>
        means.PairsHaveOneDf ? StudentT.TwoSidedTail(evidence, means.CommonDf) : Math.Exp(-evidence);

    private double EvidenceOf(double pValue) =>
        means.PairsHaveOneDf ? new Adjustment.None(pValue).CriticalValue(means.CommonDf) : -Math.Log(pValue);

    private double[] HolmPValues()
    {
        var adjusted = new double[Count];
        double largest = 0;
        for (int i = Count - 1; i >= 0; i--)
        {
            StopIfCancelled(i);
            largest = Math.Max(largest, Math.Min(1, (i + 1) * PValueOf(sorted[i])));
            adjusted[i] = largest;
        }

        return adjusted;
    }

    private double[] BenjaminiHochbergPValues()
    {
        var adjusted = new double[Count];
        double smallest = 1;
        for (int i = 0; i < Count; i++)
        {
            StopIfCancelled(i);
            smallest = Math.Min(smallest, PValueOf(sorted[i]) * Count / (Count - i));
            adjusted[i] = smallest;
        }

        return adjusted;
    }

    /// <summary>
    /// Counts the significant pairs, and tests again at the tail that this count allows, until the count stands still.
    /// It moves one way only, so that takes at most m steps. Returns the last tail.
    /// </summary>
    private double Settle(int significant, Func<int, double> tailAfter)
    {
        for (int step = 0; step < Count; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            int next = Count - Position(EvidenceOf(tailAfter(significant)));
            if (next == significant)
            {
                break;
            }

            significant = next;
        }

        return tailAfter(significant);
    }

    /// <summary>
    /// Pairs with equal evidence have equal adjusted p-values, so the evidence is enough to look one up.
    /// </summary>
    private TestRule Rule(double tail, Func<double[]> adjust)
    {
        Lazy<double[]> adjusted = new(adjust);
        return new TestRule(
            new Adjustment.None(tail).CriticalValues(means),
            PValue: (i, j, t) => adjusted.Value[Position(Evidence(i, j, t))]);
    }

    private int Position(double evidence)
    {
        int found = Array.BinarySearch(sorted, evidence);
        return found < 0 ? ~found : found;
    }

    private void StopIfCancelled(int index)
    {
        if (index % CheckInterval == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
