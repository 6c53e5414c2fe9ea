using System.Numerics;
using MathNet.Numerics;
using McpStats.Clusterings;
using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Clusterings.Summaries;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

/// <summary>
/// The recursions against plain enumeration. They are called directly, as the analyses would list so few groups.
/// </summary>
public sealed class ExactTests
{
    private const int K = 8;

    [Theory]
    [InlineData(ClusteringPrior.Uniform, 0)]
    [InlineData(ClusteringPrior.Uniform, 30)]
    [InlineData(ClusteringPrior.Dirichlet, 1)]
    [InlineData(ClusteringPrior.BetaBinomial, 1)]
    public void SubsetRecursionMatchesEnumerationForMeans(ClusteringPrior kind, double spread) =>
        CheckMeans(Plain.Simulate(K, spread), kind, contiguous: false);

    [Theory]
    [InlineData(ClusteringPrior.Uniform)]
    [InlineData(ClusteringPrior.Dirichlet)]
    [InlineData(ClusteringPrior.BetaBinomial)]
    public void RunRecursionMatchesEnumeration(ClusteringPrior kind) =>
        CheckMeans([.. Plain.Simulate(12, 1).OrderBy(group => group.Average())], kind, contiguous: true);

    [Fact]
    public void FindsBothPeaksOfTheScalar()
    {
        // Two tight sets of groups far apart, and a prior so set against splitting that one cluster is about as likely
        // as two.
        double[][] groups =
            [.. Enumerable.Range(0, 6).Select(i => Enumerable.Range(0, 10).Select(j => i % 2 * 4 + j * 0.1).ToArray())];
        double concentration =
            Math.Exp(Plain.LogBic(groups, new int[6]) - Plain.LogBic(groups, [0, 1, 0, 1, 0, 1])) * 30;
        Plain plain = new(
            Plain.Clusterings(6), labels => Plain.LogBic(groups, labels) + Plain.LogDirichlet(labels, concentration));
        Solution solution = new SubsetRecursion(new EqualMeans(Plain.Means(groups).AsIndependent(new())), new AntoniakPrior(6, concentration, false), 0, 1, new AnalysisContext()).Solve();
        Assert.InRange(plain.Equal("G1", "G2"), 0.4, 0.6);
        Expect.Close(plain.Equal("G1", "G2"), solution.Means[0, 1], 1e-9);
    }

