using System.Globalization;
using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Simulation;

/// <summary>
/// A planned experiment and the truth behind it: normal groups whose means are given or drawn anew for each trial, or
/// groups of passes and failures. Counts and standard deviations are given for each group, or once for all.
/// </summary>
public sealed class Scenario
{
    /// <summary>
    /// Of means this many standard errors apart, rounding would take more than a millionth of the noise.
    /// </summary>
    private const double MaxSpread = 1e10;

    /// <summary>The most observations in a trial, for a procedure that needs each of them.</summary>
    private const int MaxRows = 1_000_000;

    /// <summary>
    /// Beyond this many df, s² / σ² is 1 to seven digits, and the gamma sampler's test has no digits left.
    /// </summary>
    private const double KnownVarianceLimit = 1e15;

    private readonly double[] centres;
    private readonly string[] labels;

    /// <summary>The standard deviation of the true means; 0 where they are given.</summary>
    private readonly double priorDeviation;

    /// <summary>Those of a design, such as blocks, that does not leave the error Σ (nᵢ − 1).</summary>
    private readonly double? suppliedDf;

    private Scenario(double[] centres, double? varianceRatio, double[] counts, double[] deviations, double? df)
    {
        this.centres = centres;
        VarianceRatio = varianceRatio;
        labels = [.. Enumerable.Range(1, centres.Length).Select(i => i.ToString(CultureInfo.InvariantCulture))];
        Counts = ForEachGroup(counts, "Count", Require.Count);
        StandardDeviations =
            ForEachGroup(deviations, "StandardDeviation", (sigma, name) => Require.ModeratePositive(sigma, name));
        MeanVariances = [.. StandardDeviations.Zip(Counts, (sigma, count) => sigma * sigma / count)];
        priorDeviation = Math.Sqrt((varianceRatio ?? 0) * MeanVariances.Average());
        suppliedDf = df is null ? null : Require.DegreesOfFreedom(df.Value);
        LogVariances = new Truth(
            Array.ConvertAll(StandardDeviations, sigma => 2 * Math.Log(sigma)),
            Array.ConvertAll(Counts, count => 2 / (count - 1)));
        RequireSound();
    }

    /// <summary>k.</summary>
    public int GroupCount => labels.Length;

    internal double[] Counts { get; }

    internal double[] StandardDeviations { get; }

    /// <summary>σᵢ² / nᵢ.</summary>
    internal double[] MeanVariances { get; }

    /// <summary>γ²; null where the true means are given.</summary>
    internal double? VarianceRatio { get; }

    /// <summary>The shape of the true means, where they are drawn.</summary>
    internal MeanDistribution Distribution { get; private init; }

    internal double DegreesOfFreedom => suppliedDf ?? Counts.Sum() - GroupCount;

    /// <summary>Whether each observation is a pass or a failure, so that the true means are proportions.</summary>
    private bool IsBinomial { get; init; }

    /// <summary>log σᵢ². The logarithm of a sample variance has a variance of about 2 / (n − 1).</summary>
    private Truth LogVariances { get; }

    /// <summary>Groups with these true means.</summary>
    /// <param name="degreesOfFreedom">
    /// Those of the error, if a design such as blocks leaves other than Σ (nᵢ − 1).
    /// </param>
    /// <exception cref="McpStatsException">An argument is out of range, or the lists differ in length.</exception>
    public static Scenario WithMeans(
        double[] means, double[] counts, double[] standardDeviations, double? degreesOfFreedom = null)
    {
        bool isInRange = means.Length >= 2 && means.Length <= Limits.MaxGroups;
        Require.That(isInRange, "The number of means", $"from 2 to {Wording.Count(Limits.MaxGroups)}", means.Length);
        double[] centres = Array.ConvertAll(means, mean => Require.Finite(mean, "Mean"));
        return new(centres, null, counts, standardDeviations, degreesOfFreedom);
    }

    /// <summary>Groups whose true means are drawn, with γ² times the average variance of a sample mean.</summary>
    /// <exception cref="McpStatsException">An argument is out of range, or the lists differ in length.</exception>
    public static Scenario WithDrawnMeans(
        int groupCount,
        double varianceRatio,
        double[] counts,
        double[] standardDeviations,
        double? degreesOfFreedom = null,
        MeanDistribution distribution = MeanDistribution.Normal)
    {
        Require.That(varianceRatio is >= 0 and <= 1e18, "VarianceRatio", "from 0 to 1e18", varianceRatio);
        Choices.Require(distribution, nameof(Distribution));
        var centres = new double[Require.GroupCount(groupCount)];
        return new(centres, varianceRatio, counts, standardDeviations, degreesOfFreedom)
        {
            Distribution = distribution,
        };
    }

    /// <summary>Groups of independent trials, which succeed with these chances.</summary>
    /// <exception cref="McpStatsException">An argument is out of range, or the lists differ in length.</exception>
    public static Scenario WithProportions(double[] proportions, double[] counts)
    {
        bool isInRange = proportions.Length >= 2 && proportions.Length <= Limits.MaxGroups;
        string range = $"from 2 to {Wording.Count(Limits.MaxGroups)}";
        Require.That(isInRange, "The number of proportions", range, proportions.Length);
        double[] chances = Array.ConvertAll(proportions, p => Require.Probability(p, "Proportion"));
        double[] deviations = Array.ConvertAll(chances, p => Math.Sqrt(p * (1 - p)));
        return new(chances, null, counts, deviations, null) { IsBinomial = true };
    }

    /// <summary>What a procedure that compares this quantity should have found in a trial.</summary>
    internal Truth TruthOf(Quantity quantity, Trial trial) =>
        quantity == Quantity.Variance ? LogVariances : new Truth(trial.TrueMeans, MeanVariances);

