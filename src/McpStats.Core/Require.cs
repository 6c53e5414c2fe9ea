namespace McpStats;

/// <summary>Checks of arguments that many procedures share. Each is written so that NaN fails.</summary>
internal static class Require
{
    /// <summary>A count above this is no longer sure to be a whole number in a double.</summary>
    private const double MaxCount = 1e15;

    /// <param name="rule">Completes "The value must be".</param>
    public static void That(bool holds, string name, string rule, double value)
    {
        if (!holds)
        {
            throw new McpStatsException("InvalidArgument", $"{name} must be {rule}, not {Wording.Number(value)}.")
            {
                Target = value,
            };
        }
    }

    public static double Finite(double value, string name)
    {
        That(Math.Abs(value) <= Limits.MaxMagnitude, name, "a finite number of at most 1e140 in size", value);
        return value;
    }

    public static double Positive(double value, string name)
    {
        That(value > 0 && double.IsFinite(value), name, "a finite number above 0", value);
        return value;
    }

    /// <summary>Products and ratios of a few such numbers stay in a double's range.</summary>
    public static double ModeratePositive(double value, string name)
    {
        That(value is >= 1e-100 and <= 1e100, name, "above 0 (from 1e-100 to 1e100)", value);
        return value;
    }

    public static double Probability(double value, string name)
    {
        That(value is > 0 and < 1, name, "between 0 and 1", value);
        return value;
    }

    public static double ConfidenceLevel(double level)
    {
        if (level is > 0 and < 1)
        {
            return level;
        }

        double meant = level is > 1 and < 100 ? level : 95;
        throw new McpStatsException(
            "InvalidConfidenceLevel",
            $"ConfidenceLevel must be between 0 and 1, not {Wording.Number(level)}.",
            $"For {Wording.Number(meant)}%, write {Wording.Number(meant / 100)}.")
        {
            Target = level,
        };
    }

    /// <summary>For a level as a user gave it, who may have meant α.</summary>
    public static void ConfidenceLevel(double level, AnalysisContext context)
    {
        if (ConfidenceLevel(level) is >= 1e-6 and <= 0.25)
        {
            string percent = Wording.Percent(level);
            context.Warn(
                "LowLevel",
                $"{Mention.Option("ConfidenceLevel", Wording.Number(level))} gives only {percent} confidence.",
                $"For a test at {percent}, write {Wording.Number(1 - level)}.");
        }
    }

    public static double DegreesOfFreedom(double value)
    {
        That(value >= 1, "DegreesOfFreedom", "at least 1", value);
        return value;
    }

    public static void Count(double count, string name) =>
        That(count is >= 1 and <= MaxCount && count == Math.Floor(count), name, "a whole number of at least 1", count);

    public static int GroupCount(int count)
    {
        if (count < 2 || count > Limits.MaxGroups)
        {
            That(false, "GroupCount", $"from 2 to {Wording.Count(Limits.MaxGroups)}", count);
        }

        return count;
    }

    /// <summary>Refuses an option that was given where it can have no effect.</summary>
    /// <param name="circumstance">Completes "The option cannot be used".</param>
    public static McpStatsException Conflict(string option, Phrase circumstance) =>
        new("ConflictingParameters", $"{Mention.Option(option)} cannot be used {circumstance}.") { Target = option };

    /// <summary>Refuses a call that lacks the <paramref name="option"/>.</summary>
    public static McpStatsException Missing(string option, Phrase cause, Phrase? remedy = null) =>
        new("MissingParameter", cause, remedy) { Target = option };
}
