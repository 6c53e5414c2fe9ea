using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Tests.Support;
using static McpStats.Decisions.PairwiseTestMethod;

namespace McpStats.Tests.Classical;

public class PairwiseTestTests
{
    [Theory]
    [InlineData(Holm, new[] { 0.401592969344, 0.185200918594, 0.0107299930939, 0.00347851855088, 0.401592969344, 0.0551980902138, 0.0103094685595 })]
    [InlineData(BenjaminiHochberg, new[] { 0.314055484695, 0.0617336395314, 0.00447083045577, 0.00347851855088, 0.223107205191, 0.0183993634046, 0.00447083045577 })]
    public void AgreesWithEmmeansOnLostPlots(PairwiseTestMethod method, double[] pValues)
    {
        Pair[] pairs = Compare(Trials.LostPlots(), method);

        Assert.All(pValues, (p, i) => Expect.Close(p, pairs[i].PValue));
    }

    [Fact]
    public void ProtectedLsdWaitsForF()
    {
        // By R, F has p = 0.00155 and the seventh pair's t has p = 0.00115.
        Pair[] pairs = Compare(Trials.LostPlots(), ProtectedLsd, 0.9987);

        Expect.Close(0.314055484695, pairs[0].PValue);
        Expect.Close(0.00155347654077, pairs[6].PValue);
        Assert.True(pairs[6].Difference > pairs[6].Margin);
        Assert.DoesNotContain(pairs, pair => pair.Significant);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-100, 0)]
    [InlineData(-1e100, 0)]
    [InlineData(0.125, 1e9)]
    public void DunnAgreesWithROnTiedData(double scale, double shift)
    {
        double[] pValues =
            [1, 1, 0.307054793878, 0.104438616633, 0.00382545282765, 1, 0.870024243981, 0.307054793878, 0.00844794808514, 1, 0.585083092701, 0.0836625418963, 1, 0.296544519315, 1];

        Assert.All(Compare(Trials.WithRows(Trials.Uneven.Scaled(scale, shift)), Dunn), (pair, i) => Expect.Close(pValues[i], pair.PValue));
    }

    [Fact]
    public void DunnNeedsNoVariationWithinGroups()
    {
        // Ranks 1.5, 1.5, 3.5, 3.5 have variance 4/3, so z = 2 / √(4/3).
        Pair pair = Compare(Trials.WithRows([1, 1], [2, 2]), Dunn).Single();

        Assert.Equal((3.5, 1.5), (pair.GroupMean, pair.VersusMean));
        Expect.Close(Math.Sqrt(4 / 3.0), pair.StandardError);
    }

    [Fact]
    public void DunnRefusesWhatItCannotRank()
    {
        Expect.Error("ObservationsNeeded", () => Compare(Data.Samples(Trials.Uneven), Dunn));
        Expect.Error("UnsupportedDesign", () => Compare(Trials.LostPlots(), Dunn));
        Expect.Error("NoVariation", () => Compare(Trials.WithRows([1, 1], [1, 1]), Dunn));
    }

    [Theory]
    [InlineData(ProtectedLsd)]
    [InlineData(Holm)]
    [InlineData(BenjaminiHochberg)]
    [InlineData(Dunn)]
    public void VerdictsAgreeWithPValues(PairwiseTestMethod method) => Property.Groups.ForAll(groups => Assert.All([0.5, 0.95, 0.999], level =>
        Assert.All(Compare(Trials.WithRows(groups), method, level), pair => Assert.Equal(pair.PValue < 1 - level, pair.Significant))));

    [Theory]
    [InlineData(ProtectedLsd)]
    [InlineData(Holm)]
    [InlineData(BenjaminiHochberg)]
    [InlineData(Duncan)]
    [InlineData(NewmanKeuls)]
    [InlineData(Regwq)]
    public void IsEquivariant(PairwiseTestMethod method) => Property.IsEquivariant(means => new PairwiseTests { Method = method, ConfidenceLevel = 0.95 }.Compare(means).Rows());

    private static Pair[] Compare(Experiment experiment, PairwiseTestMethod method, double level = 0.95) =>
        [.. new PairwiseTests { Method = method, ConfidenceLevel = level }.Compare(experiment).Rows()];
}
