using CsCheck;
using McpStats.Experiments;
using McpStats.Tests.Support;

namespace McpStats.Tests.Experiments;

public class MomentsTests
{
    [Fact]
    public void ShardsMergeToTheTwoPassAnswer() => Property.Groups.ForAll(shards =>
    {
        double[] all = [.. shards.SelectMany(shard => shard)];
        double mean = all.Average();
        Moments merged = default;
        foreach (double[] shard in shards)
        {
            merged.Merge(Moments.Of(shard.Select(value => value + 1e9)));
        }

        Assert.Equal(all.Length, merged.Count);
        Expect.Close(mean, merged.MeanMinus(1e9), absolute: 1e-13);
        Expect.Close(all.Sum(value => (value - mean) * (value - mean)), merged.SumOfSquares, 1e-13);
    });

    /// <summary>Simon and Lesage's nine sets, built by their rule, with NIST's certified sums of squares.</summary>
    [Theory]
    [InlineData(10, 1.68, 1.8)]
    [InlineData(100, 16.08, 18)]
    [InlineData(1000, 160.08, 180)]
    public void KeepsTheDigitsOfNistsAnovaSets(int pairs, double between, double within)
    {
        foreach (string whole in new[] { "1", "1000000", "1000000000000" })
        {
            IEnumerable<string> rows =
                from set in Enumerable.Range(1, 9)
                let tenths = set == 1 ? 4 : set % 2 == 0 ? 3 : 5
                from row in Enumerable.Range(0, 2 * pairs + 1)
                select $"G{set},{whole}.{tenths + (row == 0 ? 0 : row % 2 == 1 ? -1 : 1)}\n";
            AnovaRow[] anova = Data.FromText("Group,Value\n" + string.Concat(rows)).Anova(new AnalysisContext());

            Expect.Close(between, anova[0].SumOfSquares, 1e-12);
            Expect.Close(within, anova[1].SumOfSquares, 1e-12);
        }
    }
}
