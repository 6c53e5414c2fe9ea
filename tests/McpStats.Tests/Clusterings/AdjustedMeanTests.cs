using System.Globalization;
using McpStats.Clusterings;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tables;
using McpStats.Tests.Support;
using StudentT = MathNet.Numerics.Distributions.StudentT;

namespace McpStats.Tests.Clusterings;

/// <summary>Model averaging over means that come from a linear or a mixed model.</summary>
public sealed class AdjustedMeanTests
{
    private static readonly DataRequest Plainly = new() { Response = ["Y"], Group = ["G"], KeepRows = true };

    [Theory]
    [InlineData(4, false)]
    [InlineData(18, false)]
    [InlineData(4, true)]
    public void FarApartMeansHaveTheLimitsOfTheAdjustedMeans(int groupCount, bool randomBlocks)
    {
        DataRequest request = randomBlocks ? Plainly with { Random = ["B"] } : Plainly with { Covariate = ["X"] };
        Experiment experiment = Data.FromText(Trial(groupCount, blockCount: 4, gap: 1e4), request);
        GroupMeans means = experiment.Means();
        Assert.All(new ModelAveraging().Solve(experiment).Groups(), (row, group) =>
        {
            Estimate mean = means.Mean(group);
            double margin = StudentT.InvCDF(0, 1, mean.DegreesOfFreedom, 0.975) * mean.StandardError;
            Expect.Close(margin, row.Upper - mean.Value, 1e-6);
            Expect.Close(margin, mean.Value - row.BestLower, 1e-6);
        });
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    public void AClustersMeanHasTheVarianceOfItsWeightedSum(int k)
    {
        Experiment experiment = Data.FromText(Trial(k, blockCount: 4, gap: 0), Plainly with { Covariate = ["X"] });
        GroupMeans means = experiment.Means();
        double[] counts = means.AsIndependent(new()).Counts;
        Estimate pooled = means.Contrast([.. counts.Select(count => count / counts.Sum())]);
        double r = pooled.DegreesOfFreedom;
        double errorVariance = means.Errors.UnitVariance;
        double lackOfFit = counts.Select((count, i) => count * Math.Pow(means.Mean(i).Value - pooled.Value, 2)).Sum();
        double growth = Math.Sqrt((r + lackOfFit / errorVariance) / (r + k - 1));

        ModelAveraging allEqual = new() { Candidate = [string.Join(" = ", means.Labels)] };
        AveragedGroup row = allEqual.Solve(experiment).Groups()[0];
        double margin = StudentT.InvCDF(0, 1, r + k - 1, 0.975) * growth * pooled.StandardError;
        Expect.Close(margin, row.Upper - pooled.Value, 1e-8);
    }

    [Fact]
    public void TheDfOfBlocksAreNoEvidence()
    {
        // For two groups the odds of equality are √N (1 + t²/r)^(−(r + 2)/2).
        Experiment experiment = Data.FromText(Trial(2, blockCount: 30, gap: 0.3), Plainly with { Block = ["B"] });
        Estimate difference = experiment.Means().Difference(1, 0);
        double odds =
            Math.Sqrt(60) * Math.Pow(1 + Math.Pow(difference.Value / difference.StandardError, 2) / 29, -15.5);
        Expect.Close(odds / (1 + odds), new ModelAveraging().Solve(experiment).Pairs().Single().ProbabilityEqual);
    }

    /// <summary>Complete blocks with large effects, and a covariate whose mean differs between the groups.</summary>
    private static string Trial(int groupCount, int blockCount, double gap)
    {
        RandomStream random = new(5, groupCount);
        List<string> lines = ["G,B,X,Y"];
        for (int block = 0; block < blockCount; block++)
        {
            double effect = 3 * random.NextNormal();
            for (int group = 0; group < groupCount; group++)
            {
                double x = 2 * group + random.NextNormal();
                double y = gap * group + effect + random.NextNormal();
                lines.Add(string.Create(CultureInfo.InvariantCulture, $"G{group + 1},B{block + 1},{x},{y}"));
            }
        }

        return string.Join("\n", lines);
    }
}
