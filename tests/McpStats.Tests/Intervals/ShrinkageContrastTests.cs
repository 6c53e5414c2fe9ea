using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Procedures;
using McpStats.Tests.Mixed;
using McpStats.Tests.Support;

namespace McpStats.Tests.Intervals;

/// <summary>Contrasts that are judged by a method for pairs: Tukey's, the PEB intervals, or a Bayes rule.</summary>
public class ShrinkageContrastTests
{
    private static readonly Contrast Trend = new("trend", ("G1", -3), ("G2", 1), ("G3", 2));

    private readonly GroupMeans battery = Data.Example("battery.csv", "Life", "Type").Means();

    [Fact]
    public void TukeysMarginIsHalfTheSumOfTheWeightsTimesThatOfAPair()
    {
        // The lecture's q(4, 12) is 4.19866, and its error mean square 2367.71.
        Contrast brands = new("brands", ("AlkName", 1), ("HDName", 1), ("AlkStore", -1), ("HDStore", -1));
        ContrastInterval row = ByTukey(brands).Run(battery).Single();

        Expect.Close(570.75 + 433 - 860.5 - 496.25, row.Estimate);
        Expect.Close(2 * 4.19866 * Math.Sqrt(2367.71 / 4), row.Margin, 2e-6);
        Expect.Close(Math.Sqrt(2367.71), row.StandardError, 2e-6);
    }

    [Fact]
    public void APebContrastFollowsEquation28()
    {
        // Table 2.2 has F = 27.510 and s² = 5.459, and the text has Q(5, 17) = 4.303.
        const double Kept = 1 - 1 / 27.510;
        Contrast contrast = new("c", ("A2", 0.5), ("A5", 0.5), ("A1", -1));
        GroupMeans means = Data.Example("two-way.csv", "Value", "A", "B").Means();
        PebContrast row = new PebContrastIntervals { Contrasts = [contrast] }.Run(means).Single();

        Expect.Close(7.075, row.ObservedEstimate);
        Expect.Close(Kept * 7.075, row.Estimate, 1e-5);
        Expect.Close(4.303 * Math.Sqrt(Kept * (1 - 1 / 17.0) * 5.459 / 4), row.Margin, 2e-4);
    }

    [Fact]
    public void APebContrastHasNoWidthWhenFIsBelowOne()
    {
        AnalysisContext context = new();
        GroupMeans means = Data.Samples([1, 5, 9], [2, 5, 9], [1, 6, 9]).Means();
        PebContrast row = new PebContrastIntervals { Contrasts = [Trend] }.Run(means, context).Single();

        Assert.Equal((0, 0, false), (row.Lower, row.Upper, row.Significant));
        Assert.Equal("PebNoWidth", Assert.Single(context.Warnings).Kind);
    }

    [Fact]
    public void TheLimitsAreThoseOfThePairsAddedUp() => Property.Groups.ForAll(samples =>
    {
        // The contrast is (G2 − G1) + 2 (G3 − G1), and those are the first two pairs.
        GroupMeans means = Data.Samples(samples).Means();
        Pair[] tukey = new TukeyIntervals().Run(means);
        Pair[] peb = new PebIntervals().Run(means);
        ContrastInterval byTukey = ByTukey(Trend).Run(means).Single();
        PebContrast byPeb = new PebContrastIntervals { Contrasts = [Trend] }.Run(means).Single();

        Expect.Close(tukey[0].Lower!.Value + 2 * tukey[1].Lower!.Value, byTukey.Lower, absolute: 1e-10);
        Expect.Close(peb[0].Upper!.Value + 2 * peb[1].Upper!.Value, byPeb.Upper, absolute: 1e-10);
        Assert.Equal(byTukey.Significant, byTukey.PValue < 0.05);
    });

    [Fact]
    public void InAMixedModelEachPairKeepsItsOwnDf()
    {
        Experiment lostPlots = Layout.Crossed("BGS", 4, 3, 3).Draw(2, ("B", 2), ("B:G", 1)).Without(0, 1, 2, 13, 14, 31)
            .Fit(random: "B B:G");
        Contrast contrast = new("c", ("G0", -3), ("G1", 1), ("G2", 2));
        Pair[] pairs = [.. new TukeyIntervals().Run(lostPlots)];
        ContrastInterval row = ByTukey(contrast).Run(lostPlots).Single();

        Assert.NotEqual(pairs[0].DegreesOfFreedom, pairs[1].DegreesOfFreedom, 0.01);
        Expect.Close(pairs[0].Margin + 2 * pairs[1].Margin, row.Margin, 1e-8);
    }

