using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>Where an interval lies against a tolerance on either side of zero.</summary>
public enum EquivalenceVerdict
{
    /// <summary>The data show neither of the others.</summary>
    Inconclusive,

    /// <summary>
    /// The interval lies inside the tolerance. A one-sided interval needs only its finite limit there.
    /// </summary>
    Equivalent,

    /// <summary>The interval lies wholly outside the tolerance.</summary>
    Different,
}

/// <summary>What one interval says of equivalence.</summary>
/// <param name="Verdict">Where the interval lies.</param>
/// <param name="Tolerance">The largest difference that does not matter, on the scale of the interval.</param>
/// <param name="NonInferior">
/// For a one-sided interval, whether its limit rules out a difference beyond the tolerance on its own side. It is
/// null for a two-sided interval.
/// </param>
public readonly record struct EquivalenceFinding(EquivalenceVerdict Verdict, double Tolerance, bool? NonInferior);

/// <summary>
/// Judges the intervals of any method against the largest difference that does not matter. Give either
/// <see cref="Tolerance"/> or <see cref="Percent"/>. The verdicts hold at the level of the intervals.
/// </summary>
public sealed record Equivalence
{
    /// <summary>That difference, on the scale of the intervals.</summary>
    public double? Tolerance { get; init; }

    /// <summary>
    /// The same as a percentage, for intervals on the log scale: 5 allows ratios from 1 / 1.05 to 1.05.
    /// </summary>
    public double? Percent { get; init; }

    /// <summary>Checks the options before there are any intervals.</summary>
    /// <exception cref="McpStatsException">There is not exactly one tolerance, or it is not positive.</exception>
    public void Validate()
    {
        if (Tolerance is not null && Percent is not null)
        {
            throw Require.Conflict(nameof(Percent), $"with {Mention.Option(nameof(Tolerance))}");
        }

        double given = Tolerance ?? Percent ?? throw Require.Missing(
            nameof(Tolerance),
            $"Give the largest difference that does not matter, as {Mention.Option(nameof(Tolerance))} "
            + $"or as {Mention.Option(nameof(Percent))}.");
        Require.Positive(given, Tolerance is null ? nameof(Percent) : nameof(Tolerance));
    }

    /// <summary>The pair with its verdict.</summary>
    /// <exception cref="McpStatsException">
    /// The pair has no interval, or its scale does not suit the tolerance.
    /// </exception>
    public EquivalencePair Judge(Pair pair, AnalysisContext? context = null) =>
        new(pair, JudgeLimits(pair.Family, pair.Lower, pair.Upper, pair.StandardError, context), Percent);

    /// <summary>The verdict on any limits for a difference, such as those of a contrast or of a saved row.</summary>
    /// <param name="family">It says what the limits are of, and on which scale.</param>
    /// <param name="standardError">That of the difference, if it is known. Limits that rest on 0 show nothing.</param>
    /// <exception cref="McpStatsException">A limit is missing, or the scale does not suit the tolerance.</exception>
    public EquivalenceFinding JudgeLimits(
        PairFamily family, double? lower, double? upper, double? standardError = null, AnalysisContext? context = null)
    {
        Validate();
        if (lower is not { } least || upper is not { } most)
        {
            throw new McpStatsException(
                "NoIntervals",
                $"The rows of {family.Method ?? "this method"} have no Lower and Upper limits to judge equivalence by.",
                $"Use a method that gives intervals, such as {Mention.Procedure(nameof(TukeyIntervals))} "
                + $"or {Mention.Procedure(nameof(DunnettIntervals))}.")
            {
                Target = family.Method,
            };
        }

        Require.That(least <= most, "Lower", "at most Upper", least);
        double tolerance = ToleranceFor(family, context);
        bool isOneSided = double.IsInfinity(least) != double.IsInfinity(most);
        if (HasNoError(family, least, most, standardError))
        {
            context?.Warn(
                "NoWidth",
                "Some intervals rest on a standard error of 0, as those of constant groups do, or PEB's when F is at "
                + "most 1. They show nothing, so their verdict is Inconclusive.",
                $"Use {Mention.Procedure(nameof(TukeyIntervals))}, or measure more finely.");
            return new EquivalenceFinding(EquivalenceVerdict.Inconclusive, tolerance, isOneSided ? false : null);
        }

        bool rulesOutLess = least >= -tolerance;
        bool rulesOutGreater = most <= tolerance;
        bool? nonInferior = isOneSided ? rulesOutLess || rulesOutGreater : null;
        if (least > tolerance || most < -tolerance)
        {
            return new EquivalenceFinding(EquivalenceVerdict.Different, tolerance, nonInferior);
        }

        bool isInside = nonInferior ?? (rulesOutLess && rulesOutGreater);
        EquivalenceVerdict verdict = isInside ? EquivalenceVerdict.Equivalent : EquivalenceVerdict.Inconclusive;
        return new EquivalenceFinding(verdict, tolerance, nonInferior);
    }

    /// <summary>Two proportions of 0% have a standard error of 0 too, but their limits do not rest on it.</summary>
    private static bool HasNoError(PairFamily family, double lower, double upper, double? standardError) =>
        family.Quantity != Quantity.Proportion && (standardError ?? upper - lower) == 0;

    private double ToleranceFor(PairFamily family, AnalysisContext? context)
    {
        if (family.Quantity == Quantity.Variance)
        {
            throw new McpStatsException(
                "UnexpectedInput",
                "These limits are for ratios of variances, and equivalence is judged on differences.")
            {
                Target = family.Method,
            };
        }

        if (Tolerance is { } tolerance)
        {
            if (family.Quantity == Quantity.Proportion)
            {
                const string Rule = "below 1 for proportions (0.05 is five points)";
                Require.That(tolerance < 1, nameof(Tolerance), Rule, tolerance);
            }

            family.Transform.WarnIfInUnitsOfData(nameof(Tolerance), tolerance, context);
            return tolerance;
        }

        if (family.Transform == Transform.Log)
        {
            return Elementary.Log1p(Percent.GetValueOrDefault() / 100);
        }

        Phrase remedy = $"Make the intervals with {Mention.Option(nameof(Transform), nameof(Transform.Log))}, "
            + $"or give {Mention.Option(nameof(Tolerance))} in their own units.";
        if (family.Quantity == Quantity.Proportion)
        {
            remedy = $"For five percentage points, give {Mention.Option(nameof(Tolerance), "0.05")}.";
        }

        throw new McpStatsException(
            "LogScaleNeeded",
            $"{Mention.Option(nameof(Percent))} is a tolerance for ratios, "
            + $"and these intervals are not on the log scale.",
            remedy)
        {
            Target = nameof(Percent),
        };
    }
}
