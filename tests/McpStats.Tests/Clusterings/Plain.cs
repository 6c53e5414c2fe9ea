using System.Globalization;
using MathNet.Numerics;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Tests.Support;

namespace McpStats.Tests.Clusterings;

/// <summary>
/// The two models straight from their formulas, a clustering at a time, sharing no code with the engines. A clustering
/// is held as each group's cluster, numbered from 0.
/// </summary>
internal sealed class Plain
{
    private readonly (int[] Labels, double Probability)[] all;

    public Plain(IEnumerable<int[]> clusterings, Func<int[], double> logWeight)
    {
        (int[] Labels, double LogWeight)[] weighed = [.. clusterings
            .Select(labels => (Labels: labels, LogWeight: logWeight(labels)))
            .OrderByDescending(entry => entry.LogWeight)];
        double total = weighed.Sum(entry => Math.Exp(entry.LogWeight - weighed[0].LogWeight));
        all = [.. weighed.Select(entry => (entry.Labels, Math.Exp(entry.LogWeight - weighed[0].LogWeight) / total))];
    }

    public IEnumerable<(string Pattern, double Probability)> Ranked =>
        all.Select(entry => (string.Join(",", entry.Labels.Select(label => label + 1)), entry.Probability));

    /// <summary>Groups of 2 to 6 values, whose means and log standard deviations vary by the amounts given.</summary>
    public static double[][] Simulate(int groupCount, double meanSpread, double logSpread = 0, int seed = 1)
    {
        RandomStream random = new(seed, groupCount);
        var groups = new double[groupCount][];
        for (int i = 0; i < groupCount; i++)
        {
            double mean = meanSpread * random.NextNormal();
            double deviation = Math.Exp(logSpread * random.NextNormal());
            int count = 2 + random.NextIndex(5);
            groups[i] = [.. Enumerable.Range(0, count).Select(_ => mean + deviation * random.NextNormal())];
        }

        return groups;
    }

    public static GroupMeans Means(double[][] groups) => Data.Samples(groups).Means();

    /// <summary>The index of a label of <see cref="Data.Samples"/>.</summary>
    public static int Index(string label) => int.Parse(label[1..], CultureInfo.InvariantCulture) - 1;

    public static IEnumerable<int[]> Clusterings(int groupCount) => groupCount == 1
        ? [[0]]
        : from labels in Clusterings(groupCount - 1)
          from next in Enumerable.Range(0, labels.Max() + 2)
          select labels.Append(next).ToArray();

    /// <summary>The contiguous clusterings of groups that are in order already.</summary>
    public static IEnumerable<int[]> Runs(int groupCount) => groupCount == 1
        ? [[0]]
        : from labels in Runs(groupCount - 1)
          from next in Enumerable.Range(labels[^1], 2)
          select labels.Append(next).ToArray();

    public static double[] Pooled(double[][] groups, int[] labels, int cluster) =>
        [.. groups.Where((_, i) => labels[i] == cluster).SelectMany(group => group)];

    public static double SumOfSquares(double[] values)
    {
        double mean = values.Average();
        return values.Sum(value => (value - mean) * (value - mean));
    }

    public static double ErrorSumOfSquares(double[][] groups, int[] labels) =>
        labels.Distinct().Sum(cluster => SumOfSquares(Pooled(groups, labels, cluster)));

    /// <summary>−BIC / 2, up to a constant.</summary>
    public static double LogBic(double[][] groups, int[] labels)
    {
        int n = groups.Sum(group => group.Length);
        return -0.5 * (n * Math.Log(ErrorSumOfSquares(groups, labels)) + (labels.Max() + 1) * Math.Log(n));
    }

    public static double LogDirichlet(int[] labels, double concentration) => labels
        .GroupBy(label => label)
        .Sum(cluster => Math.Log(concentration) + SpecialFunctions.FactorialLn(cluster.Count() - 1));

    /// <summary>Kim's marginal likelihood, given each group's degrees of freedom and sum of squares.</summary>
    public static double LogKim(int[] labels, double[] degrees, double[] squares, double a, double b)
    {
        return Enumerable.Range(0, labels.Length).GroupBy(i => labels[i]).Sum(OfCluster);

        double OfCluster(IEnumerable<int> members)
        {
            double shape = a + members.Sum(i => degrees[i]) / 2;
            double rate = b + members.Sum(i => squares[i]) / 2;
            double logPriorConstant = a * Math.Log(b) - SpecialFunctions.GammaLn(a);
            return logPriorConstant + SpecialFunctions.GammaLn(shape) - shape * Math.Log(rate);
        }
    }

    public double Average(Func<int[], double> quantity) => all.Sum(entry => entry.Probability * quantity(entry.Labels));

    public double Equal(string group, string versus)
    {
        int i = Index(group);
        int j = Index(versus);
        return Average(labels => labels[i] == labels[j] ? 1 : 0);
    }
}
