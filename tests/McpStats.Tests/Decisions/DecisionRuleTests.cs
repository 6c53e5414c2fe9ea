using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tests.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Decisions;

public class DecisionRuleTests
{
    private readonly AnalysisContext context = new();
    private readonly GroupMeans cotton = Data.Example("cotton.csv", "Strength", "Blend").Means();
    private readonly GroupMeans nematodes = Data.Example("nematodes.csv", "Kill", "Rate").Means();

    [Fact]
    public void TheLossReproducesExample415()
    {
        // The true means are 10, 12 and 8; the first is ranked below the others, which are not separated.
        const double K = 37;
        double loss = AdditiveLoss.Of(Decision.Less, 10 - 12, K)
            + AdditiveLoss.Of(Decision.Less, 10 - 8, K)
            + AdditiveLoss.Of(Decision.Undecided, 12 - 8, K);

        Assert.Equal(2 * K + 6, loss);
    }

    [Fact]
    public void TheMarginDecidesAsThePooledTRatiosDo() => Property.Groups.ForAll(samples =>
    {
        // (4.34) and (4.35), pair by pair, for groups of two.
        const double Ratio = 9;
        double[][] groups = [.. samples.Select(group => group[..2])];
        double grand = groups.Average(group => group.Average());
        double df = 2 * groups.Length - 2;
        double treatments = groups.Sum(group => 2 * Math.Pow(group.Average() - grand, 2));
        double error = groups.Sum(group => Math.Pow(group[0] - group[1], 2) / 2);
        double t = DuncanCriticalValue.Of(10, df, Ratio);
        DuncanBayesRule rule = new() { LossRatio = 10, VarianceRatio = Ratio };
        foreach (DecisionPair pair in Rows(rule, Data.Samples(groups).Means()))
        {
            Assert.Equal(PooledT(pair.Difference) > t, pair.Significant);
            Expect.Close(t, PooledT(pair.Margin));
        }

        double PooledT(double difference) =>
            Math.Abs(difference) / Math.Sqrt((error + (treatments - difference * difference) / (1 + Ratio)) / df);
    });

    [Fact]
    public void MarginsAgreeWithAnIndependentImplementation()
    {
        Expect.Close(
            4.477099737702, Rows(new DuncanBayesRule { LossRatio = 100, VarianceRatio = 3 }, cotton)[0].Margin);
        Expect.Close(3.295037749978, Rows(new DuncanBayesRule { LossRatio = 100 }, cotton)[0].Margin);

        DecisionPair[] unequal = Rows(new DuncanBayesRule { LossRatio = 100 }, nematodes);
        Expect.Close(5.878054070903, unequal[0].Margin);
        Expect.Close(5.498416108563, unequal[1].Margin);
        Assert.Equal(
            ["Greater", "Greater", "Undecided", "Greater", "Undecided", "Less"], unequal.Select(pair => pair.Decision));
        Assert.Equal("Duncan Bayes (estimated ratio; pairwise errors)", unequal[0].Method);
        Assert.Empty(context.Warnings);
    }

    [Theory]
    [InlineData(3, 19)]
    [InlineData(4, 183)]
    public void EveryPatternOfDecisionsIsReachedAndNoneIsIntransitive(int groupCount, int expected)
    {
        RandomStream random = new(1, 0);
        DuncanBayesRule rule = new() { VarianceRatio = 3 };
        HashSet<string> patterns = [];
        for (int trial = 0; trial < 20_000; trial++)
        {
            DecisionPair[] pairs =
                Rows(rule, Figures([.. Enumerable.Range(0, groupCount).Select(_ => 14 * random.NextUniform())]));
            if (patterns.Add(string.Join(' ', pairs.Select(pair => pair.Decision))))
            {
                HashSet<(string High, string Low)> above = [.. pairs.Where(pair => pair.Significant).Select(Ranked)];
                foreach ((string high, string middle) in above)
                {
                    Assert.All(
                        above.Where(next => next.High == middle), next => Assert.Contains((high, next.Low), above));
                }
            }
        }

        Assert.Equal(expected, patterns.Count);

        static (string High, string Low) Ranked(DecisionPair pair) =>
            pair.Decision == "Greater" ? (pair.Group, pair.Versus) : (pair.Versus, pair.Group);
    }