    [Fact]
    public void ADecisionTakesTheCriticalValueOfAPairAndItsOwnStandardError()
    {
        PairProcedure[] rules =
            [new WallerDuncanTest(), new DuncanBayesRule(), new DuncanBayesRule { VarianceRatio = 9 }];
        Contrast last = new("last", ("F", 5), ("A", -1), ("B", -1), ("C", -1), ("D", -1), ("E", -1));
        Assert.All(rules, rule =>
        {
            ContrastDecision row =
                new ContrastDecisions { Rule = rule, Contrasts = [last] }.Run(BlockedTrial.Fit()).Single();

            // The standard error is from shrinkage.R.
            Expect.Close(5 * 2.3611999415, row.StandardError);
            Assert.Equal(rule.Run(BlockedTrial.Fit()).First().CriticalValue, row.CriticalValue);
        });
    }

    [Theory]
    [InlineData(1, "Greater")]
    [InlineData(-1, "Less")]
    public void ThePooledRuleDecidesAContrastByItsPooledTRatio(int sign, string decision)
    {
        // (4.34) and (4.35), with the contrast's sum of squares in place of a pair's. The groups' own is 40.
        const double Ratio = 3;
        GroupMeans means = Data.Figures([0, 2, 4, 2], [5, 5, 5, 5], new ErrorTerm(2, 16));
        Contrast contrast = new("c", ("G1", -3 * sign), ("G2", sign), ("G3", 2 * sign));
        ContrastDecisions rule = new() { Rule = new DuncanBayesRule { VarianceRatio = Ratio }, Contrasts = [contrast] };
        ContrastDecision row = rule.Run(means).Single();
        double squaresAtMargin = 5 * row.Margin * row.Margin / (9 + 1 + 4);
        double pooled = (2 * 16 + (40 - squaresAtMargin) / (1 + Ratio)) / 18;

        Expect.Close(DuncanCriticalValue.Of(100, 18, Ratio), Math.Sqrt(squaresAtMargin / pooled));
        Assert.Equal(decision, row.Decision);
    }

    [Fact]
    public void ShiftingScalingAndReorderingMoveAContrastInStep() => Property.Groups.ForAll(
        samples =>
        {
            const double Scale = 1.0 / 1024;
            int k = samples.Length;
            double[][] moved = [.. samples.Reverse().Select(group => group.Select(y => (y + 1e6) * Scale).ToArray())];
            Contrast relabelled = new("trend", ($"G{k}", -3), ($"G{k - 1}", 1), ($"G{k - 2}", 2));

            Assert.All(
                Figures(samples, Trend).Zip(Figures(moved, relabelled)),
                both => Expect.Close(both.First, both.Second / Scale, 1e-9, 1e-9));
        },
        cases: 15);

    [Fact]
    public void RulesThatCannotJudgeAContrastAreRefused()
    {
        GroupMeans means = Data.Samples([1, 2], [3, 5], [4, 7]).Means();
        PairProcedure[] rules =
        [
            new TukeyIntervals(),
            new WallerDuncanTest { HarmonicMean = true },
            new DuncanBayesRule { Alternative = Alternative.Less },
        ];

        Assert.All(rules, rule =>
            Expect.Error("InvalidArgument", () =>
                new ContrastDecisions { Rule = rule, Contrasts = [Trend] }.Run(means)));
        Expect.Error("InvalidArgument", () => (ByTukey(Trend) with { Method = ContrastMethod.Peb }).Run(means));
    }

    private static ContrastIntervals ByTukey(Contrast contrast) =>
        new() { Method = ContrastMethod.Tukey, Contrasts = [contrast] };

    private static double[] Figures(double[][] samples, Contrast contrast)
    {
        GroupMeans means = Data.Samples(samples).Means();
        ContrastInterval tukey = ByTukey(contrast).Run(means).Single();
        PebContrast peb = new PebContrastIntervals { Contrasts = [contrast] }.Run(means).Single();
        ContrastDecision decision = new ContrastDecisions { Contrasts = [contrast] }.Run(means).Single();
        return [tukey.Lower, tukey.Upper, peb.Lower, peb.Upper, decision.Estimate, decision.Margin];
    }
}
