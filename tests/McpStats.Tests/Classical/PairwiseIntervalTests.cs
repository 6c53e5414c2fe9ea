using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Classical;

public class PairwiseIntervalTests
{
    [Theory]
    [InlineData(PairwiseIntervalMethod.Lsd, -0.64694551874, 0.314055484695, 2.89316312753, 0.00114549650661)]
    [InlineData(PairwiseIntervalMethod.Bonferroni, -1.87919504663, 1, 1.48494564178, 0.0114549650661)]
    [InlineData(PairwiseIntervalMethod.Sidak, -1.85316809474, 0.976938376425, 1.51468929996, 0.0113960977732)]
    [InlineData(PairwiseIntervalMethod.Scheffe, -1.8751508141, 0.877494342399, 1.48956739967, 0.0150318505591)]
    public void AgreesWithEmmeansOnLostPlots(PairwiseIntervalMethod method, double firstLower, double firstP, double seventhLower, double seventhP)
    {
        Pair[] pairs = [.. new PairwiseIntervals { Method = method, ConfidenceLevel = 0.9 }.Compare(Trials.LostPlots().Means()).Rows()];

        Expect.Close(firstLower, pairs[0].Lower);
        Expect.Close(firstP, pairs[0].PValue);
        Expect.Close(seventhLower, pairs[6].Lower);
        Expect.Close(seventhP, pairs[6].PValue);
    }

    [Theory]
    [InlineData(PairwiseIntervalMethod.Lsd)]
    [InlineData(PairwiseIntervalMethod.Bonferroni)]
    [InlineData(PairwiseIntervalMethod.Sidak)]
    [InlineData(PairwiseIntervalMethod.Scheffe)]
    public void IsEquivariant(PairwiseIntervalMethod method) => Property.IsEquivariant(means => new PairwiseIntervals { Method = method, ConfidenceLevel = 0.95 }.Compare(means).Rows());

    [Fact]
    public void SidakKeepsTheDigitsOfATinyPValue()
    {
        // On 1 df the two-sided tail is 2 / πt, far out.
        Pair pair = new PairwiseIntervals { Method = PairwiseIntervalMethod.Sidak, ConfidenceLevel = 0.95 }.Compare(Trials.Published([0, 1e30, 0], [2, 2, 2], 1)).Rows().First();

        Expect.Close(3 * 2 / Math.PI / 1e30, pair.PValue);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-100, 0)]
    [InlineData(1e100, 0)]
    [InlineData(1, 1e9)]
    public void GamesHowellAgreesWithSciPy(double scale, double shift)
    {
        Pair[] pairs = GamesHowellPairs(Data.Samples(Trials.Uneven.Scaled(scale, shift)));
        (int Index, double Df, double Lower, double PValue)[] expected =
        [
            (0, 7.996830427892235, -2.2940728941712223, 0.5652244551685197),
            (6, 7.631340772956939, -1.4788493145249282, 0.28240964434786153),
            (10, 3, 1.8594369959482147, 0.00582118069561266),
            (14, 4, -0.9743567362943402, 0.41359985205630123),
        ];

        Assert.All(expected, row =>
        {
            Expect.Close(row.Df, pairs[row.Index].DegreesOfFreedom);
            Expect.Close(row.Lower * scale, pairs[row.Index].Lower, 1e-9);
            Expect.Close(row.PValue, pairs[row.Index].PValue, 1e-9);
        });
    }

    [Fact]
    public void GamesHowellsTableMatchesTheDirectQuantile() => Property.Groups.ForAll(groups => Assert.All(
        GamesHowellPairs(Data.Samples(groups)),
        pair => Expect.Close(new StudentizedRange(groups.Length, pair.DegreesOfFreedom).Quantile(0.95), pair.CriticalValue * Math.Sqrt(2))));

    [Fact]
    public void GamesHowellWorksOnOneDegreeOfFreedom()
    {
        // With two groups it is Welch's t, which on 1 df is Cauchy.
        Pair pair = GamesHowellPairs(Data.Samples([5, 5, 5], [7, 9])).Single();

        Assert.Equal(1, pair.DegreesOfFreedom);
        Expect.Close(Math.Tan(0.475 * Math.PI), pair.Margin);
        Expect.Close(1 - 2 * Math.Atan(3) / Math.PI, pair.PValue);
    }

    [Fact]
    public void ConstantGroupsDoNotSpoilGamesHowell()
    {
        AnalysisContext context = new();
        Pair[] pairs = GamesHowellPairs(Data.Samples([0.1, 0.1], [0.1, 0.1, 0.1], [3, 3, 3], [4, 6, 5]), context);

        Assert.Equal([false, true, true], pairs.Where(pair => pair.PValue is null && pair.Margin == 0).Select(pair => pair.Significant));
        Assert.All(pairs.Where(pair => pair.Group == "G4"), pair => Assert.True(pair is { DegreesOfFreedom: 2, Margin: > 0, PValue: > 0 }));
        Assert.Contains("'G1', 'G2', 'G3' are constant", Assert.Single(context.Warnings).Message);
    }

    [Fact]
    public void GamesHowellRefusesWhatItCannotHonour()
    {
        Assert.Contains("'G2'", Expect.Error("TooFewValues", () => GamesHowellPairs(Data.Samples([1, 2], [3], [4, 6]))));
        Expect.Error("UnsupportedDesign", () => GamesHowellPairs(Trials.LostPlots()));
    }

    private static Pair[] GamesHowellPairs(Experiment experiment, AnalysisContext? context = null) =>
        [.. new PairwiseIntervals { Method = PairwiseIntervalMethod.GamesHowell, ConfidenceLevel = 0.95 }.Compare(experiment, context ?? new AnalysisContext()).Rows()];
}
