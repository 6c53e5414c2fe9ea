using McpStats.Assumptions;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Classical;

/// <summary>The answers are from R's shapiro.test and bartlett.test, and car's leveneTest.</summary>
public class AssumptionTests
{
    [Theory]
    [InlineData(4, 0.12, 0.987238282526, 0.942930701226)]
    [InlineData(5, 0.12, 0.984563246379, 0.957449305779)]
    [InlineData(6, 0.12, 0.986222690314, 0.977985441025)]
    [InlineData(11, 0.12, 0.976765313458, 0.945513457605)]
    [InlineData(12, 0.12, 0.975827774766, 0.961350421167)]
    [InlineData(51, 0.12, 0.981370158036, 0.598310500303)]
    [InlineData(5000, 0.02, 0.999223217603, 0.0254320519372)]
    public void ShapiroWilkAgreesOnEachSideOfEveryChangeOfFormula(int count, double skew, double w, double p)
    {
        TestOutcome finding = ShapiroWilk.Test([.. Enumerable.Range(1, count).Select(i => -StandardNormal.UpperQuantile(i * 0.6180339887 % 1)).Select(z => z + skew * z * z)]);

        Expect.Close(w, finding.Statistic);
        Expect.Close(p, finding.PValue, 1e-9);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-100, 0)]
    [InlineData(1e100, 0)]
    [InlineData(1, 1e9)]
    public void AgreesOnUnequalCountsAtAnyScale(double scale, double shift)
    {
        AssumptionCheck[] checks = Run(Trials.WithRows(Trials.Uneven.Scaled(scale, shift)));

        ExpectFigures(4.6001507159, 0.00438813460717, checks[0]);
        Assert.Matches("GamesHowell.*two values", checks[0].Advice);
        ExpectUntested("no variation in 'G5'", checks[1]);
        ExpectFigures(0.946709692253, 0.137930562934, checks[2]);
    }

    [Fact]
    public void AgreesOnTheResidualsOfADesign()
    {
        AssumptionCheck[] checks = Run(Trials.LostPlots());

        ExpectFigures(1.36376777328, 0.303538900987, checks[0]);
        ExpectFigures(6.76560234044, 0.148805809699, checks[1]);
        ExpectFigures(0.967458021196, 0.772548333763, checks[2]);
    }

    [Fact]
    public void ComparesTheCellsOfAFactorial()
    {
        const string Rows = "G,F,Y A,u,5 A,u,7 A,u,6 A,u,9 A,v,11 A,v,18 A,v,9 A,v,14 B,u,6 B,u,6.5 B,u,7 B,u,8 B,v,20 B,v,12 B,v,27 B,v,15";
        AssumptionCheck[] checks = Run(Data.FromText(Rows.Replace(' ', '\n'), new DataRequest { Response = ["Y"], Group = ["G"], Factor = ["F"] }));

        ExpectFigures(3.90382081686, 0.0370216722447, checks[0]);
        ExpectFigures(9.78900962403, 0.0204474609308, checks[1]);
        Assert.DoesNotContain("GamesHowell", checks[0].Advice);
    }

    [Fact]
    public void SummariesSupportOnlyBartlett()
    {
        AssumptionCheck[] checks = Run(Data.Samples([.. Trials.Uneven[..4], [16], Trials.Uneven[5]]));

        ExpectUntested("observations", checks[0]);
        ExpectFigures(11.5837196809, 0.0207307944905, checks[1]);
        ExpectUntested("observations", checks[2]);
    }

    [Fact]
    public void AGroupOfOneIsLeftOut()
    {
        AssumptionCheck[] without = Run(Trials.WithRows(Trials.Uneven[..4]));

        Assert.All(Run(Trials.WithRows([.. Trials.Uneven[..4], [40]])), (check, i) =>
        {
            ExpectFigures(without[i].Statistic!.Value, without[i].PValue!.Value, check);
            Assert.Contains("leaves out 1 group", check.Advice);
        });
    }

    [Fact]
    public void ATestThatTheInputCannotSupportSaysSo()
    {
        const string Paired = "G,B,Y A,1,5 B,1,7 A,2,6 B,2,9 A,3,4 B,3,4.5 A,4,8 B,4,12";
        AssumptionCheck[] twos = Run(Trials.WithRows([0.1, 0.4], [1.7, 2.9]));

        ExpectUntested("equally far", twos[0]);
        ExpectUntested("fewer than 3", twos[2]);
        ExpectUntested("two groups", Run(Trials.WithRows([1, 2, 4, 8], [3]))[1]);
        ExpectUntested("half or more", Run(Data.FromText(Paired.Replace(' ', '\n'), new DataRequest { Response = ["Y"], Group = ["G"], Block = ["B"] }))[0]);
        ExpectUntested("5,000", Run(Trials.WithRows([1, 2, 4], [.. Enumerable.Range(0, 4998).Select(i => (double)i)]))[2]);
    }

    private static AssumptionCheck[] Run(Experiment experiment) => [.. new AssumptionChecks().Run(experiment)];

    private static void ExpectFigures(double statistic, double p, AssumptionCheck check)
    {
        Expect.Close(statistic, check.Statistic);
        Expect.Close(p, check.PValue, 1e-9);
        Assert.Equal(p < 0.05, check.Significant);
    }

    private static void ExpectUntested(string reason, AssumptionCheck check)
    {
        Assert.True(check is { Statistic: null, PValue: null, Significant: null });
        Assert.Matches($"^Not tested: .*{reason}", check.Advice);
    }
}
