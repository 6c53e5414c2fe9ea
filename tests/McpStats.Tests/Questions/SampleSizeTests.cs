using CsCheck;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Planning;
using McpStats.Tests.Classical;
using McpStats.Tests.Support;

namespace McpStats.Tests.Questions;

public class SampleSizeTests
{
    [Theory]
    [InlineData(PlannedMethod.Tukey, Alternative.TwoSided, 7, false, 17, 3.08967283703, 0.808945563283)]
    [InlineData(PlannedMethod.Tukey, Alternative.TwoSided, 3, true, 13, 2.938549789497, 0.8088615373909)]
    [InlineData(PlannedMethod.Dunnett, Alternative.TwoSided, 4, false, 13, 2.854213129262, 0.8308660813158)]
    [InlineData(PlannedMethod.Dunnett, Alternative.Less, 4, false, 11, 2.718838208255, 0.8382894992883)]
    public void FindsTheLeastCountForEitherAim(
        PlannedMethod method, Alternative side, int groupCount, bool blocked, long count, double margin, double power)
    {
        SampleSizePlan plan = new()
        {
            Method = method,
            Alternative = side,
            GroupCount = groupCount,
            Blocked = blocked,
            StandardDeviation = 3,
        };
        SampleSize size = (plan with { Difference = 4 }).Solve();

        Assert.Equal(count, size.Count);
        Expect.Close(margin, size.Margin, 1e-8);
        Expect.Close(power, size.Power, 1e-8);
        Assert.Equal(count + 1, (plan with { Difference = 4, Power = power + 1e-6 }).Solve().Count);
        Assert.Equal(count, (plan with { Margin = margin + 1e-6 }).Solve().Count);
        Assert.Equal(count + 1, (plan with { Margin = margin - 1e-6 }).Solve().Count);
    }

    [Fact]
    public void TwoGroupsNeedWhatPowerTTestSays()
    {
        SampleSizePlan plan = new() { GroupCount = 2, StandardDeviation = 3, Difference = 0.05, Power = 0.9 };

        Assert.Equal(75_655, plan.Solve().Count);
    }

    [Fact]
    public void TheCountDependsOnNoUnitAndGrowsWithTheGroups() => Gen.Select(Gen.Int[2, 12], Gen.Int[1, 40]).ForAll(
        drawn =>
        {
            (int k, int tenths) = drawn;
            SampleSizePlan plan = new() { GroupCount = k, StandardDeviation = 10, Difference = tenths };
            long count = plan.Solve().Count;

            Assert.Equal(count, (plan with { StandardDeviation = 1e-29, Difference = -tenths * 1e-30 }).Solve().Count);
            Assert.True((plan with { GroupCount = 10 * k }).Solve().Count >= count);
        },
        cases: 10);

    [Fact]
    public void APilotsOwnMarginNeedsItsOwnCount()
    {
        Experiment timings = Data.Example("build-times.csv", "Milliseconds", "Build", "Round");
        Pair pair = new TukeyIntervals().Run(timings).First();
        AnalysisContext context = new();
        SampleSizePlan plan = new() { Margin = pair.Margin * 1.001, Blocked = true };
        SampleSize size = plan.Solve(Pilot.Of(pair), context);

        Assert.Equal((6, 4, 15), (size.Count, size.GroupCount, size.PilotDegreesOfFreedom));
        Expect.Close(pair.Margin, size.Margin);
        Assert.Empty(context.Warnings);

        (plan with { Blocked = false }).Solve(Pilot.Of(pair), context);
        Assert.Equal("PilotInBlocks", context.Warnings.Single().Kind);
        Assert.False(Pilot.Of(new TukeyIntervals().Run(Data.Samples(Trials.Uneven)).First()).Blocked);
    }

    [Theory]
    [InlineData(1, 1, Alternative.TwoSided, "write 0.99")]
    [InlineData(1, 80, Alternative.TwoSided, "write 0.8")]
    [InlineData(0, 0.8, Alternative.TwoSided, "smallest difference")]
    [InlineData(1e-9, 0.8, Alternative.TwoSided, "units")]
    [InlineData(-1, 0.8, Alternative.Greater, "Less")]
    public void AnAimThatCannotBeReachedIsRefused(double difference, double power, Alternative side, string remedy)
    {
        SampleSizePlan plan = new() { Method = PlannedMethod.Dunnett, GroupCount = 3, StandardDeviation = 1 };
        plan = plan with { Difference = difference, Power = power, Alternative = side };

        Assert.Contains(remedy, Expect.Error("UnreachableAim", () => plan.Solve()));
    }
}
