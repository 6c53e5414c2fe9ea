using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Experiments;
using McpStats.Tests.Support;
using static McpStats.Decisions.PairwiseTestMethod;

namespace McpStats.Tests.Classical;

public class RangeTestTests
{
    /// <summary>The answers are from R: emmeans, roots of ptukey, and the step-down rule as a recursion. Margins are of groups 2, 3 and k against 1.</summary>
    [Theory]
    [InlineData(false, Duncan, false, "011110111011010", new[] { 2.25231492843, 2.61824807769, 2.67546444069 })]
    [InlineData(false, Duncan, true, "011110111011110", new[] { 2.3364563569, 2.45398162685, 2.6225195214 })]
    [InlineData(false, NewmanKeuls, false, "011110111011010", new[] { 2.25231492843, 3.01631913044, 3.57091568098 })]
    [InlineData(false, NewmanKeuls, true, "011110011011110", new[] { 2.3364563569, 2.82707807174, 3.50025062573 })]
    [InlineData(false, Regwq, false, "011110111001010", new[] { 2.8003484103, 3.39443245535, 3.57091568098 })]
    [InlineData(false, Regwq, true, "011110011011010", new[] { 2.90496313911, 3.18146891808, 3.50025062573 })]
    [InlineData(true, Duncan, false, "0111011010", new[] { 1.89965093698, 1.97711940328, 2.31948245387 })]
    [InlineData(true, Duncan, true, "0011011010", new[] { 2.00969360121, 2.09429051855, 2.16992487238 })]
    [InlineData(true, NewmanKeuls, false, "0011011010", new[] { 1.89965093698, 2.35095063853, 3.2183463677 })]
    [InlineData(true, Regwq, false, "0011011010", new[] { 2.3778454469, 2.63275388533, 3.2183463677 })]
    public void AgreesWithR(bool lostPlots, PairwiseTestMethod method, bool harmonicMean, string verdicts, double[] margins)
    {
        GroupMeans means = (lostPlots ? Trials.LostPlots() : Data.Samples(Trials.Uneven)).Means();
        Pair[] pairs = Compare(means, method, harmonicMean);

        Assert.Equal(verdicts, string.Concat(pairs.Select(pair => pair.Significant ? 1 : 0)));
        Assert.All([0, 1, means.GroupCount - 2], (index, i) => Expect.Close(margins[i], pairs[index].Margin, 1e-7));
        Assert.All(pairs, pair => Assert.True(pair is { Lower: null, Upper: null, PValue: null }));
    }

    [Fact]
    public void NothingInsideARangeThatIsNotSignificantIsSignificant()
    {
        // With a standard error of 1 the margins are 1.96 for two means and 2.34 for three.
        Pair[] pairs = Compare(Trials.Published([0, 0.1, 2.2], [2, 2, 2], double.PositiveInfinity), NewmanKeuls);

        Assert.True(pairs[2].Difference > pairs[2].Margin);
        Assert.DoesNotContain(pairs, pair => pair.Significant);
    }

    [Theory]
    [InlineData(Duncan)]
    [InlineData(NewmanKeuls)]
    [InlineData(Regwq)]
    public void APairIsSignificantWhenEveryRangeAroundItPasses(PairwiseTestMethod method) => Property.Groups.ForAll(groups =>
    {
        Pair[] pairs = Compare(Data.Samples(groups).Means(), method);

        Assert.All(pairs, pair => Assert.Equal(
            pairs.Where(outer => Low(outer) <= Low(pair) && High(outer) >= High(pair)).All(outer => Math.Abs(outer.Difference) > outer.Margin), pair.Significant));

        static double Low(Pair pair) => Math.Min(pair.GroupMean, pair.VersusMean);
        static double High(Pair pair) => Math.Max(pair.GroupMean, pair.VersusMean);
    });

    [Theory]
    [InlineData(1, 50, 0)]
    [InlineData(50, 1, 0)]
    [InlineData(50, 1, -1e-16)]
    public void TiedMeansShareTheirRanges(double firstCount, double secondCount, double rounding)
    {
        Pair[] pairs = Compare(Trials.Published([0, rounding, 1], [firstCount, secondCount, 50], 30), NewmanKeuls);

        Assert.Equal(pairs[1].CriticalValue, pairs[2].CriticalValue);
        Assert.DoesNotContain(pairs, pair => pair.Significant);
    }

    [Fact]
    public void DuncansRangesNeverFall()
    {
        // By SciPy, the plain quantile on 20 df peaks at 22 means, and is down to 3.186 at 100.
        double[] critical = CriticalRanges.For(Duncan, 100, 20, 0.95, new AnalysisContext());

        Expect.Close(3.408647417503215, critical[10] * Math.Sqrt(2), 1e-9);
        Expect.Close(3.4739262868877665, critical[100] * Math.Sqrt(2), 1e-9);
    }

    [Fact]
    public void RegwqAgreesWithSciPyForHundredsOfGroups()
    {
        double[] critical = CriticalRanges.For(Regwq, 300, 600, 0.95, new AnalysisContext());

        Expect.Close(5.0940422606539375, critical[2] * Math.Sqrt(2), 1e-9);
        Expect.Close(6.774906040389997, critical[298] * Math.Sqrt(2), 1e-9);
        Expect.Close(6.776384783050364, critical[300] * Math.Sqrt(2), 1e-9);
    }

    private static Pair[] Compare(GroupMeans means, PairwiseTestMethod method, bool harmonicMean = false) =>
        [.. new PairwiseTests { Method = method, HarmonicMean = harmonicMean }.Compare(means).Rows()];
}