    /// <summary>Draws the sufficient statistics, so that the cost does not grow with the counts.</summary>
    internal Trial Draw(RandomStream random)
    {
        if (IsBinomial)
        {
            Moments[] outcomes = [.. centres.Select((chance, i) => Outcomes(Counts[i], chance, random))];
            return new Trial(centres, new Experiment(labels, outcomes));
        }

        var trueMeans = new double[GroupCount];
        var groups = new Moments[GroupCount];
        for (int i = 0; i < groups.Length; i++)
        {
            trueMeans[i] = priorDeviation > 0 ? priorDeviation * Distribution.Draw(i, GroupCount, random) : centres[i];
            Measurement mean = new(trueMeans[i], Math.Sqrt(MeanVariances[i]) * random.NextNormal());
            bool hasOwnSpread = suppliedDf is null && Counts[i] > 1;
            double relative = hasOwnSpread ? RelativeVariance(Counts[i] - 1, random) : 0;
            double deviation = StandardDeviations[i] * Math.Sqrt(relative);
            groups[i] = Moments.FromSummary(Counts[i], mean, deviation);
        }

        ErrorTerm? error = null;
        if (suppliedDf is { } df)
        {
            error = new ErrorTerm(Elementary.Square(StandardDeviations[0]) * RelativeVariance(df, random), df);
        }

        Experiment experiment = new(labels, groups) { SuppliedError = error, HasSpreads = error is null };
        return new Trial(trueMeans, experiment);
    }

    /// <summary>Refuses a procedure that needs more than these experiments can give it.</summary>
    internal void RequireSuits(ProcedureDescription procedure)
    {
        string name = procedure.Name;
        if (IsBinomial && procedure.Quantity != Quantity.Proportion)
        {
            throw Require.Conflict(
                "Proportion", $"with {name}, but only with {Mention.Option("Method", "Proportion")}");
        }

        if (!IsBinomial && procedure.Quantity == Quantity.Proportion)
        {
            throw Require.Missing(
                "Proportion", $"Give each group's true chance of success as {Mention.Option("Proportion")}.");
        }

        if (procedure.NeedsBlocks && Counts.Min() < Counts.Max())
        {
            throw new McpStatsException(
                "IncompleteBlock",
                $"{name} needs complete blocks.",
                $"Give their number as one {Mention.Option("Count")}.")
            {
                Target = name,
            };
        }

        if (procedure.Needs != DataNeeded.Means && suppliedDf is not null)
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                $"{name} works on each group's own values or spread, "
                + $"so it cannot honour {Mention.Option(nameof(DegreesOfFreedom))}.")
            {
                Target = name,
            };
        }

        if (procedure.Needs == DataNeeded.SeparateGroups)
        {
            string rule = $"at least 2 for {name}, which needs each group's own variance";
            Require.That(Counts.Min() >= 2, "Count", rule, Counts.Min());
        }

        if (procedure.Needs == DataNeeded.Observations)
        {
            string rule = $"at most {Wording.Count(MaxRows)} for {name}, which needs every observation";
            Require.That(Counts.Sum() <= MaxRows, "The sum of the counts", rule, Counts.Sum());
        }
    }

    /// <summary>The moments of so many zeros and ones.</summary>
    private static Moments Outcomes(double count, double chance, RandomStream random)
    {
        double successes = BinomialDraw.Next(count, chance, random);
        Moments outcomes = Moments.FromSummary(successes, new Measurement(1), 0);
        outcomes.Merge(Moments.FromSummary(count - successes, new Measurement(0), 0));
        return outcomes;
    }

    /// <summary>A draw of s² / σ².</summary>
    private static double RelativeVariance(double df, RandomStream random) =>
        df > KnownVarianceLimit ? 1 : random.NextChiSquare(df) / df;

    private double[] ForEachGroup(double[] values, string name, Action<double, string> require)
    {
        if (values.Length != 1 && values.Length != GroupCount)
        {
            throw new McpStatsException(
                "MismatchedLengths",
                $"There are {Wording.Count(GroupCount)} groups but {Mention.Option(name)} "
                + $"has {Wording.Count(values.Length, "value")}.",
                "Give one value for each group, or one for all.")
            {
                Target = name,
            };
        }

        Array.ForEach(values, value => require(value, name));
        return values.Length == 1 ? [.. Enumerable.Repeat(values[0], GroupCount)] : [.. values];
    }

    private void RequireSound()
    {
        if (DegreesOfFreedom < 1)
        {
            throw new McpStatsException(
                "NoErrorDegreesOfFreedom",
                $"A {Mention.Option("Count")} of 1 leaves nothing to estimate the error from.",
                $"Replicate the groups, or give {Mention.Option(nameof(DegreesOfFreedom))}.")
            {
                Target = "Count",
            };
        }

        if (suppliedDf is not null && StandardDeviations.Max() > StandardDeviations.Min())
        {
            throw new McpStatsException(
                "ConflictingParameters",
                $"{Mention.Option(nameof(DegreesOfFreedom))} describes one error term for all the groups.",
                $"Give one {Mention.Option("StandardDeviation")}.")
            {
                Target = "StandardDeviation",
            };
        }

        double spread = centres.Max() - centres.Min() + priorDeviation + Math.Sqrt(MeanVariances.Max());
        if (spread > MaxSpread * Math.Sqrt(MeanVariances.Min()))
        {
            throw new McpStatsException(
                "InvalidArgument",
                "The means would lie more than 1e10 standard errors apart, where rounding hides the noise.",
                $"Check the units of {Mention.Option("Mean")} and {Mention.Option("StandardDeviation")}.")
            {
                Target = "Mean",
            };
        }
    }
}
