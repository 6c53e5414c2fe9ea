using CsCheck;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

/// <summary>Small designs with many lost plots, where variances reach zero and a fit can have several peaks.</summary>
public class SmallDesignTests
{
    private const int Cases = 40;

    [Theory]
    [InlineData("B", "A", "", "B:G")]
    [InlineData("", "", "A", "B B:G B:A")]
    [InlineData("", "", "", "B A B:G A:G")]
    public void TheAnswerOrTheRefusalIsTheSameInAnyUnitsAndOrder(
        string block, string factor, string within, string random)
    {
        int answered = 0;
        Gen.Int[0, 1_000_000].ForAll(
            seed =>
            {
                Layout layout = Draw(seed);
                Layout moved = layout with { Values = [.. layout.Values.Select(value => (value + 100) * 1024)] };
                Layout reversed = moved.Take([.. Enumerable.Range(0, layout.Rows.Length).Reverse()]);

                (string? refusal, double[] pValues) = Attempt(layout.Fit(block, factor, within, random));
                (string? otherRefusal, double[] others) = Attempt(reversed.Fit(block, factor, within, random));

                Assert.Equal(refusal, otherRefusal);
                Assert.All(pValues, (pValue, pair) => Expect.Close(pValue, others[pair], 1e-5));
                answered += refusal is null ? 1 : 0;
            },
            Cases);

        Assert.InRange(answered, Cases / 2, Cases);
    }

    private static Layout Draw(int seed)
    {
        Random random = new(seed);
        double[] deviations = [0, 0.3, 1, 3];
        (string, double) Effect(string term) => (term, deviations[random.Next(deviations.Length)]);
        Layout whole = Layout.Crossed("BGA", random.Next(2, 5), random.Next(2, 5), random.Next(2, 4))
            .Draw(seed, Effect("B"), Effect("G"), Effect("B:G"), Effect("B:A"));
        return whole.Take([.. Enumerable.Range(0, whole.Rows.Length).Where(_ => random.NextDouble() > 0.2)]);
    }

    private static (string? ErrorId, double[] PValues) Attempt(Experiment experiment)
    {
        try
        {
            return (null, [.. new TukeyIntervals().Run(experiment).Select(pair => pair.PValue!.Value)]);
        }
        catch (McpStatsException refusal)
        {
            return (refusal.ErrorId, []);
        }
    }
}
