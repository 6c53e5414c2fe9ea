using McpStats.Clusterings;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Sampling;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

public sealed class SamplerTests
{
    [Theory]
    [InlineData(ClusteringPrior.Uniform)]
    [InlineData(ClusteringPrior.BetaBinomial)]
    public void MatchesTheRecursionForMeans(ClusteringPrior prior) =>
        Compare(new ModelAveraging { Prior = prior }, Plain.Simulate(12, 1));

    [Fact]
    public void MatchesTheRecursionForVariancesWithPriorMeans() =>
        Compare(new DirichletGibbs { PriorMean = new double[9] }, Plain.Simulate(9, 0.5, 1));

    [Fact]
    public void MatchesTheListingForVariancesOfVeryDifferentSizes() =>
        Compare(new DirichletGibbs { ConcentrationShape = 1, ConcentrationRate = 1 }, Plain.Simulate(8, 0, 8));

    [Fact]
    public void MatchesTheRecursionAtFortyGroups()
    {
        // Sets whose variances are far apart share no cluster, so each can be solved alone.
        double[][][] sets = [.. Enumerable.Range(0, 4).Select(set => Plain.Simulate(10, 0, 0.5, set)
            .Select(group => group.Concat(group).Select(value => value * Math.Pow(1e4, set)).ToArray()).ToArray())];
        DirichletGibbs gibbs = new() { Concentration = 8, PriorRate = 0.001 };
        Dictionary<(int, int), double> sampled =
            gibbs.Solve(Data.Samples([.. sets.SelectMany(set => set)])).Pairs()
            .ToDictionary(pair => (Plain.Index(pair.Group), Plain.Index(pair.Versus)), pair => pair.ProbabilityEqual);
        Assert.All(sets, (groups, set) => Assert.All(
            (gibbs with { Exact = true }).Solve(Data.Samples(groups)).Pairs(),
            pair => Expect.Close(pair.ProbabilityEqual, sampled[(10 * set + Plain.Index(pair.Group), 10 * set + Plain.Index(pair.Versus))], 0, 0.02)));
    }

    [Fact]
    public void SplitsAndMergesAloneKeepThePosterior()
    {
        double[][] groups = Plain.Simulate(5, 0, 0.7);
        double[] degrees =
            [.. groups.Select(group => group.Length - 1.0)], squares = [.. groups.Select(Plain.SumOfSquares)];
        Plain plain = new(
            Plain.Clusterings(5),
            labels => Plain.LogKim(labels, degrees, squares, 1, 1) + Plain.LogDirichlet(labels, 1));
        ClusteringState state = new(
            new EqualVariances([.. groups.Select(Moments.Of)], 1, new GammaPrior(1, 1), null, default),
            new AntoniakPrior(5, 1, false));
        state.Refresh(1);
        SplitMerge move = new(state, new RandomStream(1, 0));
        Dictionary<string, int> visits = Enumerable.Range(0, 200_000)
            .Select(_ =>
            {
                move.Attempt();
                return new Pattern(state.Labels);
            })
            .GroupBy(pattern => pattern)
            .ToDictionary(same => same.Key.ToString(), same => same.Count());
        Assert.All(
            plain.Ranked,
            ranked => Expect.Close(ranked.Probability, visits.GetValueOrDefault(ranked.Pattern) / 200_000.0, 0, 0.005));
    }

    [Fact]
    public void ASeedFixesTheAnswer()
    {
        Assert.Equal(Run(7), Run(7));
        Assert.NotEqual(Run(7), Run(8));

        static double[] Run(int seed) => [.. new DirichletGibbs { Seed = seed, Iterations = 500 }
            .Solve(Data.Samples(Plain.Simulate(12, 0, 1))).Pairs().SelectMany(pair => new[] { pair.ProbabilityEqual, pair.Upper })];
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(2000, false)]
    public void WarnsWhenTheChainsAreTooShort(int iterations, bool warns)
    {
        AnalysisContext context = new();
        new DirichletGibbs { Iterations = iterations }.Solve(Data.Samples(Plain.Simulate(6, 0, 1)), context);
        Assert.Equal(warns, context.Warnings.Any(warning => warning.Kind == "NotConverged"));
    }

