using MathNet.Numerics;
using McpStats.Clusterings;
using McpStats.Experiments;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

/// <summary>What the rows say of the prior, against sums over every clustering.</summary>
public sealed class PriorTests
{
    private const int K = 6;

    /// <summary>
    /// Groups in order of their means, so that the runs of <see cref="Plain"/> are the contiguous ones.
    /// </summary>
    private static readonly double[][] Sorted = [.. Plain.Simulate(K, 1).OrderBy(group => group.Average())];

    [Theory]
    [InlineData(ClusteringPrior.Uniform, false)]
    [InlineData(ClusteringPrior.Uniform, true)]
    [InlineData(ClusteringPrior.Dirichlet, false)]
    [InlineData(ClusteringPrior.Dirichlet, true)]
    [InlineData(ClusteringPrior.BetaBinomial, false)]
    [InlineData(ClusteringPrior.BetaBinomial, true)]
    public void EachPairHasItsPriorProbabilityAndItsBayesFactor(ClusteringPrior kind, bool contiguous)
    {
        int[][] all = [.. contiguous ? Plain.Runs(K) : Plain.Clusterings(K)];
        Plain prior = new(all, LogPrior);
        Plain posterior = new(all, labels => LogPrior(labels) + Plain.LogBic(Sorted, labels));
        ModelAveraging averaging = new()
        {
            Prior = kind,
            Contiguous = contiguous,
            Concentration = kind == ClusteringPrior.Dirichlet ? 0.7 : null,
        };

        // The groups go in backwards, so that their numbers are not their ranks.
        string[] names = [.. Enumerable.Range(1, K).Reverse().Select(i => $"G{i}")];
        Experiment backwards = new(names, [.. Sorted.Reverse().Select(Moments.Of)]);
        Assert.All(averaging.Solve(backwards).Pairs(), pair =>
        {
            double before = prior.Equal(pair.Group, pair.Versus);
            double after = posterior.Equal(pair.Group, pair.Versus);
            Expect.Close(before, pair.PriorProbabilityEqual);
            Expect.Close(before / (1 - before) * (1 - after) / after, pair.BayesFactor, 1e-9);
        });

        double LogPrior(int[] labels) => kind switch
        {
            ClusteringPrior.Uniform => 0,
            ClusteringPrior.Dirichlet => Plain.LogDirichlet(labels, 0.7),
            _ => SpecialFunctions.BinomialLn(K - 1, labels.Max())
                + SpecialFunctions.BetaLn(labels.Max() + 1, 2 * K - 1 - labels.Max())
                - Math.Log(all.Count(other => other.Max() == labels.Max())),
        };
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AllEqualProbabilityIsThatOfTheOneCluster(bool contiguous)
    {
        ModelAveraging averaging = new() { AllEqualProbability = 0.3, Contiguous = contiguous, Top = 203 };
        RankedClustering[] rows = averaging.Solve(Data.Samples(Sorted)).Clusterings();
        Expect.Close(0.3, rows.Single(row => row.ClusterCount == 1).PriorProbability);
        Expect.Close(1, rows.Sum(row => row.PriorProbability));
    }

    [Fact]
    public void OnlyADefaultPriorThatRulesOutEqualityDrawsAWarning()
    {
        // The uniform prior gives all equal 1/52 with five groups, and 1/203 with six.
        Assert.False(Warns(new ModelAveraging(), 5));
        Assert.True(Warns(new ModelAveraging(), 6));
        Assert.False(Warns(new ModelAveraging { Contiguous = true }, 7));
        Assert.True(Warns(new ModelAveraging { Contiguous = true }, 8));
        Assert.False(Warns(new ModelAveraging { Prior = ClusteringPrior.Uniform }, 8));
        Assert.False(Warns(new ModelAveraging { AllEqualProbability = 0.001 }, 8));
        Assert.False(Warns(new DirichletGibbs { Exact = true }, 7));
        Assert.True(Warns(new DirichletGibbs { Exact = true }, 8));
        Assert.False(Warns(new DirichletGibbs { Exact = true, Concentration = 10 }, 8));

        static bool Warns(ClusteringProcedure procedure, int groupCount)
        {
            AnalysisContext context = new();
            procedure.Solve(Data.Samples(Plain.Simulate(groupCount, 1)), context);
            return context.Warnings.Any(warning => warning.Message.Contains("AllEqualProbability"));
        }
    }

    [Fact]
    public void CandidatesShareAllTheProbabilityByTheirWeightsAndBic()
    {
        int[][] listed = [[0, 0, 0, 1, 1, 2], [0, 0, 1, 2, 3, 4], [0, 0, 1, 1, 1, 2]];
        double[] weights = [1, 2, 5];
        Plain plain =
            new(listed, labels => Math.Log(weights[Array.IndexOf(listed, labels)]) + Plain.LogBic(Sorted, labels));
        ModelAveraging averaging = new()
        {
            Candidate = ["G5 = G4 | G1=G3 = G2", "G2 = G1", "7,7,1,1,1,3"],
            CandidateWeight = weights,
        };
        ClusteringResults results = averaging.Solve(Data.Samples(Sorted));
        Assert.Equal(plain.Ranked.Select(row => row.Pattern), results.Clusterings().Select(row => row.Pattern));
        Assert.All(results.Pairs(), pair => Expect.Close(plain.Equal(pair.Group, pair.Versus), pair.ProbabilityEqual));

        Dictionary<string, EqualityPair> pairs = results.Pairs().ToDictionary(pair => pair.Group + pair.Versus);
        Expect.Close(6 / 8.0, pairs["G5G4"].PriorProbabilityEqual);
        Assert.Equal((null, 0, 0), (pairs["G2G1"].BayesFactor, pairs["G2G1"].Lower, pairs["G2G1"].Upper));
        Assert.Null(pairs["G6G1"].BayesFactor);
    }

    [Theory]
    [InlineData("G1 = G9", "UnknownGroup")]
    [InlineData("G1 = G2 | G1 = G3", "InvalidCandidate")]
    [InlineData("1,1,2", "InvalidCandidate")]
    [InlineData("G4 = G3", "InvalidCandidate")]
    public void ACandidateThatIsNoNewClusteringIsRefused(string candidate, string errorId)
    {
        ModelAveraging averaging = new() { Candidate = ["G3 = G4", candidate] };
        Assert.Contains(candidate, Expect.Error(errorId, () => averaging.Solve(Data.Samples(Sorted))));
    }

    [Fact]
    public void EachClusteringHasItsBic()
    {
        int n = Sorted.Sum(group => group.Length);
        Assert.All(new ModelAveraging().Solve(Data.Samples(Sorted)).Clusterings(), row =>
        {
            int[] labels = [.. row.Pattern.Split(',').Select(cluster => cluster[0] - '1')];
            double sse = Plain.ErrorSumOfSquares(Sorted, labels);
            Expect.Close(n * Math.Log(sse / n) + (row.ClusterCount + 1) * Math.Log(n), row.Bic);
        });
    }

    [Fact]
    public void ThePosteriorOfAlphaIsThatOfAPlainIntegral()
    {
        double[][] groups = Plain.Simulate(5, 0, 1.5);
        double[] df = [.. groups.Select(group => group.Length - 1.0)];
        double[] squares = [.. groups.Select(Plain.SumOfSquares)];
        double[] byCount = [.. Plain.Clusterings(5)
            .GroupBy(labels => labels.Max())
            .OrderBy(same => same.Key)
            .Select(same => same.Sum(labels => Math.Exp(Plain.LogKim(labels, df, squares, 1, 1) + Plain.LogDirichlet(labels, 1))))];
        DirichletGibbs gibbs = new() { ConcentrationShape = 2, ConcentrationRate = 0.5, PriorShape = 1, PriorRate = 1 };
        ClusteringResults exact = (gibbs with { Exact = true }).Solve(Data.Samples(groups));
        ConcentrationPosterior row = exact.Concentration()!;
        double total = Integral(Posterior, 120);
        Expect.Close(Integral(alpha => alpha * Posterior(alpha), 120) / total, row.Estimate, 1e-7);
        Expect.Close(0.025, Integral(Posterior, row.Lower) / total, 1e-7);
        Expect.Close(0.975, Integral(Posterior, row.Upper) / total, 1e-7);
        double together = Integral(alpha => Prior(alpha) / (1 + alpha), 120);
        Expect.Close(together, exact.Pairs().First().PriorProbabilityEqual, 1e-7);

        ConcentrationPosterior sampled = gibbs.Solve(Data.Samples(groups)).Concentration()!;
        Assert.InRange(sampled.MonteCarloError, 1e-4, 0.02);
        Expect.Close(row.Estimate, sampled.Estimate, 0, 4 * sampled.MonteCarloError);

        static double Integral(Func<double, double> f, double to) => Integrate.GaussLegendre(f, 0, to, 256);

        static double Prior(double alpha) => 0.25 * alpha * Math.Exp(-0.5 * alpha);

        double Posterior(double alpha) =>
            Prior(alpha) * Polynomial.Evaluate(alpha, byCount) / ((alpha + 1) * (alpha + 2) * (alpha + 3) * (alpha + 4));
    }
}
