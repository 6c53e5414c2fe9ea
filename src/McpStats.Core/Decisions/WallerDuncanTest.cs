using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Decisions;

/// <summary>
/// The Waller-Duncan k-ratio t test, which is Duncan's Bayes rule with the variance ratio integrated out. It takes F
/// from the model's test of the groups. The rows are of the type <see cref="DecisionPair"/>.
/// </summary>
public sealed record WallerDuncanTest : PairProcedure
{
    /// <summary>
    /// At this many df the critical value does not depend on F, and below it that value rises with F.
    /// </summary>
    private const double TooFewDf = 4;

    private static readonly BoundedCache<(double LossRatio, int GroupCount, double Df), WallerDuncanCriticalValue>
        Tables = new(64);

    /// <summary>The loss from a wrong decision over that from a missed one.</summary>
    public double LossRatio { get; init; } = Defaults.LossRatio;

    /// <summary>Gives every pair the standard error of two groups of the harmonic mean count, as SAS does.</summary>
    public bool HarmonicMean { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description => new(
        "WallerDuncan", "the k-ratio t test of Waller and Duncan (1969)")
    {
        Literature =
        [
            "Waller, R. A. and Duncan, D. B. (1969). A Bayes rule for the symmetric multiple comparisons problem. "
            + "Journal of the American Statistical Association 64, 1484–1503.",
        ],
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context) => AdditiveLoss.RequireRatio(LossRatio);

    /// <summary>
    /// A simulation asks for thousands of critical values in one design, so it reads them from a table.
    /// </summary>
    internal override PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        WallerDuncanCriticalValue table = Tables.Get(
            (LossRatio, means.GroupCount, means.CommonDf),
            static key => new WallerDuncanCriticalValue(key.LossRatio, key.GroupCount, key.Df));
        return Tabulate(means, table.Tabulated(means.GroupTest.FRatio));
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        if (means.CommonDf <= TooFewDf)
        {
            context.Warn(
                "FewErrorDegreesOfFreedom",
                $"With only {Wording.Number(means.CommonDf, 4)} df for error, the Waller-Duncan margin does not widen "
                + "when F is small, so nothing guards against chance findings. It needs more than 4.",
                $"{Mention.Procedure("TukeyIntervals")} holds its level at any df.");
        }

        if (HarmonicMean)
        {
            CommonError.WarnIfFarFromCommon(means, "Waller-Duncan", harmonicMean: true, context);
        }

        WallerDuncanCriticalValue critical = new(LossRatio, means.GroupCount, means.CommonDf);
        return Tabulate(means, critical.At(means.GroupTest.FRatio));
    }

    private PairTable Tabulate(GroupMeans means, double critical)
    {
        string errors = HarmonicMean ? "harmonic mean" : "pairwise errors";
        string method = means.IsBalanced ? "Waller-Duncan" : $"Waller-Duncan ({errors})";
        return new PairTable(means, means.NameWithCommonDf(method), (_, _) => critical)
        {
            LossRatio = LossRatio,
            CommonDf = means.CommonDf,
            StandardError = HarmonicMean ? CommonError.Of(means) : means.StandardError,
            HasIntervals = false,
            CreateRow = content => new DecisionPair(content) { FRatio = means.GroupTest.FRatio },
        };
    }
}
