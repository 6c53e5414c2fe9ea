using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Procedures;
using static McpStats.Decisions.PairwiseTestMethod;

namespace McpStats.Decisions;

/// <summary>
/// The classical tests of all pairs that give verdicts but no intervals. The rows are of the type
/// <see cref="TestedPair"/>. In a mixed model the range tests take the df of the F test, and the others each pair's
/// own.
/// </summary>
public sealed record PairwiseTests : ConfidenceProcedure
{
    /// <summary>Which test to make.</summary>
    public PairwiseTestMethod Method { get; init; } = Holm;

    /// <summary>Gives every pair the standard error of two groups of the harmonic mean count, as SAS does.</summary>
    public bool HarmonicMean { get; init; }

    /// <summary>For Dunn's test, the label of the one group to compare the others with; null for all pairs.</summary>
    public string? Control { get; init; }

    /// <summary>Whether that label matches in any case.</summary>
    public bool IgnoreCase { get; init; }

    /// <inheritdoc/>
    public override ProcedureDescription Description => Method switch
    {
        ProtectedLsd => new("ProtectedLsd", "t tests, made only after a significant F test"),
        Holm => new("Holm", "t tests with the step-down adjustment of Holm (1979)"),
        BenjaminiHochberg =>
            new("BenjaminiHochberg", "t tests at the false discovery rate of Benjamini and Hochberg (1995)"),
        Duncan => new("Duncan", "the multiple range test of Duncan (1955)"),
        NewmanKeuls => new("NewmanKeuls", "the Student-Newman-Keuls range test"),
        Regwq => new("Regwq", "the range test of Ryan, Einot, Gabriel and Welsch"),
        Nemenyi => new("Nemenyi", "the test of Nemenyi (1963) on ranks within blocks")
        {
            Needs = DataNeeded.Observations,
            NeedsBlocks = true,
            Quantity = Quantity.MeanRank,
            AssumesNormalErrors = false,
            Literature =
                ["Nemenyi, P. B. (1963). Distribution-free multiple comparisons. Thesis, Princeton University."],
        },
        _ => new("Dunn", "the rank test of Dunn (1964), with Holm's adjustment")
        {
            Needs = DataNeeded.Observations,
            Quantity = Quantity.MeanRank,
            AssumesNormalErrors = false,
        },
    };

    internal override IEnumerable<Procedure> Variants =>
        Choices.Of<PairwiseTestMethod>().Select(method => this with { Method = method });

    private bool IsRangeTest => Method is Duncan or NewmanKeuls or Regwq;

    /// <summary>The name that the rows give the test.</summary>
    private string Title => Method switch
    {
        ProtectedLsd => "Protected LSD",
        Holm => "Holm",
        BenjaminiHochberg => "Benjamini-Hochberg",
        Duncan => "Duncan's multiple range",
        NewmanKeuls => "Newman-Keuls",
        Regwq => "REGWQ",
        Nemenyi => "Nemenyi (mean ranks within blocks)",
        _ => "Dunn (mean ranks, Holm)",
    };

    /// <inheritdoc/>
    public override bool Takes(string optionName) => optionName switch
    {
        nameof(HarmonicMean) => IsRangeTest || Method == ProtectedLsd,
        nameof(Control) => Method == Dunn,
        _ => base.Takes(optionName),
    };

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        base.Validate(context);
        Choices.Require(Method, nameof(Method));
        if (HarmonicMean && !Takes(nameof(HarmonicMean)))
        {
            throw Require.Conflict(
                nameof(HarmonicMean),
                $"with {Mention.Option(nameof(Method), $"{Method}")}, "
                + $"whose p-values need each pair's own standard error");
        }

        if (Control is not null && !Takes(nameof(Control)))
        {
            throw Require.Conflict(
                nameof(Control),
                $"without {Mention.Option(nameof(Method), nameof(Dunn))}; "
                + $"to compare means with a control, use {Mention.Procedure(nameof(DunnettIntervals))}");
        }
    }

    private protected override PairTable Tabulate(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = Method switch
        {
            Dunn => MeanRanks.Of(experiment, context),
            Nemenyi => BlockRanks.Of(experiment, context),
            _ => experiment.Means(context),
        };
        int? control = Control is null ? null : GroupFinder.IndexOfControl(Control, means.Labels, IgnoreCase);
        if (IsRangeTest || HarmonicMean)
        {
            CommonError.WarnIfFarFromCommon(means, Title, HarmonicMean, context);
        }

        Func<int, int, double> error = HarmonicMean ? CommonError.Of(means) : means.StandardError;
        TestRule rule = Method switch
        {
            ProtectedLsd => ProtectedRule(means, error),
            Nemenyi => NemenyiRule(means, context),
            Holm or Dunn => new OrderedTests(means, control, ConfidenceLevel, context).Holm(),
            BenjaminiHochberg => new OrderedTests(means, null, ConfidenceLevel, context).BenjaminiHochberg(),
            _ => new RangeTest(means, error, CriticalRanges.For(Method, means, ConfidenceLevel, context), context).Rule,
        };
        string name = HarmonicMean ? $"{Title} (harmonic mean)" : Title;
        return new PairTable(means, IsRangeTest ? means.NameWithCommonDf(name) : name, rule.CriticalValue)
        {
            ConfidenceLevel = ConfidenceLevel,
            CommonDf = IsRangeTest ? means.CommonDf : null,
            Control = control,
            HasIntervals = false,
            StandardError = error,
            MeanStandardError = means.Quantity == Quantity.Mean ? means.MeanStandardError : null,
            Verdict = rule.Verdict,
            PValue = rule.PValue,
            CreateRow = content => new TestedPair(content),
        };
    }

    /// <summary>Tukey's test of the mean ranks, on infinite degrees of freedom.</summary>
    private TestRule NemenyiRule(GroupMeans meanRanks, AnalysisContext context)
    {
        Adjustment range = new Adjustment.Range(ConfidenceLevel, meanRanks.GroupCount);
        BlockRanks.WarnIfPowerless(meanRanks, range.CriticalValue(meanRanks.CommonDf), context);
        return new TestRule(range.CriticalValues(meanRanks), PValue: range.PValues(meanRanks));
    }

    /// <summary>
    /// Plain t tests, made only if F is significant. A pair's p-value is therefore the larger of the two.
    /// </summary>
    private TestRule ProtectedRule(GroupMeans means, Func<int, int, double> error)
    {
        Adjustment lsd = new Adjustment.None(1 - ConfidenceLevel);
        Func<int, int, double> critical = lsd.CriticalValues(means);
        double overall = means.GroupTest.PValue;
        bool mayTest = overall < 1 - ConfidenceLevel;
        return new TestRule(
            critical,
            (i, j) => mayTest && Math.Abs(means.Centred[i] - means.Centred[j]) > critical(i, j) * error(i, j),
            (i, j, t) => Math.Max(overall, lsd.PValue(t, means.DifferenceDf(i, j))));
    }
}
