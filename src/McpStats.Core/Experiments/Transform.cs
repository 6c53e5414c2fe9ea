using McpStats.Numerics;

namespace McpStats.Experiments;

/// <summary>A scale on which to analyse observations.</summary>
public enum Transform
{
    /// <summary>The values as they are.</summary>
    None,

    /// <summary>The natural logarithm, on which a difference is the logarithm of a ratio.</summary>
    Log,

    /// <summary>log(y + 1), for counts that may be zero.</summary>
    LogPlusOne,

    /// <summary>The square root.</summary>
    Sqrt,

    /// <summary>arcsin √(y / 100) in radians, for percentages from 0 to 100.</summary>
    Arcsine,

    /// <summary>log(y / (100 − y)), for percentages between 0 and 100.</summary>
    Logit,
}

/// <summary>Takes values to the scale of a <see cref="Transform"/> and back.</summary>
public static class Transforms
{
    /// <summary>The value on the transformed scale.</summary>
    /// <exception cref="McpStatsException">The transformation is not defined at this value.</exception>
    public static double Apply(this Transform transform, double value) => transform switch
    {
        Transform.None => value,
        Transform.Log when value > 0 => Math.Log(value),
        Transform.LogPlusOne when value > -1 => Elementary.Log1p(value),
        Transform.Sqrt when value >= 0 => Math.Sqrt(value),
        Transform.Arcsine when value is >= 0 and <= 100 => Math.Asin(Math.Sqrt(value / 100)),
        Transform.Logit when value is > 0 and < 100 => Math.Log(value / (100 - value)),
        _ => throw OutOfRange(transform, value),
    };

    /// <summary>
    /// A transformed value on the original scale. An adjusted mean or a limit can lie beyond what the transformation
    /// can give, and is then taken to the nearest end of the scale.
    /// </summary>
    public static double Undo(this Transform transform, double value) => transform switch
    {
        Transform.Log => Math.Exp(value),
        Transform.LogPlusOne => Elementary.Expm1(value),
        Transform.Sqrt => Elementary.Square(Math.Max(0, value)),
        Transform.Arcsine => 100 * Elementary.Square(Math.Sin(Math.Clamp(value, 0, Math.PI / 2))),
        Transform.Logit => 100 / (1 + Math.Exp(-value)),
        _ => value,
    };

    /// <summary>The transformation as rows of results name it: null for none.</summary>
    internal static string? Name(this Transform transform) => transform switch
    {
        Transform.None => null,
        _ => transform.ToString(),
    };

    /// <summary>
    /// Warns of a difference that is huge on the transformed scale, and so was likely meant on the original one.
    /// </summary>
    internal static void WarnIfInUnitsOfData(
        this Transform transform, string option, double difference, AnalysisContext? context)
    {
        // 1 is a factor of 2.7 in a value or in its odds, and most of the arcsine's range. Square roots have no such
        // mark.
        if (difference >= 1 && transform is not (Transform.None or Transform.Sqrt))
        {
            Phrase remedy = transform == Transform.Log
                ? "On that scale, a change of 5% is log 1.05, or 0.0488."
                : "Give it on that scale.";
            context?.Warn(
                "UnitsOfTransform",
                $"{Mention.Option(option, Wording.Number(difference))} is taken on the scale of {Option(transform)}, "
                + $"where it is very large, and not in the units of the data.",
                remedy);
        }
    }

    private static McpStatsException OutOfRange(Transform transform, double value)
    {
        string domain = transform switch
        {
            Transform.Log => "values above 0",
            Transform.LogPlusOne => "values above -1",
            Transform.Sqrt => "values of at least 0",
            Transform.Arcsine => "percentages from 0 to 100",
            _ => "percentages above 0 and below 100",
        };
        Phrase cause = $"{Option(transform)} takes {domain}, not {Wording.Number(value)}.";
        return new McpStatsException("OutOfRange", cause, Remedy(transform, value)) { Target = value };
    }

    private static Phrase Remedy(Transform transform, double value)
    {
        if (transform == Transform.Log && value == 0)
        {
            return $"For counts that include zeros, use {Option(Transform.LogPlusOne)}.";
        }

        if (transform == Transform.Logit && value is 0 or 100)
        {
            return $"Use {Option(Transform.Arcsine)}, which takes 0 and 100.";
        }

        return $"Check the value, or leave out {Mention.Option(nameof(Transform))}.";
    }

    private static Mention Option(Transform transform) => Mention.Option(nameof(Transform), transform.ToString());
}
