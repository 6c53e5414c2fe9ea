using System.Globalization;
using McpStats.Experiments;

namespace McpStats.Reports.Text;

/// <summary>Numbers for readers, the same in every culture.</summary>
internal static class Numerals
{
    /// <summary>A number whose last digit is finer or coarser than these powers of ten takes an exponent.</summary>
    private const int FinestPlainPlace = -9;

    private const int CoarsestPlainPlace = 6;

    /// <summary>The digits that a double holds.</summary>
    private const int MostDigits = 15;

    private const double LeastPValue = 0.0001;

    /// <summary>
    /// Down to the leading digit of <paramref name="step"/>, so that 1000000000.02 keeps its last digit and 2e-100
    /// gains none. Without a positive step, it has four digits.
    /// </summary>
    public static string ToStep(double value, double step)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "∞" : "−∞";
        }

        double size = Math.Abs(value);
        double fallback = size == 0 ? 1 : size / 1000;
        int lastPlace = Exponent(step > 0 ? step : fallback);
        string digits = Digits(size, lastPlace);
        bool showsAsZero = digits.All(digit => digit is '0' or '.');
        return (value < 0 && !showsAsZero ? "−" : "") + digits.Replace('-', '−');
    }

    /// <summary>
    /// A mean that has been transformed back. A geometric one is never zero, so a tiny one keeps two digits.
    /// </summary>
    public static string Mean(double value, double step, Transform undone) =>
        ToStep(value, undone == Transform.Log && value < step ? value / 10 : step);

    public static string Significant(double value, int digits = 4) =>
        ToStep(value, Math.Abs(value) / Math.Pow(10, digits - 1));

    /// <summary>Never rounded to 0 or 1, which would claim certainty.</summary>
    public static string Probability(double value, int decimals = 3)
    {
        double least = Math.Pow(10, -decimals);
        if (value < least)
        {
            return "<" + ToStep(least, least);
        }

        return value > 1 - least ? ">" + ToStep(1 - least, least) : ToStep(value, least);
    }

    public static string PValue(double value) => value < LeastPValue ? "<0.0001" : ToStep(value, LeastPValue);

    /// <summary>"p = 0.0123" or "p &lt; 0.0001".</summary>
    public static string PValueStatement(double value) => value < LeastPValue ? "p < 0.0001" : $"p = {PValue(value)}";

    /// <summary>Two decimals, unless they would be zeros.</summary>
    public static string DegreesOfFreedom(double value) =>
        ToStep(value, Math.Abs(value - Math.Round(value)) < 0.005 ? 1 : 0.01);

    private static string Digits(double size, int lastPlace)
    {
        if (lastPlace is >= FinestPlainPlace and <= CoarsestPlainPlace && size < Math.Pow(10, MostDigits))
        {
            return Invariant(size, "F" + Math.Max(0, -lastPlace));
        }

        if (size < Math.Pow(10, lastPlace) / 2)
        {
            return "0";
        }

        int decimals = Math.Clamp(Exponent(size) - lastPlace, 0, MostDigits);
        return Invariant(size, "0." + new string('0', decimals) + "e0");
    }

    /// <summary>The small addition keeps 0.001 from falling to the power below through rounding.</summary>
    private static int Exponent(double size) => (int)Math.Floor(Math.Log10(size) + 1e-9);

    /// <summary>A decimal rounds a half away from zero on every runtime, as spreadsheets and people do.</summary>
    private static string Invariant(double value, string format) =>
        format[0] == 'F' && value < 1e12 && (double)(decimal)value == value
            ? ((decimal)value).ToString(format, CultureInfo.InvariantCulture)
            : value.ToString(format, CultureInfo.InvariantCulture);
}
