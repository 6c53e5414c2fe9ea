using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>
/// The means of k groups, from a one-way layout, a linear model or a mixed one. They answer for any mean or contrast
/// with an estimate, a standard error and degrees of freedom. Groups are numbered from 0, in the order of their labels.
/// </summary>
public sealed class GroupMeans
{
    /// <summary>Variances or df that differ by less than this share are the same but for rounding.</summary>
    private const double Rounding = 1e-9;

    private FTest? groupTest;
    private bool? pairsHaveOneDf;

    internal GroupMeans(string[] labels, double origin, double[] centred, MeanErrors errors)
    {
        Labels = labels;
        Origin = origin;
        Centred = centred;
        Errors = errors;
    }

    internal GroupMeans(string[] labels, double origin, double[] centred, double[] counts, ErrorTerm error)
        : this(labels, origin, centred, new IndependentErrors(centred, counts, error))
    {
    }

    /// <summary>The response and stratum that these are the means of.</summary>
    public AnalysisName Analysis { get; internal init; }

    /// <summary>The groups' labels.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>k.</summary>
    public int GroupCount => Centred.Length;

    /// <summary>The scale that the means are on.</summary>
    public Transform Transform { get; internal init; }

    /// <summary>What the means are of: the values themselves, or their ranks.</summary>
    public Quantity Quantity { get; internal init; }

    /// <summary>The factor at one of whose levels these means stand; null if they are the whole experiment's.</summary>
    public string? Within { get; internal init; }

    /// <summary>The model's own test that the means are equal.</summary>
    public FTest GroupTest => groupTest ??= Errors.TestGroups();

    /// <summary>A mean is this plus its entry in <see cref="Centred"/>.</summary>
    internal double Origin { get; }

    /// <summary>Compute with these, so that differences keep their digits.</summary>
    internal double[] Centred { get; }

    internal MeanErrors Errors { get; }

    /// <summary>Whether the variation between blocks has been taken out of the errors of the differences.</summary>
    internal bool HasBlocks { get; init; }

    /// <summary>
    /// The df for a method that needs one for all pairs. In a mixed model they are those of the F test.
    /// </summary>
    internal double CommonDf => Errors.Reference.DegreesOfFreedom;

    /// <summary>
    /// Whether every pair has <see cref="CommonDf"/>, as it has in a mixed model too if that is balanced.
    /// </summary>
    internal bool PairsHaveOneDf => pairsHaveOneDf ??=
        Errors.HaveOneDf || EveryPairHasDfOfTest();

    /// <summary>Whether every pair has the same standard error.</summary>
    internal bool IsBalanced
    {
        get
        {
            if (Errors.AreIndependent)
            {
                double[] counts = Errors.Counts;
                return GroupCount == 2 || Array.TrueForAll(counts, count => Math.Abs(count / counts[0] - 1) < Rounding);
            }

            double first = Errors.DifferenceVariance(1, 0);
            return EveryPair((i, j) => Math.Abs(Errors.DifferenceVariance(i, j) / first - 1) < Rounding);
        }
    }

    /// <summary>The means of independent samples, in the order given, with their pooled variance.</summary>
    /// <exception cref="McpStatsException">
    /// There are fewer than two groups, no replication or no variation, or a value is not finite.
    /// </exception>
    public static GroupMeans FromSamples(IEnumerable<KeyValuePair<string, double[]>> samples) =>
        Experiment.FromSamples(samples).Means(new AnalysisContext());

    /// <summary>One group's mean.</summary>
    public Estimate Mean(int group) =>
        new(Origin + Centred[group], MeanStandardError(group), Errors.MeanDf(group));

    /// <summary>One group's mean less another's.</summary>
    public Estimate Difference(int group, int versus) =>
        new(Centred[group] - Centred[versus], StandardError(group, versus), DifferenceDf(group, versus));

    /// <summary>
    /// Σ wᵢyᵢ, for one weight for each group. The weights of a contrast sum to zero, but these need not.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one weight for each group, or all of them are zero.</exception>
    public Estimate Contrast(IReadOnlyList<double> weights)
    {
        double[] w = [.. weights];
        int first = Array.FindIndex(w, weight => weight != 0);
        if (w.Length != GroupCount || first < 0)
        {
            throw new ArgumentException("Give one weight for each group, not all of them zero.", nameof(weights));
        }

        // The means are measured from one of the contrast's own, so that their common level cannot leak in through
        // rounding in the sum of the weights.
        double[] relative = Array.ConvertAll(Centred, mean => mean - Centred[first]);
        double value = Vectors.Dot(w, relative, w.Length);
        if (Math.Abs(w.Sum()) > Rounding * w.Sum(Math.Abs))
        {
            value += w.Sum() * (Origin + Centred[first]);
        }

        return new Estimate(value, InUnits(Errors.SumVariance(w)), UsableDf(Errors.SumDf(w)));
    }

    internal double MeanStandardError(int group) => InUnits(Errors.Covariance(group, group));

    internal double StandardError(int group, int versus) => InUnits(Errors.DifferenceVariance(group, versus));

    internal double DifferenceDf(int group, int versus) =>
        PairsHaveOneDf ? CommonDf : UsableDf(Errors.DifferenceDf(group, versus));

    /// <summary>
    /// The name of a method that takes <see cref="CommonDf"/>, which says so if the pairs' own df differ.
    /// </summary>
    internal string NameWithCommonDf(string method) => PairsHaveOneDf ? method : $"{method}, on the df of the F test";

    /// <summary>
    /// The same means as most Bayesian methods need them: independent, with effective counts if need be.
    /// </summary>
    internal IndependentMeans AsIndependent(AnalysisContext context) =>
        new(this, Errors.AreIndependent ? Errors.Counts : QuasiVariances.EffectiveCounts(this, context));

    /// <summary>The distributions of t and of the range are computed from 1 df up.</summary>
    internal static double UsableDf(double df) => df > 1 - Rounding
        ? Math.Max(1, df)
        : throw new McpStatsException(
            "NoErrorDegreesOfFreedom",
            $"A comparison has only {Wording.Number(df, 2)} degrees of freedom, too few for a test or an interval.",
            "Replicate the groups, or fit fewer random terms.");

    private double InUnits(double relativeVariance) => Math.Sqrt(Errors.UnitVariance * relativeVariance);

    /// <summary>The F test takes another fit, so it is looked at last.</summary>
    private bool EveryPairHasDfOfTest()
    {
        double first = Errors.DifferenceDf(1, 0);
        bool IsSame(double df) => Math.Abs(df / first - 1) < Rounding;
        return EveryPair((i, j) => IsSame(Errors.DifferenceDf(i, j))) && IsSame(GroupTest.ErrorDegreesOfFreedom);
    }

    private bool EveryPair(Func<int, int, bool> holds)
    {
        for (int i = 1; i < GroupCount; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (!holds(i, j))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
