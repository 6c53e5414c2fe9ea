using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Comparisons;

/// <summary>
/// The pairs of one family, as a procedure compares them. A row is made only when it is asked for, so that millions of
/// pairs can stream. Groups are numbered from 0, in the order of their labels.
/// </summary>
/// <remarks>
/// A procedure sets only those functions of (group, versus) in which it differs from the others, and the table does
/// the rest.
/// </remarks>
public sealed class PairTable
{
    internal PairTable(GroupMeans means, string method, Func<int, int, double> criticalValue)
    {
        Means = means;
        Method = method;
        CriticalValue = criticalValue;
        Estimates = means.Centred;
        StandardError = means.StandardError;
        MeanStandardError = means.MeanStandardError;
    }

    /// <summary>The means that the procedure started from.</summary>
    public GroupMeans Means { get; }

    /// <summary>What the rows have in common.</summary>
    public PairFamily Family => field ??= PairFamily.Of(Means, Method, ConfidenceLevel) with
    {
        Alternative = Alternative,
        Control = Control is { } control ? Means.Labels[control] : null,
        LossRatio = LossRatio,
    };

    internal string Method { get; }

    internal Func<int, int, double> CriticalValue { get; }

    internal double? ConfidenceLevel { get; init; }

    internal double? LossRatio { get; init; }

    /// <summary>The method's estimates of the means, measured from the origin of <see cref="Means"/>.</summary>
    internal double[] Estimates { get; init; }

    internal Func<int, int, double> StandardError { get; init; }

    /// <summary>Of one of the <see cref="Estimates"/> alone; null if the method has none.</summary>
    internal Func<int, double>? MeanStandardError { get; init; }

    /// <summary>For a method that takes one df for all pairs.</summary>
    internal double? CommonDf { get; init; }

    /// <summary>
    /// For a method that gives each pair df of its own making. Without either, they are those of the means.
    /// </summary>
    internal Func<int, int, double>? OwnDf { get; init; }

    /// <summary>Also takes t = Difference / StandardError.</summary>
    internal Func<int, int, double, double?>? PValue { get; init; }

    /// <summary>For a method whose verdict is not simply that the difference exceeds the margin.</summary>
    internal Func<int, int, bool>? Verdict { get; init; }

    /// <summary>For a method whose limits are not simply the difference ± the margin.</summary>
    internal Func<int, int, (double Lower, double Upper)>? Limits { get; init; }

    internal bool HasIntervals { get; init; } = true;

    internal Alternative Alternative { get; init; }

    /// <summary>The one group that the others are compared with; null for all pairs.</summary>
    internal int? Control { get; init; }

    /// <summary>For a method whose rows have more properties.</summary>
    internal Func<PairContent, Pair>? CreateRow { get; init; }

    private PairHeader Header => field ??= MakeHeader();

    /// <summary>The pairs that are compared: (1, 0), (2, 0) … (2, 1) …, or each other group with the control.</summary>
    public IEnumerable<(int Group, int Versus)> Pairs() => PairsOf(Means.GroupCount, Control);

    /// <summary>A row for each of the <see cref="Pairs"/>.</summary>
    public IEnumerable<Pair> Rows()
    {
        foreach ((int group, int versus) in Pairs())
        {
            yield return Row(group, versus);
        }
    }

    /// <summary>The row of one of the <see cref="Pairs"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public Pair Row(int group, int versus)
    {
        PairFigures figures = Compare(group, versus);
        double? pValue = PValue?.Invoke(group, versus, figures.Difference / figures.StandardError);
        PairContent content = new(Header, figures, pValue);
        return CreateRow is null ? new Pair(content) : CreateRow(content);
    }

    /// <summary>All that letters need of one of the <see cref="Pairs"/>, without the cost of its p-value.</summary>
    public PairVerdict VerdictOf(int group, int versus)
    {
        PairHeader header = Header;
        return new PairVerdict(
            header.Family,
            header.Labels[group],
            header.Labels[versus],
            header.Means[group],
            header.Means[versus],
            Compare(group, versus).Significant)
        {
            GroupStandardError = header.StandardErrors?[group],
            VersusStandardError = header.StandardErrors?[versus],
        };
    }

    /// <summary>The pairs of so many groups: all of them, or those with the control if there is one.</summary>
    internal static IEnumerable<(int Group, int Versus)> PairsOf(int groupCount, int? control = null)
    {
        for (int versus = control ?? 0; versus <= (control ?? groupCount - 1); versus++)
        {
            for (int group = control is null ? versus + 1 : 0; group < groupCount; group++)
            {
                if (group != versus)
                {
                    yield return (group, versus);
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    internal PairFigures Compare(int group, int versus)
    {
        double difference = Estimates[group] - Estimates[versus];
        double error = StandardError(group, versus);
        double critical = CriticalValue(group, versus);
        double df = CommonDf ?? OwnDf?.Invoke(group, versus) ?? Means.DifferenceDf(group, versus);
        double margin = critical * error;
        (double lower, double upper) = Limits?.Invoke(group, versus) ?? (difference - margin, difference + margin);
        if (Alternative == Alternative.Less)
        {
            lower = double.NegativeInfinity;
        }
        else if (Alternative == Alternative.Greater)
        {
            upper = double.PositiveInfinity;
        }

        bool significant = Verdict?.Invoke(group, versus) ?? (lower > 0 || upper < 0);
        return HasIntervals
            ? new PairFigures(group, versus, difference, error, critical, df, lower, upper, significant)
            : new PairFigures(group, versus, difference, error, critical, df, null, null, significant);
    }

    private PairHeader MakeHeader()
    {
        var means = new double[Estimates.Length];
        double[]? errors = MeanStandardError is null ? null : new double[means.Length];
        for (int group = 0; group < means.Length; group++)
        {
            means[group] = Means.Origin + Estimates[group];
            errors?[group] = MeanStandardError!(group);
        }

        bool hasOwnDf = CommonDf is null && (OwnDf is not null || !Means.PairsHaveOneDf);
        return new PairHeader(Family, Means.Labels, means, errors, hasOwnDf)
        {
            UnitVariance = Means.Errors.UnitVariance,
            UnitDf = Means.Errors.HaveOneDf ? Means.CommonDf : null,
            HasBlocks = Means.HasBlocks,
        };
    }
}