    [Fact]
    public void ChainsThatRestOnTheSameClusteringHaveConverged()
    {
        AnalysisContext context = new();
        Experiment experiment = new(
            [.. Enumerable.Range(1, 30).Select(i => $"G{i}")], [.. Enumerable.Range(1, 30).Select(i => Moments.FromSummary(2e9, new Measurement(0), 1 + i % 2 * 0.001))]);
        DirichletGibbs gibbs = new() { Iterations = 1000, Concentration = DirichletPrior.Of(30).Concentration };
        Assert.Equal(2, gibbs.Solve(experiment, context).Clusterings()[0].ClusterCount);
        Assert.Empty(context.Warnings);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void StopsWhenCancelled(bool exact)
    {
        using CancellationTokenSource stop = new(20);
        ModelAveraging averaging = new() { Exact = exact, Iterations = exact ? null : 1_000_000_000 };
        Assert.ThrowsAny<OperationCanceledException>(
            () => averaging.Solve(Plain.Means(Plain.Simulate(19, 1)), new AnalysisContext(stop.Token)));
    }

    [Fact]
    public void EffectiveSizeMatchesTheoryForAnAutoregression()
    {
        // With correlation ρ, n draws are worth n (1 − ρ) / (1 + ρ), and their variance is 1 / (1 − ρ²).
        Convergence figures =
            Convergence.Of([.. Enumerable.Range(0, 4).Select(chain => Autoregression(chain, 0.6, 20_000))]);
        Expect.Close(20_000, figures.EffectiveSize, 0.06);
        Expect.Close(Math.Sqrt(1 / 0.64 / 20_000), figures.MonteCarloError, 0.04);
        Assert.InRange(figures.RHat, 0.999, 1.001);
    }

    [Fact]
    public void RHatSeesChainsThatDifferInLevelInSpreadOrAlongTheWay()
    {
        double[] first = Autoregression(0, 0, 1000), second = Autoregression(1, 0, 1000);
        Assert.InRange(Convergence.Of([first, [.. second.Select(x => x + 1)]]).RHat, 1.1, 1.2);
        Assert.InRange(Convergence.Of([first, [.. second.Select(x => 3 * x)]]).RHat, 1.1, 1.3);
        Assert.InRange(Convergence.Of([[.. first, .. second.Select(x => x + 1)]]).RHat, 1.1, 1.3);
        Assert.Equal(double.PositiveInfinity, Convergence.Of([[1, 1, 1, 1], [2, 2, 2, 2]]).RHat);
        Assert.Equal(new Convergence(3, 1, 8, 0), Convergence.Of([[3, 3, 3, 3], [3, 3, 3, 3]]));
    }

    private static double[] Autoregression(int stream, double correlation, int length)
    {
        RandomStream random = new(1, stream);
        double x = 0;
        return [.. Enumerable.Range(0, length).Select(_ => x = correlation * x + random.NextNormal())];
    }

    private static void Compare(ClusteringProcedure procedure, double[][] groups)
    {
        ClusteringResults exact = (procedure with { Exact = true }).Solve(Data.Samples(groups));
        ClusteringResults sampled = (procedure with { Chains = 4 }).Solve(Data.Samples(groups));
        Assert.All(exact.Pairs().Zip(sampled.Pairs()), pair =>
        {
            Expect.Close(
                pair.First.ProbabilityEqual,
                pair.Second.ProbabilityEqual,
                0,
                Math.Min(0.01, 5 * pair.Second.MonteCarloError + 1e-4));
            Expect.Close(pair.First.ProbabilityGreater, pair.Second.ProbabilityGreater, 0, 0.015);
            Assert.Equal(0, pair.First.MonteCarloError);
        });
        Assert.All(exact.Groups().Zip(sampled.Groups()), group =>
        {
            Expect.Close(
                group.First.Estimate, group.Second.Estimate, 0, 0.02 * (group.First.Upper - group.First.Lower));
            Expect.Close(group.First.Lower, group.Second.Lower, 0, 0.02 * (group.First.Upper - group.First.Lower));
        });
        Assert.All(exact.Clusterings().Zip(sampled.Clusterings()), ranked =>
        {
            Assert.Equal(ranked.First.Pattern, ranked.Second.Pattern);
            Expect.Close(ranked.First.Probability, ranked.Second.Probability, 0.15);
        });
    }
}
