using System.Text;
using CsCheck;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Designs;

public class DesignTests
{
    private static readonly DataRequest Trial = new() { Response = ["Yield"], Group = ["Variety"] };

    /// <summary>
    /// The blocks, factors and covariates of the field trial, which has three lost plots. Then come the answers of
    /// designs.R: the adjusted means, the standard errors of differences, the type II sums of squares and the error df.
    /// </summary>
    public static TheoryData<string[], string[], string[], double[], double[], double[], int> Models => new()
    {
        {
            ["Rep"], [], [],
            [58.4727450980, 60.3933333333, 66.2139215686, 67.9333333333],
            [2.5709868224, 2.5709868224, 2.4390522579, 2.5709868224, 2.4390522579, 2.4390522579],
            [324.72240336, 38.35345098, 240.79188235], 15
        },
        {
            ["Rep", "Dose"], [], [],
            [57.9295966785, 60.8847533319, 66.7053415672, 67.9333333333],
            [2.0923745686, 2.0923745686, 1.9667403521, 2.0645723093, 1.9652707159, 1.9652707159],
            [350.29064614, 25.38377266, 95.86828246, 144.92359989], 14
        },
        {
            ["Rep", "Rep:Block"], [], [],
            [58.9024311927, 60.0846330275, 66.0660091743, 68.1874770642],
            [3.4305617883, 3.1503653621, 2.7357406408, 2.9272776873, 3.1846094699, 2.9179994463],
            [315.147738532, 38.353450980, 4.332120885, 236.459761468], 12
        },
        {
            [], [], ["Stand"],
            [59.1368692476, 60.1711573861, 64.9890803455, 68.5857441840],
            [2.1988607771, 2.2530246043, 2.0459202000, 2.1427876697, 2.0870596159, 2.1346569902],
            [316.85355112, 96.96765745, 182.17767589], 16
        },
        {
            ["Rep"], ["Dose"], ["Stand"],
            [58.9265003082, 59.9474034476, 65.5215526318, 68.5757538915],
            [1.2651876457, 1.2937744782, 1.1349129590, 1.2080894933, 1.1554069081, 1.1771139702],
            [327.82232618, 76.32812690, 6.67165674, 46.46454418, 79.31296335, 33.31472896], 10
        },
    };

    [Theory]
    [MemberData(nameof(Models))]
    public void MatchesEmmeansAndCar(
        string[] blocks,
        string[] factors,
        string[] covariates,
        double[] means,
        double[] errors,
        double[] sumsOfSquares,
        int errorDf)
    {
        DataRequest request = Trial with { Block = blocks, Factor = factors, Covariate = covariates };
        Experiment experiment = Data.Read(Data.ExamplePath("field-trial.csv"), request).Single().Build();
        Pair[] pairs = [.. Tukey.Intervals(experiment.Means())];
        AnovaRow[] anova = experiment.Anova(new AnalysisContext());

        Assert.All(means, (mean, i) => Expect.Close(mean, i == 0 ? pairs[0].VersusMean : pairs[i - 1].GroupMean));
        Assert.All(errors, (error, i) => Expect.Close(error, pairs[i].StandardError));
        Assert.Equal(sumsOfSquares.Length, anova.Length);
        Assert.All(sumsOfSquares, (sum, i) => Expect.Close(sum, anova[i].SumOfSquares, absolute: 1e-8));
        Assert.Equal(errorDf, pairs[0].DegreesOfFreedom);
    }

    [Fact]
    public void TheOrderOfTheRowsChangesNothing()
    {
        string[] lines = File.ReadAllLines(Data.ExamplePath("field-trial.csv"));
        DataRequest request = Trial with
        {
            Block = ["Rep"],
            Factor = ["Dose"],
            Covariate = ["Stand"],
            Order = ["A", "B", "C", "D"],
        };
        Pair[] Fit(string[] rows) =>
            [.. Tukey.Intervals(Data.FromText(string.Join('\n', rows.Prepend(lines[0])), request).Means())];
        Pair[] expected = Fit(lines[1..]);

        Gen.Shuffle(lines[1..]).ForAll(rows => Assert.All(Fit(rows), (pair, i) =>
        {
            Expect.Close(expected[i].GroupMean, pair.GroupMean);
            Expect.Close(expected[i].Lower!.Value, pair.Lower);
        }));
    }

