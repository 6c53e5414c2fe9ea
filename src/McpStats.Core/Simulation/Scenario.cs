using System.Globalization;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Simulation;

/// <summary>A planned experiment and the truth behind it: normal groups whose means are given, or drawn anew for each trial.</summary>
internal sealed class Scenario
{
    /// <summary>Of means this many standard errors apart, rounding would take more than a millionth of the noise.</summary>
    private const double MaxSpread = 1e10;

    private readonly double[] centres;

    private Scenario(double[] centres, double? varianceRatio, double[] counts, double[] standardDeviations, double? degreesOfFreedom)
    {
        this.centres = centres;
        VarianceRatio = varianceRatio;
        Labels = [.. Enumerable.Range(1, centres.Length).Select(number => number.ToString(CultureInfo.InvariantCulture))];
        Counts = OneAGroup(counts, "Count", Require.Count);
        StandardDeviations = OneAGroup(standardDeviations, "StandardDeviation", (value, name) => Require.ModeratePositive(value, name));
        MeanVariances = [.. StandardDeviations.Zip(Counts, (sigma, count) => sigma * sigma / count)];
        PriorDeviation = Math.Sqrt((varianceRatio ?? 0) * MeanVariances.Average());
        SuppliedDegreesOfFreedom = degreesOfFreedom is { } df ? Require.DegreesOfFreedom(df) : null;
        RequireSound();
    }

    public string[] Labels { get; }

    public int GroupCount => Labels.Length;

    public double[] Counts { get; }

    public double[] StandardDeviations { get; }

    /// <summary>σᵢ² / nᵢ.</summary>
    public double[] MeanVariances { get; }

    /// <summary>γ²; null where the true means are given.</summary>
    public double? VarianceRatio { get; }

    /// <summary>Those of a design, such as blocks, that does not leave the error Σ (nᵢ − 1).</summary>
    public double? SuppliedDegreesOfFreedom { get; }

    public double DegreesOfFreedom => SuppliedDegreesOfFreedom ?? Counts.Sum() - GroupCount;

    private double PriorDeviation { get; }

    public static Scenario WithMeans(double[] means, double[] counts, double[] standardDeviations, double? degreesOfFreedom = null)
    {
        Require.That(means.Length >= 2 && means.Length <= Limits.MaxGroups, "The number of values in -Mean", $"from 2 to {Wording.Count(Limits.MaxGroups)}", means.Length);
        return new(Array.ConvertAll(means, mean => Require.Finite(mean, "Mean")), null, counts, standardDeviations, degreesOfFreedom);
    }

    /// <summary>The true means are normal about 0, with γ² times the average variance of a sample mean.</summary>
    public static Scenario WithDrawnMeans(int groupCount, double varianceRatio, double[] counts, double[] standardDeviations, double? degreesOfFreedom = null)
    {
        Require.That(varianceRatio is >= 0 and <= 1e18, "VarianceRatio", "from 0 to 1e18", varianceRatio);
        return new(new double[Require.GroupCount(groupCount)], varianceRatio, counts, standardDeviations, degreesOfFreedom);
    }

    /// <summary>Draws the sufficient statistics, so the cost does not grow with the counts.</summary>
    public Trial Draw(RandomStream random)
    {
        var trueMeans = new double[GroupCount];
        var groups = new Moments[GroupCount];
        for (int i = 0; i < groups.Length; i++)
        {
            trueMeans[i] = PriorDeviation > 0 ? PriorDeviation * random.NextNormal() : centres[i];
            Measurement mean = new(trueMeans[i], Math.Sqrt(MeanVariances[i]) * random.NextNormal());
            double deviation = SuppliedDegreesOfFreedom is null && Counts[i] > 1 ? StandardDeviations[i] * Math.Sqrt(RelativeVariance(Counts[i] - 1, random)) : 0;
            groups[i] = Moments.FromSummary(Counts[i], mean, deviation);
        }

        ErrorTerm? error = SuppliedDegreesOfFreedom is { } df ? new ErrorTerm(Elementary.Square(StandardDeviations[0]) * RelativeVariance(df, random), df) : null;
        return new Trial(trueMeans, new Experiment(Labels, groups) { SuppliedError = error, HasSpreads = error is null });
    }

    /// <summary>s² / σ². Beyond 1e15 df it is 1 to seven digits, and the gamma sampler's test has none left.</summary>
    private static double RelativeVariance(double df, RandomStream random) => df > 1e15 ? 1 : random.NextChiSquare(df) / df;

    private double[] OneAGroup(double[] values, string name, Action<double, string> require)
    {
        if (values.Length != 1 && values.Length != GroupCount)
        {
            throw new McpStatsException("MismatchedLengths", $"There are {Wording.Count(GroupCount)} groups but -{name} has {Wording.Count(values.Length, "value")}. Give one a group, or one for all.");
        }

        Array.ForEach(values, value => require(value, name));
        return values.Length == 1 ? [.. Enumerable.Repeat(values[0], GroupCount)] : values;
    }

    private void RequireSound()
    {
        if (DegreesOfFreedom < 1)
        {
            throw new McpStatsException("NoErrorDegreesOfFreedom", "A -Count of 1 leaves nothing to estimate the error from. Replicate the groups, or give -DegreesOfFreedom.");
        }

        if (SuppliedDegreesOfFreedom is not null && StandardDeviations.Max() > StandardDeviations.Min())
        {
            throw new McpStatsException("ConflictingParameters", "-DegreesOfFreedom describes one error term for all the groups, so give one -StandardDeviation.");
        }

        if (centres.Max() - centres.Min() + PriorDeviation + Math.Sqrt(MeanVariances.Max()) > MaxSpread * Math.Sqrt(MeanVariances.Min()))
        {
            throw new McpStatsException("InvalidArgument", "The means would lie more than 1e10 standard errors apart, where rounding hides the noise. Check the units of -Mean and -StandardDeviation.");
        }
    }
}
