using McpStats.Assumptions;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

public class TransformTests
{
    [Theory]
    [InlineData(Transform.Log, 0.03946647250709, 0.03458378959872, 26.2004777335)]
    [InlineData(Transform.LogPlusOne, 0.03778209027402, 0.03317633535933, 26.2084904463)]
    [InlineData(Transform.Sqrt, 0.09343787468855, 0.08408970268692, 26.30567821421)]
    [InlineData(Transform.Arcsine, 0.01061063406379, 0.009631271048013, 26.34166836657)]
    [InlineData(Transform.Logit, 0.05088551839012, 0.04519775558373, 26.27359456421)]
    public void AgreesWithEmmeansInADesign(Transform scale, double difference, double error, double originalMean)
    {
        Pair pair = new TukeyIntervals().Run(OnScale(Trials.LostPlots(), scale)).First();

        Expect.Close(difference, pair.Difference);
        Expect.Close(error, pair.StandardError);
        Expect.Close(originalMean, scale.Undo(pair.VersusMean));
        Assert.Equal(scale == Transform.Log, pair.Ratio is not null);
    }

    [Fact]
    public void RatiosDependOnNoUnit() => Property.Groups.ForAll(groups =>
    {
        IEnumerable<Pair> Pairs(double unit) =>
            new TukeyIntervals().Run(OnScale(Trials.WithRows(groups.Scaled(unit, 20 * unit)), Transform.Log));

        Check.Column([.. Pairs(1).Select(pair => Math.Exp(pair.Upper!.Value))], Pairs(1e-9), pair => pair.RatioUpper);
    });

    [Theory]
    [InlineData(Transform.Log, 0, "LogPlusOne")]
    [InlineData(Transform.LogPlusOne, -1, "above -1")]
    [InlineData(Transform.Sqrt, -0.1, "at least 0")]
    [InlineData(Transform.Arcsine, 100.5, "percentages from 0 to 100")]
    [InlineData(Transform.Logit, 100, "Arcsine")]
    [InlineData(Transform.Logit, 120, "percentages above 0 and below 100")]
    public void AValueOutOfRangeIsRefused(Transform scale, double value, string advice) =>
        Assert.Contains(advice, Expect.Error("OutOfRange", () => scale.Apply(value)));

    [Theory]
    [InlineData(Transform.Log, Transform.None, 3, 2, 0.3)]
    [InlineData(Transform.Sqrt, Transform.None, 4, 12, 1)]
    [InlineData(Transform.Arcsine, Transform.None, 0.12, 0.33, 0.04)]
    [InlineData(Transform.Logit, Transform.None, -4, 2, 0.4)]
    [InlineData(Transform.None, Transform.Log, 10, 60, 3)]
    [InlineData(Transform.Log, Transform.Sqrt, 3, 2, 0.3)]
    public void TheAdviceNamesTheScaleOnWhichTheErrorsAreNormal(
        Transform truth, Transform analysed, double first, double step, double sigma)
    {
        // Each of five groups holds the same 30 normal scores about its own mean.
        double[] errors = [.. Enumerable.Range(0, 30).Select(i => sigma * StandardNormal.UpperQuantile((i + 0.5) / 30))];
        Experiment experiment = Trials.WithRows(
            [.. Enumerable.Range(0, 5).Select(i => Array.ConvertAll(errors, e => truth.Undo(first + i * step + e)))]);

        AssumptionCheck wrong = new AssumptionChecks().Run(OnScale(experiment, analysed)).First();
        Assert.Equal(truth.ToString(), wrong.SuggestedTransform);
        Assert.Contains("passes these checks", wrong.Advice);
        Assert.All(new AssumptionChecks().Run(OnScale(experiment, truth)), row => Assert.Null(row.SuggestedTransform));
    }

    [Fact]
    public void TheAdviceNamesNoScaleWhereTheSpreadDoesNotFollowTheMean()
    {
        double[] errors = [-2, -1, -0.5, 0, 0.5, 1, 2];
        Experiment experiment = Trials.WithRows(
            [.. new[] { 1, 10, 1 }.Select(sigma => Array.ConvertAll(errors, error => 500 + sigma * error))]);
        AssumptionCheck check = new AssumptionChecks().Run(experiment).First();

        Assert.Equal((true, null), (check.Significant, check.SuggestedTransform));
        Assert.Contains("GamesHowell", check.Advice);
    }

    private static Experiment OnScale(Experiment experiment, Transform scale) =>
        Experiment.FromRows(experiment.Observations!, scale);
}
