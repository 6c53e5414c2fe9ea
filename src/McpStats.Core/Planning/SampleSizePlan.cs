using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Numerics;

namespace McpStats.Planning;

/// <summary>The intervals that an experiment is planned for.</summary>
public enum PlannedMethod
{
    /// <summary>Those for all pairs.</summary>
    Tukey,

    /// <summary>Those for each group against a control.</summary>
    Dunnett,
}

/// <summary>
/// Finds the fewest replicates, the same for every group, that give intervals of a wanted <see cref="Margin"/>, or
/// that find a true <see cref="Difference"/> with a wanted <see cref="Power"/>.
/// </summary>
public sealed record SampleSizePlan
{
    private const double UsualPower = 0.8;

    /// <summary>A plan that needs more replicates than this has a slip in its units.</summary>
    private const long MostReplicates = 1_000_000_000;

    /// <summary>One replicate leaves no degrees of freedom for error.</summary>
    private const long FewestReplicates = 2;

    /// <summary>k, with the control if there is one. Without it, the pilot's is taken.</summary>
    public int? GroupCount { get; init; }

    /// <summary>That of one replicate, after any blocks have been allowed for. Give this or a pilot.</summary>
    public double? StandardDeviation { get; init; }

    /// <summary>The largest half-width of an interval that will do.</summary>
    public double? Margin { get; init; }

    /// <summary>The size of the true difference that is to be found.</summary>
    public double? Difference { get; init; }

    /// <summary>
    /// The chance that one given pair with that difference is declared in the right direction; 0.8 if null.
    /// </summary>
    public double? Power { get; init; }

    /// <summary>The intervals that will be used.</summary>
    public PlannedMethod Method { get; init; }

    /// <summary>Which differences from the control Dunnett's intervals will look for.</summary>
    public Alternative Alternative { get; init; }

