using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

/// <summary>The answers are from R's oneway.test and t.test.</summary>
public class WelchTests
{
    private static readonly double[][] Varying = [.. Trials.Uneven[..4], Trials.Uneven[5]];
    private static readonly AnalysisOfVariance WelchsF = new() { UnequalVariances = true };
    private static readonly DunnettIntervals Control = new() { UnequalVariances = true, Control = "G2" };

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-100, 0)]
    [InlineData(1e100, 0)]
    [InlineData(-1, 1e12)]
    public void FAgreesAtAnyScaleAndInAnyOrder(double scale, double shift)
    {
        AnovaRow row = WelchsF.Run(Data.Samples(Varying.Reversed(scale, shift))).Single();

        Expect.Close(31.83020558478, row.FRatio);
        Expect.Close(8.875074290329, row.ErrorDegreesOfFreedom);
        Expect.Close(2.810515751581e-05, row.PValue);
    }

    [Fact]
    public void IntervalsAgainstAControlAgree()
    {
        Pair[] pairs = [.. Control.Run(Data.Samples(Varying))];

        Check.Column([1.752888498049, 5.047642306811, 6.084617504581, 9.34262654947], pairs, pair => pair.Upper);
        Check.Column(
            [0.4196822520191, 0.5941118311758, 0.1809455665256, 0.003486723056502], pairs, pair => pair.PValue);
    }

    [Fact]
    public void OneSidedLimitsAgree()
    {
        Pair[] pairs = [.. (Control with { Alternative = Alternative.Less }).Run(Data.Samples(Varying))];

        Check.Column([1.219158146072, 4.5180504785, 5.575254172149, 8.828630020695], pairs, pair => pair.Upper);
        Check.Column([0.2311372210753, 0.9998963128696, 0.9999996491189, 1], pairs, pair => pair.PValue);
        Assert.All(pairs, pair => Assert.Equal(double.NegativeInfinity, pair.Lower));
    }

    [Fact]
    public void ForTwoGroupsTheTwoTestsAreOne() => Property.Groups.ForAll(groups =>
    {
        Pair pair = Control.Run(Data.Samples(groups[..2])).Single();
        AnovaRow row = WelchsF.Run(Data.Samples(groups[..2].Reversed(8, 1e6))).Single();

        Expect.Close(pair.DegreesOfFreedom, row.ErrorDegreesOfFreedom, 1e-9);
        Expect.Close(pair.PValue!.Value, row.PValue, 1e-9);
        Assert.Equal(row.PValue < 0.05, pair.Significant);
    });

    [Theory]
    [InlineData(3, 2, false)]
    [InlineData(6, 3, true)]
    [InlineData(6, 5, false)]
    [InlineData(20, 5, true)]
    [InlineData(20, 10, false)]
    public void FWarnsOfManySmallGroups(int groupCount, int count, bool warns)
    {
        double[] values = [.. Enumerable.Range(5, count).Select(value => (double)value)];
        Experiment experiment = Data.Samples([.. Enumerable.Repeat(values, groupCount)]);

        Assert.Equal(warns ? ["SmallGroups"] : [], Check.Warnings(WelchsF, experiment));
    }

    [Fact]
    public void ConstantGroupsWarnOnlyIfTheControlIsOne()
    {
        Assert.Empty(Check.Warnings(Control, Data.Samples([2, 2], [3, 5, 9], [4, 4])));
        Assert.Equal(["ConstantGroups"], Check.Warnings(Control, Data.Samples([2, 2], [4, 4], [3, 5, 9])));
    }

    [Fact]
    public void RefusesGroupsWithoutAVarianceAndDesigns()
    {
        Assert.Contains("'G5'", Expect.Error("NoVariation", () => WelchsF.Run(Data.Samples(Trials.Uneven))));
        Assert.Contains("'G1'", Expect.Error("TooFewValues", () => WelchsF.Run(Data.Samples([3], [4, 6]))));
        Assert.Contains("'G1'", Expect.Error("TooFewValues", () => Control.Run(Data.Samples([3], [4, 6]))));
        Assert.Matches("Block.*Pool", Expect.Error("UnsupportedDesign", () => WelchsF.Run(Trials.LostPlots())));
    }
}
