using System.Globalization;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>What can stand beside a number as its unit. Only units of time are ever converted.</summary>
internal static class Units
{
    /// <summary>Longer text after a number is a remark.</summary>
    private const int MaxLength = 16;

    /// <summary>
    /// The common units that are not times. Others are read too, where their place shows what they are.
    /// </summary>
    private const string Known =
        " g kg mg μg ug ng t dt q lb lbs oz bu m cm mm μm um nm km in ft l ml μl ul dl m2 m3 ha "
        + "mol mmol μmol ppm ppb °c °f k n kn pa kpa mpa bar psi v mv ma w kw j kj hz khz mhz ghz db rpm kb mb gb ";

    private static readonly string[] CurrencyCodes =
        ["US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "kr.", "kr", "zł", "Kč"];

    public static bool CanStartWith(char character) => char.IsLetter(character) || character is '°' or '‰' or '℃';

    /// <summary>One word, or several that are plainly a compound, as kg ha-1 and g / L are.</summary>
    public static bool CouldBe(string text)
    {
        if (text.Length is 0 or > MaxLength || !CanStartWith(text[0]))
        {
            return false;
        }

        bool isCompound = text.IndexOfAny(['/', '-', '⁻', '−', '°']) >= 0;
        return text.IndexOfAny([',', ';', '±', '+', '(', '*', '?', '\t']) < 0 && (isCompound || !text.Contains(' '));
    }

    /// <summary>A common unit, or a compound that starts with one, as kg/plot does.</summary>
    public static bool IsKnown(string unit)
    {
        string first = WithGreekMu(unit).Split('/', ' ', '·', '²', '³')[0];
        bool isListed = first.Length > 0 && Known.Contains($" {first.ToLowerInvariant()} ");
        return isListed || IsTime(first) || IsPercentOrCurrency(first);
    }

    public static bool IsPercentOrCurrency(string unit) => unit == "%" || IsCurrency(unit);

    public static bool IsCurrency(string unit) =>
        (unit.Length == 1 && IsCurrencySymbol(unit[0])) || Array.IndexOf(CurrencyCodes, unit) >= 0;

    public static string? CurrencyCodeAtStart(ReadOnlySpan<char> text)
    {
        foreach (string code in CurrencyCodes)
        {
            if (text.StartsWith(code.AsSpan()))
            {
                return code;
            }
        }

        return null;
    }

    /// <summary>Takes a percent sign or a currency off either end of the text.</summary>
    public static string? TakePercentOrCurrency(ref string text)
    {
        if (text.Length < 2)
        {
            return null;
        }

        if ((CurrencyCodeAtStart(text.AsSpan()) ?? Symbol(text[0])) is { } prefix)
        {
            text = text.Substring(prefix.Length).Trim();
            return prefix;
        }

        string whole = text;
        string? suffix = Array.Find(CurrencyCodes, code => whole.EndsWith(code, StringComparison.Ordinal))
            ?? Symbol(whole[whole.Length - 1]);
        text = whole.Substring(0, whole.Length - (suffix?.Length ?? 0)).Trim();
        return suffix;
    }

    /// <summary>Kg is kg, but Mg is not mg.</summary>
    public static bool AreSame(string one, string other)
    {
        if (one == other)
        {
            return true;
        }

        bool differInPrefix = one[0] is 'm' or 'M' && one[0] != other[0];
        return !differInPrefix && WithGreekMu(one).Equals(WithGreekMu(other), StringComparison.OrdinalIgnoreCase);
    }

    public static bool AreConvertible(string one, string other) =>
        AreSame(one, other) || (IsTime(one) && IsTime(other));

    public static bool IsTime(string unit) => Nanoseconds(unit) is not null;

    /// <summary>Works in decimals, so that 0.475 ms is the very same value as 475 μs.</summary>
    public static Measurement Convert(Measurement value, string from, string to)
    {
        if (AreSame(from, to))
        {
            return value;
        }

        decimal multiplier = Nanoseconds(from)!.Value;
        decimal divisor = Nanoseconds(to)!.Value;
        if (Math.Abs(value.Value) is < 1e-9 or > 1e12)
        {
            // A decimal would lose digits or overflow.
            return ExactDecimal.Of(value.Value * (double)multiplier / (double)divisor);
        }

        decimal exact = decimal.Parse(ObjectRow.TextOf(value.Value), NumberStyles.Float, CultureInfo.InvariantCulture);
        return ExactDecimal.Of(exact * multiplier / divisor);
    }

    private static decimal? Nanoseconds(string unit) => WithGreekMu(unit) switch
    {
        "ps" => 0.001m,
        "ns" or "nsec" or "nanoseconds" => 1,
        "μs" or "us" or "μsec" or "usec" or "microseconds" => 1e3m,
        "ms" or "msec" or "milliseconds" => 1e6m,
        "s" or "sec" or "secs" or "second" or "seconds" => 1e9m,
        "min" or "mins" or "minute" or "minutes" => 60e9m,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600e9m,
        "d" or "day" or "days" => 86400e9m,
        _ => null,
    };

    /// <summary>Unicode has both a micro sign and the letter mu.</summary>
    private static string WithGreekMu(string unit) => unit.Replace('\u00B5', '\u03BC');

    private static bool IsCurrencySymbol(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol;

    private static string? Symbol(char character) =>
        character == '%' || IsCurrencySymbol(character) ? character.ToString() : null;
}
