using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Tests.Support;
using static McpStats.Intervals.EquivalenceVerdict;

namespace McpStats.Tests.Questions;

public class EquivalenceTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly PairFamily Plain = new(default, "Any", 0.95);
    private static readonly Equivalence WithinTwo = new() { Tolerance = 2 };

    [Theory]
    [InlineData(-1, 1.5, Equivalent, null)]
    [InlineData(0.5, 2, Equivalent, null)]
    [InlineData(-1, 2.1, Inconclusive, null)]
    [InlineData(-3, 3, Inconclusive, null)]
    [InlineData(2, 5, Inconclusive, null)]
    [InlineData(2.1, 5, Different, null)]
    [InlineData(-Infinity, Infinity, Inconclusive, null)]
    [InlineData(-1, Infinity, Equivalent, true)]
    [InlineData(3, Infinity, Different, true)]
    [InlineData(-3, Infinity, Inconclusive, false)]
    public void JudgesAnIntervalAndItsMirrorAlike(
        double lower, double upper, EquivalenceVerdict verdict, bool? nonInferior)
    {
        EquivalenceFinding expected = new(verdict, 2, nonInferior);

        Assert.Equal(expected, WithinTwo.JudgeLimits(Plain, lower, upper));
        Assert.Equal(expected, WithinTwo.JudgeLimits(Plain, -upper, -lower));
    }

    [Theory]
    [InlineData(0.953, 1.049, Equivalent)]
    [InlineData(0.951, 1.01, Inconclusive)]
    [InlineData(1.0501, 1.2, Different)]
    public void FivePercentAllowsRatiosUpTo105AndItsReciprocal(double lower, double upper, EquivalenceVerdict verdict)
    {
        PairFamily logged = Plain with { Transform = Transform.Log };
        Equivalence within = new() { Percent = 5 };

        Assert.Equal(verdict, within.JudgeLimits(logged, Math.Log(lower), Math.Log(upper)).Verdict);
    }

    [Fact]
    public void AnIntervalThatRestsOnNoErrorShowsNothing()
    {
        // These noisy groups have F below 1, where PEB shrinks every difference to exactly 0.
        Pair pair = new PebIntervals().Run(Data.Samples([1, 50, 90], [2, 50, 90], [1, 60, 90], [0, 50, 95])).First();
        AnalysisContext context = new();

        Assert.Equal("Inconclusive", WithinTwo.Judge(pair, context).Verdict);
        Assert.Equal("NoWidth", context.Warnings.Single().Kind);
        Assert.False(WithinTwo.JudgeLimits(Plain, -Infinity, 0, standardError: 0).NonInferior);
    }

    [Fact]
    public void ProportionsWithoutAFailureCanBeEquivalent()
    {
        double[] passes = [.. Enumerable.Repeat(1.0, 100)];
        Pair pair = new ProportionIntervals().Run(Data.Samples(passes, passes)).Single();

        Assert.Equal("Equivalent", new Equivalence { Tolerance = 0.05 }.Judge(pair).Verdict);
        Expect.Error("InvalidArgument", () => new Equivalence { Tolerance = 5 }.Judge(pair));
    }

    [Fact]
    public void RefusesWhatItCannotJudge()
    {
        Assert.Contains("Log", Expect.Error("LogScaleNeeded", () => new Equivalence { Percent = 5 }.JudgeLimits(Plain, 0, 1)));
        Expect.Error("NoIntervals", () => WithinTwo.JudgeLimits(Plain, null, null));
        Expect.Error("InvalidArgument", () => WithinTwo.JudgeLimits(Plain, double.NaN, 1));
        Expect.Error("InvalidArgument", () => new Equivalence { Tolerance = 0 }.JudgeLimits(Plain, 0, 1));
        Expect.Error("MissingParameter", () => new Equivalence().JudgeLimits(Plain, 0, 1));
        Expect.Error("ConflictingParameters", () => (WithinTwo with { Percent = 5 }).JudgeLimits(Plain, 0, 1));
    }
}
