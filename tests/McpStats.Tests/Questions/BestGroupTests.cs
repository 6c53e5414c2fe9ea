using McpStats.Intervals;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

public class BestGroupTests
{
    private static readonly BestGroups Highest = new();
    private static readonly BestGroups Lowest = new() { Best = Best.Lowest };

    [Fact]
    public void AgreesOnUnequalCounts()
    {
        BestGroup[] rows = [.. Highest.Run(Data.Samples(Trials.Uneven))];

        Check.Column(
            [-10.54364663736, -7.999811223013, -6.820200361017, -5.3399391771, -3.943242098983, -2.1720050934],
            rows,
            row => row.Lower);
        Check.Column([0, 0, 0, 0, 2.1720050934, 3.943242098983], rows, row => row.Upper);
        Assert.Equal(["G5", "G6"], rows.Where(row => row.CouldBeBest).Select(row => row.Group));
        Assert.Equal(["G6", "G6", "G6", "G6", "G6", "G5"], rows.Select(row => row.BestOther));
    }

    [Fact]
    public void AgreesWhereTheLowestIsBest()
    {
        BestGroup[] rows = [.. Lowest.Run(Data.Samples(Trials.Uneven))];

        Check.Column([-4.522266384512, -0.6263968717631, 0, 0, 0, 0], rows, row => row.Lower);
        Check.Column(
            [0.6263968717631, 4.522266384512, 6.291637324257, 6.99229638437, 10.33664479684, 10.46931583747],
            rows,
            row => row.Upper);
    }

    [Fact]
    public void IsNearTheExactLimitsWithLostPlotsAndACovariate()
    {
        // The product form is an approximation here, and mvtnorm's values have three digits.
        BestGroup[] rows = [.. Highest.Run(Trials.LostPlots())];

        Check.Column([-7.8697, -7.0096, -5.5232, -4.0237, -0.8365], rows, row => row.Lower, absolute: 0.01);
        Check.Column([0, 0, 0, 0.8365, 4.0237], rows, row => row.Upper, absolute: 0.01);
        Assert.Equal("Hsu (nearest product form)", rows[0].Method);
    }

    [Fact]
    public void TheLowestOfNegatedDataMirrorsTheHighest() => Property.Groups.ForAll(
        groups =>
        {
            BestGroup[] mirrored = [.. Lowest.Run(Data.Samples(groups.Reversed(-0.25, 1e6))).Reverse()];
            Assert.All(Highest.Run(Data.Samples(groups)), (row, i) =>
            {
                Expect.Close(row.Lower, -4 * mirrored[i].Upper, 1e-9);
                Expect.Close(row.Upper, -4 * mirrored[i].Lower, 1e-9);
                Assert.Equal(row.CouldBeBest, mirrored[i].CouldBeBest);
                Assert.InRange(row.Difference, row.Lower, row.Upper);
            });
        },
        cases: 10);

    [Fact]
    public void RefusesALevelAtWhichNoGroupMightBeLeft() => Expect.Error(
        "InvalidArgument", () => (Highest with { ConfidenceLevel = 0.05 }).Run(Data.Samples(Trials.Uneven)));
}