    /// <summary>Whether the experiment is in complete blocks, which leave (k − 1)(n − 1) degrees of freedom.</summary>
    public bool Blocked { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    private double WantedPower => Power ?? UsualPower;

    /// <summary>The size of the margin or of the difference, whichever was given.</summary>
    private double Aim => Math.Abs(Margin ?? Difference.GetValueOrDefault());

    private string AimOption => Margin is null ? nameof(Difference) : nameof(Margin);

    /// <summary>Checks those options that do not depend on a pilot.</summary>
    /// <exception cref="McpStatsException">An option is out of range, missing, or at odds with another.</exception>
    public void Validate()
    {
        Choices.Require(Method, nameof(Method));
        Choices.Require(Alternative, nameof(Alternative));
        Require.ConfidenceLevel(ConfidenceLevel);
        Require.That(ConfidenceLevel > 0.5, nameof(ConfidenceLevel), "above 0.5 for a plan", ConfidenceLevel);
        if (Method != PlannedMethod.Dunnett && Alternative != Alternative.TwoSided)
        {
            throw Require.Conflict(nameof(Alternative), $"without {Mention.Option(nameof(Method), "Dunnett")}");
        }

        if (Margin is not { } margin)
        {
            ValidatePower();
            return;
        }

        Require.Positive(margin, nameof(Margin));
        if (Difference is not null || Power is not null)
        {
            string other = Difference is null ? nameof(Power) : nameof(Difference);
            throw Require.Conflict(other, $"with {Mention.Option(nameof(Margin))}");
        }
    }

    /// <summary>The fewest replicates that meet the aim.</summary>
    /// <param name="pilot">An earlier experiment, which gives the standard deviation.</param>
    /// <exception cref="McpStatsException">The options are not valid, or the aim cannot be reached.</exception>
    public SampleSize Solve(Pilot? pilot = null, AnalysisContext? context = null)
    {
        Validate();
        int k = GroupCount ?? pilot?.GroupCount ?? throw Require.Missing(
            nameof(GroupCount), $"Give the number of groups to compare as {Mention.Option(nameof(GroupCount))}.");
        Require.GroupCount(k);
        double sigma = Require.ModeratePositive(DeviationFrom(pilot), nameof(StandardDeviation));
        if (pilot is not null && context is not null)
        {
            WarnIfUnlike(pilot, context);
        }

        // The gap between a count that fails and one that serves is first widened in doubling steps, and then halved.
        long fails = FewestReplicates - 1;
        SampleSize serves = With(CountForKnownVariance(k, sigma));
        for (long step = 1; !MeetsAim(serves); step *= 2)
        {
            fails = serves.Count;
            serves = With(fails + step);
        }

        while (serves.Count - fails > 1)
        {
            SampleSize middle = With((fails + serves.Count) / 2);
            if (MeetsAim(middle))
            {
                serves = middle;
            }
            else
            {
                fails = middle.Count;
            }
        }

        return serves;

        SampleSize With(long count)
        {
            context?.Cancellation.ThrowIfCancellationRequested();
            return Achieved(count, k, sigma, pilot);
        }
    }

    private static McpStatsException Unreachable(Phrase cause, Phrase remedy, double target) =>
        new("UnreachableAim", cause, remedy) { Target = target };

    private void ValidatePower()
    {
        double difference = Difference ?? throw Require.Missing(
            nameof(Difference),
            $"Give the half-width that the intervals should have as {Mention.Option(nameof(Margin))}, "
            + $"or the true difference that should be found as {Mention.Option(nameof(Difference))}.");
        if (Require.Finite(difference, nameof(Difference)) == 0)
        {
            throw Unreachable(
                $"No number of replicates gives any power to find a {Mention.Option(nameof(Difference))} of 0.",
                "Give the smallest difference that matters.",
                difference);
        }

        if (difference < 0 && Alternative == Alternative.Greater)
        {
            throw Unreachable(
                $"{Mention.Option(nameof(Alternative), "Greater")} cannot find a group that is below the control.",
                $"Give a positive {Mention.Option(nameof(Difference))}, "
                + $"or use {Mention.Option(nameof(Alternative), "Less")}.",
                difference);
        }

        if (WantedPower >= 1)
        {
            double meant = WantedPower is > 1 and < 100 ? WantedPower : 99;
            throw Unreachable(
                $"A {Mention.Option(nameof(Power))} of {Wording.Number(WantedPower)} cannot be reached, "
                + $"as power is a chance below 1.",
                $"For {Wording.Number(meant)}%, write {Wording.Number(meant / 100)}.",
                WantedPower);
        }

        // Power is computed to about 1e-10, so it could not be told from an aim nearer to 1 than this.
        bool isInRange = WantedPower is > 0 and <= 0.99999999;
        Require.That(isInRange, nameof(Power), "above 0 and at most 0.99999999", WantedPower);
    }

    private void WarnIfUnlike(Pilot pilot, AnalysisContext context)
    {
        pilot.Transform.WarnIfInUnitsOfData(AimOption, Aim, context);
        if (pilot.Blocked && !Blocked)
        {
            context.Warn(
                "PilotInBlocks",
                "The pilot was in blocks, and its standard deviation leaves out the variation between them. "
                + "Without blocks, an experiment may need many more replicates than this.",
                $"To plan for blocks again, give {Mention.Option(nameof(Blocked))}.");
        }
    }

    private double DeviationFrom(Pilot? pilot)
    {
        if (pilot is not null && StandardDeviation is not null)
        {
            throw Require.Conflict(nameof(StandardDeviation), "with a pilot, which gives its own");
        }

        return StandardDeviation ?? pilot?.StandardDeviation ?? throw Require.Missing(
            nameof(StandardDeviation),
            $"Give that of one replicate as {Mention.Option(nameof(StandardDeviation))}, or give a pilot's results.");
    }

    /// <summary>n = 2(cσ / margin)², or 2((c + z)σ / difference)², rounded down. It is a little too small.</summary>
    private long CountForKnownVariance(int k, double sigma)
    {
        double errors = CriticalValue(k, double.PositiveInfinity);
        if (Margin is null)
        {
            errors = Math.Max(0, errors + StandardNormal.UpperQuantile(1 - WantedPower));
        }

        double count = 2 * Elementary.Square(errors * sigma / Aim);
        if (count > MostReplicates)
        {
            throw Unreachable(
                $"This aim cannot be reached with {Wording.Count(MostReplicates)} replicates of each group.",
                $"Check that {Mention.Option(AimOption)} is in the units of the standard deviation, "
                + $"which is {Wording.Number(sigma, 4)}.",
                Aim);
        }

        return Math.Max(FewestReplicates, (long)count);
    }

    private bool MeetsAim(SampleSize size) => Margin is null ? size.Power >= WantedPower : size.Margin <= Margin;

    private SampleSize Achieved(long count, int k, double sigma, Pilot? pilot)
    {
        double df = (Blocked ? k - 1 : k) * (count - 1.0);
        double critical = CriticalValue(k, df);
        double error = sigma * Math.Sqrt(2.0 / count);
        string method = Alternative == Alternative.TwoSided ? $"{Method}" : $"{Method}, one-sided";
        return new SampleSize(pilot?.Analysis ?? default, method)
        {
            Count = count,
            Margin = critical * error,
            Power = Difference is { } gap ? NoncentralT.UpperTail(critical, df, Math.Abs(gap) / error) : null,
            Difference = Difference,
            GroupCount = k,
            StandardDeviation = sigma,
            ConfidenceLevel = ConfidenceLevel,
            Blocked = Blocked,
            DegreesOfFreedom = df,
            PilotDegreesOfFreedom = pilot?.DegreesOfFreedom,
            Transform = pilot?.Transform.Name(),
        };
    }

    private double CriticalValue(int k, double df)
    {
        if (Method == PlannedMethod.Tukey)
        {
            return new Adjustment.Range(ConfidenceLevel, k).CriticalValue(df);
        }

        // With equal counts, any two differences from the control have the correlation ½.
        double[] loadings = [.. Enumerable.Repeat(Math.Sqrt(0.5), k - 1)];
        return StudentizedMaximum.Shared(loadings, df, Alternative == Alternative.TwoSided).Quantile(ConfidenceLevel);
    }
}
