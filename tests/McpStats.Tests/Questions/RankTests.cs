using CsCheck;
using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

/// <summary>The variances behind these answers are those of R's friedman.test and kruskal.test.</summary>
public class RankTests
{
    private static readonly PairwiseTests Nemenyi = new() { Method = PairwiseTestMethod.Nemenyi };

    private static readonly double[][] Scores =
        [[1, 2, 2, 5], [2, 2, 3, 4], [1, 3, 2, 5], [3, 3, 3, 3], [2, 1, 4, 4], [1, 2, 4, 5], [2, 4, 3, 5]];

    [Fact]
    public void NemenyiAgreesOnScoresWithTies()
    {
        Pair[] pairs = [.. Nemenyi.Run(Check.InBlocks(Scores))];

        Check.Column(
            [0.5873701467729, 0.207274805051, 0.001381835354928, 0.9016291964291, 0.07538591118944, 0.3128377327039],
            pairs,
            pair => pair.PValue);
        Assert.Equal(("G4", "G1"), pairs.Where(pair => pair.Significant).Select(p => (p.Group, p.Versus)).Single());
    }

    [Fact]
    public void NemenyiSeesOnlyTheOrderWithinEachBlock() => Gen.Int[1, 5].Array[4].Array[5, 9].ForAll(scores =>
    {
        double[][] plain = [.. scores.Select(block => block.Select(score => (double)score).ToArray())];
        double[][] bent = [.. plain.Select((block, b) => block.Select(y => Math.Exp(y) + 100 * b).ToArray()).Reverse()];

        double[] expected = [.. Nemenyi.Run(Check.InBlocks(plain)).Select(pair => pair.PValue!.Value)];
        Check.Column(expected, Nemenyi.Run(Check.InBlocks(bent)), pair => pair.PValue);
    });

    [Fact]
    public void NemenyiWarnsWhenItCouldFindNothing()
    {
        Assert.Equal(["TooFewBlocks"], Check.Warnings(Nemenyi, Check.InBlocks(Scores[..2])));
        Assert.Empty(Check.Warnings(Nemenyi, Check.InBlocks(Scores)));
    }

    [Fact]
    public void NemenyiNeedsCompleteBlocksAndNothingElse()
    {
        string gap = Expect.Error("IncompleteBlock", () => Nemenyi.Run(Check.InBlocks([1, 2, 3], [2, 4])));

        Assert.Contains("'B2' has 0 values of 'G3'", gap);
        Assert.Contains("Dunn", Expect.Error("MissingParameter", () => Nemenyi.Run(Trials.WithRows(Trials.Uneven))));
        Assert.Contains("Covariate", Expect.Error("UnsupportedDesign", () => Nemenyi.Run(Trials.LostPlots())));
    }

    [Fact]
    public void DunnAdjustsOnlyForTheControlsPairs()
    {
        PairwiseTests dunn = new() { Method = PairwiseTestMethod.Dunn, Control = "G3" };
        Pair[] pairs = [.. dunn.Run(Trials.WithRows(Trials.Uneven))];

        Check.Column(
            [0.8090931574177, 0.8090931574177, 0.8090931574177, 0.2925415463506, 0.03217790072933],
            pairs,
            pair => pair.PValue);
        Assert.All(pairs, pair => Assert.Equal(("G3", pair.PValue < 0.05), (pair.Versus, pair.Significant)));
    }
}
