using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

/// <summary>Comparisons at each level of a factor, and factors that hold the blocks.</summary>
public class SimpleEffectTests
{
    /// <summary>Three sites A with four, three and two replicates B, and two lost plots.</summary>
    private static readonly Layout Sites = Layout.Crossed("ABG", 3, 4, 4)
        .Draw(5, ("A", 5), ("A:B", 3), ("A:G", 2))
        .Where(row => row[0] + row[1] < 4)
        .Without(2, 21);

    [Theory]
    [InlineData("")]
    [InlineData("A:B")]
    public void EachLevelHasItsOwnMeansAndThePooledError(string block)
    {
        AnalysisContext context = new();
        IReadOnlyList<Experiment> families = Sites.Fit(block, within: "A").Families(context);
        Experiment[] apart = [.. Enumerable.Range(0, 3).Select(site => Sites.Where(row => row[0] == site).Fit(block))];
        AnovaRow[][] tables = Array.ConvertAll(apart, site => site.Anova(context));
        double df = tables.Sum(table => table[^1].DegreesOfFreedom);
        double pooled = tables.Sum(table => table[^1].SumOfSquares) / df;

        Assert.Equal(["A0", "A1", "A2"], families.Select(family => family.Analysis.By));
        Assert.All(families, (family, site) =>
        {
            Estimate mean = family.Means().Mean(2), alone = apart[site].Means().Mean(2);
            Expect.Close(alone.Value, mean.Value);
            double ownError = tables[site][^1].MeanSquare!.Value;
            Expect.Close(alone.StandardError * Math.Sqrt(pooled / ownError), mean.StandardError);
            Assert.Equal(df, mean.DegreesOfFreedom);
            Expect.Close(tables[site][0].MeanSquare!.Value / pooled, family.Means().GroupTest.FRatio);
        });
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void AMeanOverSitesWeighsThemEquallyWhateverTheirReplicates()
    {
        double expected = Enumerable.Range(0, 3)
            .Average(site => Sites.Where(row => row[0] == site).Fit("B").Means().Mean(2).Value);

        Expect.Close(expected, Sites.Fit("A:B", factor: "A").Means().Mean(2).Value);
    }

    [Fact]
    public void AFactorThatHoldsTheBlocksIsTestedBeforeThem()
    {
        AnovaRow[] anova = Sites.Fit("A:B", factor: "A").Anova(new AnalysisContext());
        AnovaRow withoutBlocks = Sites.Fit(factor: "A").Anova(new AnalysisContext())[1];

        Assert.Equal(
            [("G", 3.0), ("A", 2), ("G:A", 6), ("A:B", 6), ("Error", 16)],
            anova.Select(row => (row.Source, row.DegreesOfFreedom)));
        Expect.Close(withoutBlocks.SumOfSquares, anova[1].SumOfSquares);
    }

    [Fact]
    public void TheTestAtOneLevelAllowsForTheOtherFactors()
    {
        Layout layout = Layout.Crossed("AHGS", 2, 2, 3, 3).Draw(6, ("A:H:G", 2)).Without(0, 1, 7, 30);
        AnalysisContext context = new();
        Experiment whole = layout.Fit(factor: "H", within: "A");
        AnovaRow alone = layout.Where(row => row[0] == 0).Fit(factor: "H").Anova(context)[0];

        Expect.Close(
            alone.MeanSquare!.Value / whole.Anova(context)[^1].MeanSquare!.Value,
            whole.Families(context)[0].Means().GroupTest.FRatio);
    }

    [Fact]
    public void TwoGroupsAtALevelOfAMixedModelHaveFEqualToTSquared()
    {
        Layout layout = Layout.Crossed("BGA", 5, 2, 3).Draw(7, ("B", 2), ("B:G", 2), ("G:A", 1)).Without(3, 14);

        Assert.All(layout.Fit(within: "A", random: "B B:G").Families(new AnalysisContext()), family =>
        {
            Estimate difference = family.Means().Difference(1, 0);
            double t = difference.Value / difference.StandardError;
            Expect.Close(t * t, family.Means().GroupTest.FRatio, 1e-9);
            Expect.Close(difference.DegreesOfFreedom, family.Means().GroupTest.ErrorDegreesOfFreedom, 1e-9);
        });
    }

    [Fact]
    public void ALevelComparesTheGroupsThatItHas()
    {
        Layout layout = Sites.Where(row => row[0] == 0 || (row[0] == 1 && row[2] >= 2) || row[2] == 3);
        AnalysisContext context = new();
        Pair[] pairs = [.. new TukeyIntervals().Run(layout.Fit(within: "A"), context)];

        Assert.Equal(6, pairs.Count(pair => pair.By == "A0"));
        Assert.Equal([("A1", "G3", "G2")], pairs.Skip(6).Select(pair => (pair.By, pair.Group, pair.Versus)));
        Assert.Matches("'A1' lacks 'G0', 'G1'.*nothing to compare at 'A2'", Assert.Single(context.Warnings).Message);
    }

    [Fact]
    public void RefusesAFactorThatIsNotCrossedWithTheGroups() => Expect.Error(
        "TooFewGroups", () => new AdjustedMeans().Run(Sites.Where(row => row[0] == row[2]).Fit(within: "A")));

    [Fact]
    public void TheWholeHasNoOneSetOfMeans() => Expect.Error("UnsupportedDesign", () => Sites.Fit(within: "A").Means());
}
