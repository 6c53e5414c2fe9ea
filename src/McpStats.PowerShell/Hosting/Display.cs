using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Text for the table views, whose scripts can call only what is public. It is not meant for other callers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Display
{
    /// <summary>
    /// A number may lose this many decimals to fit its column, before it is written with an exponent.
    /// </summary>
    private const int SpareDecimals = 2;

    /// <summary>The width of "   Analysis: ", which PowerShell puts before a heading.</summary>
    private const int HeadingIndent = 13;

    private const int HeadingWidth = 79;

    /// <summary>Degrees of freedom that are this near a whole number are one, but for the precision of a fit.</summary>
    private const double Rounding = 1e-4;

    /// <summary>The way in for the views, which also works under ConstrainedLanguage.</summary>
    public static DisplayCells Cells { get; } = new();

    /// <summary>
    /// A number in at most <paramref name="width"/> characters, to the fourth digit of <paramref name="scale"/> or,
    /// without one, to its own fifth.
    /// </summary>
    public static string Number(double? value, double? scale, int width)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            return NameOf(value);
        }

        double unit = scale is > 0 and < double.PositiveInfinity ? scale.Value : Math.Abs(number) / 10;
        int decimals = unit == 0 ? 0 : Math.Max(0, 3 - (int)Math.Floor(Math.Log10(unit)));
        for (int fewer = 0; fewer <= Math.Min(SpareDecimals, decimals) && decimals < width; fewer++)
        {
            string text = number.ToString("F" + (decimals - fewer), CultureInfo.CurrentCulture);
            if (text.Length <= width)
            {
                return text;
            }
        }

        return Scientific(number, mostDecimals: 5, width);
    }

    /// <summary>A letter group's mean, to enough digits to tell it from the others.</summary>
    public static string Mean(PSObject row, int width) => LetteredMean(row, "Mean", width);

    /// <summary>Four decimals, or two digits and an exponent when that would show nothing.</summary>
    public static string Probability(double? value) => value switch
    {
        null => "",
        > 0 and < 0.0001 => Scientific(value.Value, decimals: 1),
        _ => value.Value.ToString("F4", CultureInfo.CurrentCulture),
    };

    /// <summary>
    /// What a table's rows share: their analysis, and those of the named properties that have a value.
    /// </summary>
    public static string Heading(PSObject row, string[] properties)
    {
        ResultProperties values = new(row);
        AnalysisName analysis = values.Analysis;
        if (values.OptionalText("Within") is { } factor)
        {
            analysis = analysis with { By = $"{factor} = {analysis.By}" };
        }

        string heading = analysis.ToString();
        foreach (string property in properties)
        {
            if (row.Properties[property]?.Value is { } value)
            {
                heading = Append(heading, HeadingPart(values, property, value));
            }
        }

        if (values.OptionalText("Transform") is { } transform)
        {
            heading = Append(heading, $"{transform} scale");
        }

        return heading.Length > 0 ? heading : "all rows";
    }

    /// <summary>
    /// A ratio or one of its limits. The standard error is that of its logarithm, and so is relative.
    /// </summary>
    internal static string Ratio(double? value, double? standardError, int width)
    {
        bool isNearOne = value is >= 0.1 and < 10;
        return Number(value, isNearOne ? 10 * standardError : 10 * standardError * value, width);
    }

    /// <summary>At most five characters.</summary>
    internal static string DegreesOfFreedom(double? value) => value switch
    {
        < 999 when Math.Abs(value.Value - Math.Round(value.Value)) < Rounding =>
            value.Value.ToString("F0", CultureInfo.CurrentCulture),
        < 999 => value.Value.ToString("F1", CultureInfo.CurrentCulture),
        < 99999 => value.Value.ToString("F0", CultureInfo.CurrentCulture),
        < double.PositiveInfinity => value.Value.ToString("0e0", CultureInfo.CurrentCulture),
        _ => NameOf(value),
    };

    /// <summary>Rounded, so that pairs whose df differ only by rounding error stand under one heading.</summary>
    internal static string DegreesOfFreedomInHeading(double? value) =>
        value is { } degrees ? Wording.Number(Math.Round(degrees, 2)) : "";

    /// <summary>Mean or OriginalMean, to the decimals that tell apart the means with different letters.</summary>
    internal static string LetteredMean(PSObject row, string property, int width)
    {
        ResultProperties values = new(row);
        if (values.OptionalNumber(property) is not { } mean || !double.IsFinite(mean))
        {
            return NameOf(values.OptionalNumber(property));
        }

        // A row from another session has lost its neighbours, but means that share no letter differ by more than
        // the last digit of their standard error.
        if (row.BaseObject is not LetterGroup group || LetterDecimals.Of(group, property) is not int decimals)
        {
            return Number(mean, property == "Mean" ? values.OptionalNumber("StandardError") : null, width);
        }

        string text = mean.ToString("F" + Math.Clamp(decimals, 0, width), CultureInfo.CurrentCulture);
        bool isTinyGeometricMean =
            property != "Mean" && group.Transform == "Log" && mean < Math.Pow(10, -decimals);
        if (text.Length <= width && decimals < width && !isTinyGeometricMean)
        {
            return text;
        }

        int exponent = mean == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(mean)));
        return Scientific(mean, Math.Clamp(decimals + exponent, 1, width), width);
    }

    private static string HeadingPart(ResultProperties values, string property, object value) => property switch
    {
        "Method" => values.OptionalText(property) ?? "",
        "ConfidenceLevel" => Wording.Percent(values.Number(property)) + " level",
        "DegreesOfFreedom" => DegreesOfFreedomInHeading(values.Number(property)) + " df",
        _ => $"{property} {(value is double number ? Wording.Number(number, 5) : values.OptionalText(property))}",
    };

    /// <summary>Starts a new line between parts, where the console would break inside a number.</summary>
    private static string Append(string heading, string part)
    {
        if (heading.Length == 0 || part.Length == 0)
        {
            return heading + part;
        }

        int lineStart = heading.LastIndexOf('\n') + 1;
        int used = lineStart == 0 ? HeadingIndent + heading.Length : heading.Length - lineStart;
        string separator = used + 2 + part.Length <= HeadingWidth ? ", " : ",\n" + new string(' ', HeadingIndent);
        return heading + separator + part;
    }

    private static string NameOf(double? notFinite) => notFinite switch
    {
        null => "",
        > 0 => "Inf",
        < 0 => "-Inf",
        _ => "NaN",
    };

    private static string Scientific(double number, int mostDecimals, int width)
    {
        int decimals = mostDecimals;
        while (decimals > 0 && Scientific(number, decimals).Length > width)
        {
            decimals--;
        }

        return Scientific(number, decimals);
    }

    private static string Scientific(double number, int decimals) =>
        number.ToString("0." + new string('0', decimals) + "e+0", CultureInfo.CurrentCulture);
}
