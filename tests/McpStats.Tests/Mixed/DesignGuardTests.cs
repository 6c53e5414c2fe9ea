using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.Procedures;
using McpStats.Tests.Support;

namespace McpStats.Tests.Mixed;

public class DesignGuardTests
{
    private static readonly Layout Factorial = Layout.Crossed("BGAS", 4, 3, 3, 2);

    [Theory]
    [InlineData("B:G", "B", "", "", "Random = G:B.")]
    [InlineData("B:G", "", "", "B", "Random = B, G:B.")]
    [InlineData("B:G:A", "B", "A", "B:G", "Random = B:G, G:A:B.")]
    public void PlotsThatVaryMoreThanTheirRowsAreNamed(
        string plots, string block, string factor, string random, string remedy)
    {
        Layout layout = Factorial.Draw(1, ("B", 9), ("B:G", 3), (plots, 2));
        Experiment experiment = layout.Fit(block, factor, random: random);

        Assert.EndsWith(remedy, Warnings(experiment).Single(warning => warning.Kind == "Subsamples").Message);
    }

    [Fact]
    public void MainPlotsAreFoundWithoutSubsamples()
    {
        Layout splitPlot = Factorial.Where(row => row[3] == 0).Draw(1, ("B:G", 3));

        Assert.EndsWith("Random = G:B.", Assert.Single(Warnings(splitPlot.Fit("B", "A"))).Message);
        Assert.Empty(Warnings(splitPlot.Fit("B", "A", random: "G:B")));
    }

    [Fact]
    public void TheMiddlePlotsOfASplitSplitPlotAreFound()
    {
        // The groups are on the middle plots. Their effects cancel within a block, so that G:B shows nothing.
        Layout drawn = Factorial.Draw(1);
        double Middle(int[] row) => 2 * (row[2] - 1) * ((row[0] + row[1]) % 3 - 1);
        Layout layout = drawn with { Values = [.. drawn.Values.Select((y, row) => y + Middle(drawn.Rows[row]))] };

        Assert.EndsWith("Random = G:A:B.", Assert.Single(Warnings(layout.Fit("B", "A S"))).Message);
        Assert.Empty(Warnings(layout.Fit("B", "A S", random: "G:A:B")));
        Assert.Empty(Warnings(drawn.Fit("B", "A S")));
    }

    [Fact]
    public void SubjectsGivenAsBlocksAreNamedByTheAnalysisOfVariance()
    {
        Layout layout = Layout.Crossed("GSA", 3, 5, 4).Draw(1, ("G:S", 3));
        AnalysisOfVariance anova = new();

        Assert.Contains("move 'G:S' from Block", Assert.Single(Warnings(layout.Fit("G:S", "A"), anova)).Message);
        Assert.Empty(Warnings(layout.Fit(factor: "A", random: "G:S"), anova));
    }

    [Fact]
    public void AFactorCannotAlsoBeTheOneToCompareWithin() =>
        Expect.Error("ConflictingParameters", () => Warnings(Factorial.Draw(1).Fit(factor: "A", within: "A")));

    [Fact]
    public void RowsThatRepeatOneAnotherAreSubsamples()
    {
        Layout plots = Layout.Crossed("BG", 3, 3).Draw(1);
        Layout twice = plots.Take([.. Enumerable.Range(0, 9), .. Enumerable.Range(0, 9)]);

        Assert.Equal("Subsamples", Assert.Single(Warnings(twice.Fit("B"))).Kind);
    }

    [Fact]
    public void ACheckSownTwiceInEachBlockIsNoSubsample()
    {
        Layout layout = Layout.Crossed("BGS", 4, 6, 2).Draw(1, ("B:G", 10)).Where(row => row[1] == 0 || row[2] == 0);

        Assert.Empty(Warnings(layout.Fit("B")));
    }

    [Fact]
    public void TrueReplicatesAndAdditiveFactorsWarnOnlyByChance()
    {
        string[] kinds = [.. Enumerable.Range(1, 400)
            .SelectMany(seed => Warnings(Factorial.Draw(seed, ("B", 2), ("G", 2), ("A", 2)).Fit("B", "A")))
            .Select(warning => warning.Kind)];

        // The levels are 1% and 5%, so 4 and 20 are expected, with standard deviations of 2 and 4.4.
        Assert.InRange(kinds.Count(kind => kind == "Subsamples"), 0, 10);
        Assert.InRange(kinds.Count(kind => kind == "Interaction"), 7, 33);
    }

    [Theory]
    [InlineData("B", "")]
    [InlineData("", "B")]
    public void AnInteractionWarnsOnlyWhereMainEffectsAreCompared(string block, string random)
    {
        Layout layout = Factorial.Draw(2, ("B", 3), ("G:A", 3));
        Experiment averaged = layout.Fit(block, "A", random: random);

        Assert.Contains("give Within = A in place of", Assert.Single(Warnings(averaged)).Message);
        Assert.Empty(Warnings(averaged, new AnalysisOfVariance()));
        Assert.Empty(Warnings(averaged, new AdjustedMeans()));
        Assert.Empty(Warnings(layout.Fit(block, within: "A", random: random)));
    }

    [Fact]
    public void TheFactorThatInteractsIsTheOneNamed()
    {
        Layout layout = Factorial.Draw(2, ("G:S", 3));

        Assert.Contains("'G' with 'S'", Assert.Single(Warnings(layout.Fit(factor: "A S"))).Message);
        Assert.Contains("Within = A:S", Assert.Single(Warnings(layout.Fit(factor: "S", within: "A"))).Message);
    }

    private static IReadOnlyList<AnalysisWarning> Warnings(Experiment experiment, Procedure? procedure = null)
    {
        AnalysisContext context = new();
        (procedure ?? new TukeyIntervals()).Run(experiment, context);
        return context.Warnings;
    }
}