    [Theory]
    [InlineData(Alternative.TwoSided, 9, "Greater")]
    [InlineData(Alternative.TwoSided, -9, "Less")]
    [InlineData(Alternative.Greater, 9, "Greater")]
    [InlineData(Alternative.Greater, -9, "Undecided")]
    [InlineData(Alternative.Less, 9, "Undecided")]
    [InlineData(Alternative.Less, -9, "Less")]
    public void TwoGroupsAreJudgedByTable1(Alternative alternative, double difference, string decision)
    {
        DecisionPair pair = Rows(
            new DuncanBayesRule { LossRatio = 100, VarianceRatio = 3, Alternative = alternative },
            Figures([0, difference], df: 14))[0];

        Assert.Equal(decision, pair.Decision);
        Expect.Close(2.136, pair.CriticalValue, absolute: 0.0005);
    }

    [Theory]
    [InlineData(Alternative.Greater, 1.5)]
    [InlineData(Alternative.Greater, 30)]
    [InlineData(Alternative.Less, 1.5)]
    public void WithAPriorDifferenceThePosteriorLossesBalanceAtTheMargin(Alternative alternative, double prior)
    {
        const double Ratio = 3, Share = Ratio / (1 + Ratio);
        DuncanBayesRule rule = new() { VarianceRatio = Ratio, Alternative = alternative, PriorDifference = prior };
        double side = alternative == Alternative.Greater ? 1 : -1;
        double margin = Rows(rule, Figures([0, 0], double.PositiveInfinity))[0].Margin;
        double z = (Share * margin + (1 - Share) * side * prior) / Math.Sqrt(2 * Share);

        Expect.Close(100, Gain(z) / Gain(-z));
        Assert.Equal(
            alternative.ToString(),
            Rows(rule, Figures([0, side * (margin + 0.01)], double.PositiveInfinity))[0].Decision);

        static double Gain(double z) => StandardNormal.Density(z) + z * StandardNormal.LowerTail(z);
    }

    // tests/References/prior_difference.py integrates the posterior loss, and finds each t where the choice changes.
    [Theory]
    [InlineData(100, 14, 3, 1, 1.7302447393056293, null)]
    [InlineData(100, 14, 3, -2, 3.1616725767539697, null)]
    [InlineData(20, 1, 4, 0.5, 1.1792832016746098, null)]
    [InlineData(100, 2, 0.5, 3, 0.3578681052713393, 11.543771238991035)]
    [InlineData(100, 2, 1, 6, 1.2863963040599493, 34.12823784228186)]
    public void APriorDifferenceIsExactAtFiniteDf(
        double lossRatio, double df, double ratio, double prior, double least, double? greatest)
    {
        foreach ((Alternative alternative, int side) in new[] { (Alternative.Greater, 1), (Alternative.Less, -1) })
        {
            Expect.Close(least, At(0).CriticalValue, 1e-9);
            Assert.False(At(least - 1e-6).Significant);
            Assert.Equal(alternative.ToString(), At(least + 1e-6).Decision);
            Assert.True(At((greatest ?? 1e6) - 1e-6).Significant);
            Assert.Equal(greatest is null, At((greatest ?? 1e6) + 1e-6).Significant);

            DecisionPair At(double t) => WithPrior(alternative, lossRatio, df, ratio, side * prior, side * t);
        }

        Assert.Equal(greatest is null ? [] : ["PriorConflict"], context.Warnings.Select(warning => warning.Kind));
    }

    [Theory]
    [InlineData(100, 2, 0.5, -1)]
    [InlineData(500, 3, 0.3, 1)]
    public void APriorDifferenceCanLeaveNoDifferenceThatDecides(double lossRatio, double df, double ratio, double prior)
    {
        DecisionPair pair = WithPrior(Alternative.Greater, lossRatio, df, ratio, prior, t: 50);

        Assert.Equal((double.PositiveInfinity, "Undecided"), (pair.CriticalValue, pair.Decision));
        Assert.Equal("NoDecision", Assert.Single(context.Warnings).Kind);
    }

    [Fact]
    public void ThePairwiseErrorGivesTheValueOfTable1()
    {
        DuncanBayesRule rule = new() { VarianceRatio = 3, PairwiseError = true };
        GroupMeans close = Figures([0, 1, 2, 3], df: 14);
        GroupMeans spread = Figures([0, 1, 20, 30], df: 14);

        Assert.All([close, spread], means => Expect.Close(2.136, Rows(rule, means)[0].CriticalValue, absolute: 0.0005));
        Assert.Equal("Duncan Bayes (pairwise errors)", Rows(rule, close)[0].Method);
        Assert.True(Rows(rule with { PairwiseError = false }, spread)[0].CriticalValue > 4);
    }