    [Fact]
    public void BalancedIncompleteBlocksHaveTheTextbookVariance()
    {
        // Seven varieties in seven blocks of k = 3, with each pair together λ = 1 time: the effective count is λv / k.
        string rows = string.Concat(
            from block in Enumerable.Range(0, 7)
            from step in new[] { 0, 1, 3 }
            select $"V{(block + step) % 7},B{block},{block * block + step * step * 7 % 5 + block * step}\n");
        AnalysisContext context = new();
        GroupMeans means = Data.FromText("Variety,Block,Yield\n" + rows, Trial with { Block = ["Block"] }).Means();

        Assert.True(means.IsBalanced);
        Assert.All(means.AsIndependent(context).Counts, count => Expect.Close(7.0 / 3, count));
        Assert.Empty(context.Warnings);
    }

    [Fact]
    public void WarnsWhenEffectiveCountsFitPoorly()
    {
        // Two sets of varieties that share a single plot.
        const string Rows = "Variety,Block,Yield\nA,1,1\nB,1,3\nA,2,2\nB,2,5\nA,3,4\nB,3,4\n"
            + "C,4,7\nD,4,9\nC,5,6\nD,5,9\nC,6,8\nD,6,8\nB,6,5\n";
        AnalysisContext context = new();
        Data.FromText(Rows, Trial with { Block = ["Block"] }).Means().AsIndependent(context);

        Assert.Equal("EffectiveCounts", Assert.Single(context.Warnings).Kind);
    }

    [Fact]
    public void RecoversTheEffectsOfAThousandEntries()
    {
        // Each replicate cuts the entries into blocks of ten along another digit. The values are exactly additive.
        StringBuilder text = new("Variety,Rep,Block,Yield\n");
        for (int rep = 0, unit = 1; rep < 3; rep++, unit *= 10)
        {
            for (int entry = 0; entry < 1000; entry++)
            {
                int block = entry - entry / unit % 10 * unit;
                int yield = entry * 37 % 101 + (block * 13 + rep) % 29;
                text.Append(FormattableString.Invariant($"E{entry},{rep},{block},{yield}\n"));
            }
        }

        DataRequest request = Trial with { Block = ["Rep", "Rep:Block"], SuppliedError = new ErrorTerm(1, 10) };
        GroupMeans means = Data.FromText(text.ToString(), request).Means();

        Assert.All(
            means.Centred, (mean, entry) => Expect.Close(entry * 37 % 101, mean - means.Centred[0], absolute: 1e-9));
    }

    [Theory]
    [InlineData(
        "NotEstimable", "'A', 'B' on one side and 'C', 'D'", "A,1,1\nB,1,2\nA,2,2\nB,2,5\nC,3,1\nD,3,4\nC,4,2\nD,4,4")]
    [InlineData("NoVariation", "fits the values exactly", "A,1,1.1\nB,1,2.3\nA,2,4.1\nB,2,5.3")]
    [InlineData("NoErrorDegreesOfFreedom", "no degrees of freedom", "A,1,1\nB,1,2\nA,2,4")]
    public void RefusesWhatBlocksCannotGive(string errorId, string message, string rows) =>
        Assert.Contains(message, Expect.Error(errorId, () => MeansInBlocks(rows)));

    [Fact]
    public void RefusesAFactorialWithAnEmptyCell()
    {
        const string Rows = "Variety,Dose,Yield\nA,lo,1\nA,lo,2\nA,hi,4\nB,lo,3\nB,lo,5";
        Experiment experiment = Data.FromText(Rows, Trial with { Factor = ["Dose"] });

        Assert.Contains("means of 'B' cannot", Expect.Error("NotEstimable", () => experiment.Means()));
    }

    private static GroupMeans MeansInBlocks(string rows) =>
        Data.FromText("Variety,Block,Yield\n" + rows, Trial with { Block = ["Block"] }).Means();
}
