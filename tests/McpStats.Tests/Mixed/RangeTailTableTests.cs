using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

public class RangeTailTableTests
{
    [Theory]
    [InlineData(101)]
    [InlineData(3000)]
    public void AgreesWithDirectIntegration(int groups)
    {
        RangeTailTable table = new(groups);
        foreach (double df in new[] { 1, 1.9, 7.3, 45, 204.3, 1735, 1e6, 1e12 })
        {
            foreach (double q in new[] { 0, 1e-5, 0.5, 3, 4.5, 6, 7.5, 9, 15, 28, double.PositiveInfinity })
            {
                Expect.Close(new StudentizedRange(groups, df).UpperTail(q), table.UpperTail(q, df), 1e-10);
            }
        }
    }

    [Fact]
    public void EachPairOfALargeTrialHasThePValueOfItsOwnDf()
    {
        // The entries G are cut into blocks along one digit in the first replicate, and along the other in the second.
        Layout grid = Layout.Crossed("BRC", 2, 11, 11);
        int[][] rows = [.. grid.Rows.Select(row => new[] { row[0], row[1 + row[0]], 11 * row[1] + row[2] })];
        Layout lattice = new Layout("BRG", rows, grid.Values).Draw(1, ("B:R", 1), ("G", 2)).Without(5, 50);
        IEnumerable<Pair> all = new TukeyIntervals().Run(lattice.Fit("B", random: "B:R"));
        Pair[] pairs = [.. all.Where((_, index) => index % 97 == 0)];

        Assert.True(pairs.DistinctBy(pair => pair.DegreesOfFreedom).Count() > 2);
        Assert.All(pairs, pair =>
        {
            double q = Math.Sqrt(2) * Math.Abs(pair.Difference) / pair.StandardError;
            Expect.Close(new StudentizedRange(121, pair.DegreesOfFreedom).UpperTail(q), pair.PValue);
        });
    }
}