    [Fact]
    public void SubsetRecursionMatchesEnumerationForVariancesWithAGammaPriorOnAlpha()
    {
        double[][] groups = Plain.Simulate(K, 1, 1);
        double[] degrees =
            [.. groups.Select(group => group.Length - 1.0)], squares = [.. groups.Select(Plain.SumOfSquares)];
        double[] moments = [.. Enumerable.Range(1, K).Select(count => Integrate.OnClosedInterval(
            alpha => Math.Pow(alpha, count) * Math.Exp(-0.5 * alpha) / Enumerable.Range(1, K - 1).Aggregate(1.0, (product, i) => product * (alpha + i)), 0, 150, 1e-18))];
        Plain plain = new(Plain.Clusterings(K), labels => Plain.LogKim(labels, degrees, squares, 0.3, 0.2) + Plain.LogDirichlet(labels, 1) + Math.Log(moments[labels.Max()]));
        EqualVariances model = new([.. groups.Select(Moments.Of)], 7, new GammaPrior(0.3, 0.2), null, default);
        Check(plain, model, new GammaConcentrationPrior(K, new GammaPrior(2, 0.5)));
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1000)]
    public void SubsetRecursionIntegratesOverTheWeightOfThePriorMeans(double meanSpread)
    {
        double[][] groups = Plain.Simulate(5, meanSpread, 1);
        double[] counts =
            [.. groups.Select(group => (double)group.Length)], squares = [.. groups.Select(Plain.SumOfSquares)];
        double[] betas = [.. Enumerable.Range(-400, 500).Select(step => Math.Exp(step / 10.0))];
        Plain plain = new(
            Plain.Clusterings(5),
            labels => Plain.LogDirichlet(labels, 2) + Math.Log(betas.Sum(beta => Term(labels, beta))));

        double Term(int[] labels, double beta)
        {
            double[] withConflicts = [.. groups.Select((group, i) =>
                squares[i] + counts[i] * beta / (counts[i] + beta) * Math.Pow(group.Average(), 2))];
            double prior = Math.Pow(beta, 0.4) * Math.Exp(-0.1 * beta);
            double ofMeans = counts.Aggregate(1.0, (product, n) => product * Math.Sqrt(beta / (n + beta)));
            return prior * ofMeans * Math.Exp(Plain.LogKim(labels, counts, withConflicts, 0.05, 0.05));
        }

        Check(
            plain,
            new EqualVariances(
                [.. groups.Select(Moments.Of)], 3, new GammaPrior(0.05, 0.05), new double[5], new GammaPrior(0.4, 0.1)),
            new AntoniakPrior(5, 2, false));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(64)]
    public void ConvolutionKernelMatchesThePlainSum(int sets)
    {
        RandomStream random = new(1, sets);
        double[] a = [.. Enumerable.Range(0, sets)
            .Select(_ => random.NextUniform())], b = [.. a.Select(_ => random.NextUniform())];
        Vector<double>[] sums = new Vector<double>[sets];
        SubsetConvolution.Add(
            sums, [.. a.Select(x => new Vector<double>(x))], [.. b.Select(x => new Vector<double>(x))], default);
        Assert.All(sums, (sum, set) => Expect.Close(Enumerable.Range(0, sets).Where(part => (part & set) == part).Sum(part => a[part] * b[set - part]), sum[1], 1e-14));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.5, 2)]
    [InlineData(2, 3)]
    public void SearchFindsTheBestClusteringsWithoutHelpFromDraws(double spread, int seed)
    {
        EqualMeans model = new(Plain.Means(Plain.Simulate(9, spread, seed: seed)).AsIndependent(new()));
        PartitionPrior prior = new UniformPrior(9, false);
        Solution listed =
            Listing.Solve(model, prior), blind = listed with { Draws = [new Draw(Pattern.AllDistinct(9), 1)] };
        Assert.Equal(
            Ranking.ByWeight(listed.Draws, 30).Leaders.Select(ranked => ranked.Pattern),
            Ranking.ByScore(model, prior, blind, 30, new AnalysisContext()).Leaders.Select(ranked => ranked.Pattern));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PriorsSumToOne(bool contiguous)
    {
        PartitionPrior[] priors = [new UniformPrior(7, contiguous), new AntoniakPrior(7, 0.7, contiguous), new BetaBinomialPrior(7, contiguous)];
        priors = contiguous ? priors : [.. priors, new GammaConcentrationPrior(7, new GammaPrior(0.001, 0.001)), new GammaConcentrationPrior(7, new GammaPrior(1e6, 1e-20))];
        Assert.All(priors, prior => Expect.Close(1, (contiguous ? Plain.Runs(7) : Plain.Clusterings(7)).Sum(labels => Math.Exp(prior.LogProbability(new Pattern(labels))))));
    }

    private static void CheckMeans(double[][] groups, ClusteringPrior kind, bool contiguous)
    {
        int k = groups.Length;
        int[][] clusterings = [.. contiguous ? Plain.Runs(k) : Plain.Clusterings(k)];
        Dictionary<int, int> ofSize =
            clusterings.GroupBy(labels => labels.Max()).ToDictionary(same => same.Key, same => same.Count());
        Plain plain = new(clusterings, labels => Plain.LogBic(groups, labels) + kind switch
        {
            ClusteringPrior.Uniform => 0,
            ClusteringPrior.Dirichlet => Plain.LogDirichlet(labels, 1.5),
            _ => Math.Log(SpecialFunctions.Binomial(k - 1, labels.Max()) * SpecialFunctions.Beta(labels.Max() + 1, 2 * k - 1 - labels.Max()) / ofSize[labels.Max()]),
        });
        GroupMeans means = Plain.Means(groups);
        EqualMeans model = new(means.AsIndependent(new()));
        Solution solution = Check(plain, model, kind switch
        {
            ClusteringPrior.Uniform => new UniformPrior(k, contiguous),
            ClusteringPrior.Dirichlet => new AntoniakPrior(k, 1.5, contiguous),
            _ => new BetaBinomialPrior(k, contiguous),
        });
        Assert.All(solution.Means.Expectations, (mean, i) => Expect.Close(plain.Average(labels => Plain.Pooled(groups, labels, labels[i]).Average()), means.Origin + model.Unit * mean, 1e-10, 1e-10));
    }

    /// <summary>The pairs, the share of the draws in which each is equal, and the best clusterings.</summary>
    private static Solution Check(Plain plain, ClusterModel model, PartitionPrior prior)
    {
        AnalysisContext context = new();
        Solution solution = prior.IsContiguous
            ? RunRecursion.Solve(model, prior, Solution.DrawCount(model.GroupCount), 1, context)
            : new SubsetRecursion(model, prior, Solution.DrawCount(model.GroupCount), 1, context).Solve();
        foreach ((int i, int j) in McpStats.Comparisons.PairTable.PairsOf(model.GroupCount))
        {
            double expected = plain.Equal($"G{i + 1}", $"G{j + 1}");
            Expect.Close(expected, solution.Means[i, j], 0, 1e-10);
            Expect.Close(
                expected, solution.Draws.Average(draw => draw.Pattern[i] == draw.Pattern[j] ? 1.0 : 0), 0, 0.01);
        }

        Assert.All(Ranking.ByScore(model, prior, solution, 10, context).Leaders.Zip(plain.Ranked).Take(10), both =>
        {
            Assert.Equal(both.Second.Pattern, both.First.Pattern.ToString());
            Expect.Close(both.Second.Probability, both.First.Probability, 1e-9);
        });
        return solution;
    }
}
