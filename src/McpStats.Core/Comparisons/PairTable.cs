using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Comparisons;

/// <summary>
/// What a pairwise procedure returns: the few things in which it differs from the others. The table does the rest,
/// and makes each row only when asked, so that millions of pairs can stream. Functions take (group, versus).
/// </summary>
internal sealed class PairTable(GroupMeans means, string method)
{
    public GroupMeans Means => means;

    public string Method => method;

    public required Func<int, int, double> CriticalValue { get; init; }

    public double? ConfidenceLevel { get; init; }

    /// <summary>The method's estimates of the means, centred as <see cref="GroupMeans.Centred"/> is.</summary>
    public double[] Estimates { get; init; } = means.Centred;

    public Func<int, int, double> StandardError { get; init; } = means.StandardError;

    public Func<int, int, double> DegreesOfFreedom { get; init; } = (_, _) => means.Error.DegreesOfFreedom;

    /// <summary>Also takes t = Difference / StandardError.</summary>
    public Func<int, int, double, double?>? PValue { get; init; }

    /// <summary>For a method whose verdict is not simply that the difference exceeds the margin.</summary>
    public Func<int, int, bool>? Verdict { get; init; }

    public bool HasIntervals { get; init; } = true;

    public Alternative Alternative { get; init; }

    /// <summary>The one group that the others are compared with; null for all pairs.</summary>
    public int? Control { get; init; }

    /// <summary>For a method whose rows have more properties.</summary>
    public Func<int, int, PairFigures, Pair>? CreateRow { get; init; }

    /// <summary>(2,1), (3,1) … (3,2) …, counting from 0.</summary>
    public static IEnumerable<(int Group, int Versus)> AllPairs(int groupCount)
    {
        for (int versus = 0; versus < groupCount; versus++)
        {
            for (int group = versus + 1; group < groupCount; group++)
            {
                yield return (group, versus);
            }
        }
    }

    public IEnumerable<(int Group, int Versus)> Pairs() => Control is { } control
        ? Enumerable.Range(0, means.GroupCount).Where(group => group != control).Select(group => (group, control))
        : AllPairs(means.GroupCount);

    public IEnumerable<Pair> Rows()
    {
        foreach ((int group, int versus) in Pairs())
        {
            yield return Row(group, versus);
        }
    }

    [MethodImpl(Compile.Hot)]
    public PairFigures Compare(int group, int versus, bool withPValue)
    {
        double difference = Estimates[group] - Estimates[versus];
        double error = StandardError(group, versus), critical = CriticalValue(group, versus), margin = critical * error;
        bool significant = Verdict?.Invoke(group, versus)
            ?? (Alternative != Alternative.Less && difference > margin || Alternative != Alternative.Greater && -difference > margin);
        return new PairFigures(
            means.Analysis,
            means.Labels[group],
            means.Labels[versus],
            means.Origin + Estimates[group],
            means.Origin + Estimates[versus],
            difference,
            error,
            critical,
            margin,
            !HasIntervals ? null : Alternative == Alternative.Less ? double.NegativeInfinity : difference - margin,
            !HasIntervals ? null : Alternative == Alternative.Greater ? double.PositiveInfinity : difference + margin,
            withPValue ? PValue?.Invoke(group, versus, difference / error) : null,
            significant,
            method,
            ConfidenceLevel,
            DegreesOfFreedom(group, versus));
    }

    [MethodImpl(Compile.Hot)]
    private Pair Row(int group, int versus)
    {
        PairFigures figures = Compare(group, versus, withPValue: true);
        return CreateRow?.Invoke(group, versus, figures) ?? new Pair(figures);
    }
}