    [Fact]
    public void InIncompleteBlocksTheRulesTakeTheFAndTheStandardErrorsOfTheModel()
    {
        GroupMeans means = BlockedTrial.Fit().Means();
        DecisionPair[] duncan = Rows(new DuncanBayesRule(), means);
        DecisionPair[] waller = [.. Waller(means).Cast<DecisionPair>()];

        // The standard errors of B − A and F − A are from shrinkage.R. The error has 6 df.
        Assert.All([duncan, waller], pairs =>
        {
            Expect.Close(BlockedTrial.FRatio, pairs[0].FRatio);
            Expect.Close(0.733508624959, pairs[0].StandardError);
            Expect.Close(3.646158838407, pairs[4].StandardError);
        });
        Expect.Close(DuncanCriticalValue.Of(100, 6, BlockedTrial.FRatio - 1), duncan[0].CriticalValue);
        Expect.Close(new WallerDuncanCriticalValue(100, 6, 6).At(BlockedTrial.FRatio), waller[0].CriticalValue);
        Assert.Empty(context.Warnings);
    }

    [Theory]
    [InlineData(null, 0.1, "at most 1")]
    [InlineData(0.5, 1e6, "no difference is large enough")]
    public void AnInfiniteCriticalValueDecidesNothingAndSaysWhy(double? ratio, double spread, string reason)
    {
        DuncanBayesRule rule = new() { LossRatio = 100, VarianceRatio = ratio };
        DecisionPair[] pairs = Rows(rule, Figures([0, spread, 2 * spread], df: 3));

        Assert.All(pairs, pair => Assert.Equal((double.PositiveInfinity, "Undecided"), (pair.Margin, pair.Decision)));
        Assert.Contains(reason, Assert.Single(context.Warnings).Message);
    }

    [Fact]
    public void WallerDuncanReproducesTheListingOfSas()
    {
        Pair pair = Waller(Data.Example("rhizobium.csv", "Nitrogen", "Treatment").Means()).First();

        Expect.Close(1.91873, pair.CriticalValue, absolute: 5e-6);
        Expect.Close(4.1665, pair.Margin, absolute: 5e-5);
    }

    [Fact]
    public void TheHarmonicMeanGivesOneMargin()
    {
        // The counts are 3, 3, 4 and 3, so the harmonic mean is 3.2; the first pair has two groups of 3.
        double expected = Waller(nematodes).First().Margin * Math.Sqrt(3 / 3.2);

        Assert.All(new WallerDuncanTest { HarmonicMean = true }.Compare(nematodes, context).Rows(), pair =>
            Expect.Close(expected, pair.Margin));
    }

    [Fact]
    public void TheRulesAreEquivariant()
    {
        Property.IsEquivariant(Waller);
        Property.IsEquivariant(means => Rows(new DuncanBayesRule { LossRatio = 20 }, means));
        Property.IsEquivariant(means => Rows(new DuncanBayesRule { LossRatio = 20, VarianceRatio = 8 }, means));
        Property.IsEquivariant(means => Rows(new DuncanBayesRule { VarianceRatio = 8, PairwiseError = true }, means));
    }

    /// <summary>Means whose standard error is 1.</summary>
    private static GroupMeans Figures(double[] means, double df = 40) =>
        Data.Figures(means, [.. means.Select(_ => 1.0)], new ErrorTerm(1, df));

    /// <summary>Two groups whose difference is t, with a standard error of 1.</summary>
    private DecisionPair WithPrior(Alternative side, double lossRatio, double df, double ratio, double prior, double t)
    {
        DuncanBayesRule rule = new()
        {
            Alternative = side,
            LossRatio = lossRatio,
            VarianceRatio = ratio,
            PriorDifference = prior,
        };
        return Rows(rule, Data.Figures([0, t], [2, 2], new ErrorTerm(1, df)))[0];
    }

    private IEnumerable<Pair> Waller(GroupMeans means) =>
        new WallerDuncanTest { HarmonicMean = false }.Compare(means, context).Rows();

    private DecisionPair[] Rows(DuncanBayesRule rule, GroupMeans means) =>
        [.. rule.Compare(means, context).Rows().Cast<DecisionPair>()];
}
