using McpStats.Comparisons;

namespace McpStats.Reports.Journal;

/// <summary>The least and the greatest of some numbers.</summary>
internal readonly record struct Extent(double Least, double Greatest)
{
    public static Extent None => new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsEmpty => Least > Greatest;

    public Extent With(double? value) => value is { } number && !double.IsNaN(number)
        ? new Extent(Math.Min(Least, number), Math.Max(Greatest, number))
        : this;
}

/// <summary>
/// What a table or a plot needs of one family of pairs. It is gathered as they stream past, so that none is kept.
/// </summary>
internal sealed class FamilyDigest(PairFamily family)
{
    /// <summary>A mean that was saved as text may differ from itself by this share.</summary>
    private const double Rounding = 1e-9;

    private readonly VerdictCollector verdicts = new();
    private readonly List<MarkedMean> groups = [];
    private readonly Dictionary<string, int> places = [];

    /// <summary>For each group, the sum of the variances of its differences from the others.</summary>
    private readonly List<double> varianceSums = [];

    private long pairCount;
    private string? conflict;

    public PairFamily Family => family;

    public Extent StandardErrors { get; private set; } = Extent.None;

    public Extent Margins { get; private set; } = Extent.None;

    public Extent DegreesOfFreedom { get; private set; } = Extent.None;

    /// <summary>
    /// In the order of the data, with any control first. Their marks are there after <see cref="Finish"/>.
    /// </summary>
    public IReadOnlyList<MarkedMean> Groups => groups;

    /// <summary>Highest mean first; none against a control.</summary>
    public LetterGroup[] Letters { get; private set; } = [];

    public void Add(Pair pair) => Add(PairVerdict.Of(pair), pair.StandardError, pair.Margin, pair.DegreesOfFreedom);

    public void Add(in PairVerdict pair, double? standardError, double? margin, double? degreesOfFreedom)
    {
        StandardErrors = StandardErrors.With(standardError);
        Margins = Margins.With(margin);
        DegreesOfFreedom = DegreesOfFreedom.With(degreesOfFreedom);

        bool isMarked = family.Control is not null && pair.Significant;
        int versus = Note(pair.Versus, pair.VersusMean, pair.VersusStandardError, "");
        int group = Note(pair.Group, pair.GroupMean, pair.GroupStandardError, isMarked ? MarkedMean.ControlMark : "");
        double variance = (standardError * standardError) ?? double.NaN;
        varianceSums[versus] += variance;
        varianceSums[group] += variance;
        pairCount++;
        if (family.Control is null)
        {
            verdicts.Add(pair);
        }
    }

    /// <summary>Gives the groups their letters, and returns this digest.</summary>
    /// <exception cref="McpStatsException">The pairs are incomplete or one-sided, or contradict each other.</exception>
    public FamilyDigest Finish(CancellationToken cancellation)
    {
        if (conflict is not null)
        {
            throw new McpStatsException(
                "ConflictingPairs",
                $"The pairs come from more than one analysis: {Wording.Quote(conflict)} has two results.",
                "Pipe in each analysis by itself.")
            {
                Target = conflict,
            };
        }

        if (family.Control is null)
        {
            Letters = verdicts.Letters(family, cancellation);
            string[] marks = Text.LetterNames.Compact(Letters);
            for (int rank = 0; rank < Letters.Length; rank++)
            {
                int place = places[Letters[rank].Group];
                groups[place] = groups[place] with { Mark = marks[rank] };
            }

            if (groups.TrueForAll(group => group.StandardError is null))
            {
                TakeErrorsFromDifferences();
            }
        }

        return this;
    }

    /// <summary>
    /// Finds the qᵢ whose sums qᵢ + qⱼ are nearest, by least squares, to the variances of the differences. In a one-way
    /// layout these are exactly the variances of the means. Two groups can only share their one variance equally.
    /// </summary>
    private void TakeErrorsFromDifferences()
    {
        long k = groups.Count;
        double total = varianceSums.Sum() / 2;
        List<double> variances = varianceSums.ConvertAll(sum => k == 2 ? sum / 2 : (sum - total / (k - 1)) / (k - 2));
        if (pairCount != k * (k - 1) / 2 || !variances.TrueForAll(variance => variance > 0))
        {
            return;
        }

        for (int place = 0; place < k; place++)
        {
            groups[place] =
                groups[place] with { StandardError = Math.Sqrt(variances[place]), ErrorIsFromDifferences = true };
        }
    }

    /// <summary>Returns the group's place.</summary>
    private int Note(string label, double mean, double? standardError, string mark)
    {
        if (!places.TryGetValue(label, out int place))
        {
            place = groups.Count;
            places.Add(label, place);
            groups.Add(new MarkedMean(family, label, mean, mark) { StandardError = standardError });
            varianceSums.Add(0);
        }
        else if (groups[place].Mark != mark || Math.Abs(groups[place].Mean - mean) > Rounding * Math.Abs(mean))
        {
            conflict ??= label;
        }

        return place;
    }
}
