using System.Globalization;
using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>
/// Turns a number into the nearest double and what rounding to it loses. A double is taken to mean the shortest decimal
/// that rounds to it, so 0.1 is one value whether it comes as text, as a double or as a decimal.
/// </summary>
internal static class ExactDecimal
{
    /// <summary>The most digits that always fit a long.</summary>
    public const int MaxDigits = 18;

    /// <summary>No two decimals of up to 15 digits round to the same double.</summary>
    private const long DistinctDigitsLimit = 1_000_000_000_000_000;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    public static Measurement Of(double value)
    {
        double size = Math.Abs(value);
        if (!(size > 0 && size < DistinctDigitsLimit))
        {
            return new Measurement(value);
        }

        int decimalsOfFifteenDigits = 14 - (int)Math.Floor(Math.Log10(size));
        return Shortest(value, Math.Clamp(decimalsOfFifteenDigits, 0, PowersOfTen.Length - 1));
    }

    public static Measurement Of(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture))!.Value;

    /// <summary>Reads text with a decimal point and perhaps an exponent. Null if it is anything else.</summary>
    public static Measurement? Parse(string text)
    {
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

        if (TryParsePlain(text.AsSpan(), '.', out Measurement plain))
        {
            return plain;
        }

        if (!double.TryParse(text, Style, CultureInfo.InvariantCulture, out double value))
        {
            return null;
        }

        // In this range the whole part is exact in both types, so it can be taken off before anything is rounded.
        if (Math.Abs(value) is >= 1000 and < 9e18
            && decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out decimal exact))
        {
            long whole = (long)value;
            double remainder = (double)(exact - whole) - (value - whole);
            return Reconcile(Of(value), remainder, LastPlace(text));
        }

        return Of(value);
    }

    /// <summary>Reads the common case, such as -12.75, several times faster than double.Parse.</summary>
    [MethodImpl(Compile.Hot)]
    public static bool TryParsePlain(ReadOnlySpan<char> text, char decimalMark, out Measurement number)
    {
        number = default;
        int start = text.Length > 0 && text[0] == '-' ? 1 : 0;
        long digits = 0;
        int mark = -1;
        for (int i = start; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                digits = digits * 10 + digit;
            }
            else if (text[i] == decimalMark && mark < 0)
            {
                mark = i;
            }
            else
            {
                return false;
            }
        }

        int digitCount = text.Length - start - (mark < 0 ? 0 : 1);
        if (digitCount is 0 or > MaxDigits)
        {
            return false;
        }

        int decimals = mark < 0 ? 0 : text.Length - 1 - mark;
        number = FromDigits(start == 0 ? digits : -digits, decimals);
        return true;
    }

    /// <summary>The number digits / 10^decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement FromDigits(long digits, int decimals) =>
        digits is > -DistinctDigitsLimit and < DistinctDigitsLimit
            ? FromFewDigits(digits, decimals)
            : FromManyDigits(digits, decimals);

    /// <summary>The same for no more than 15 digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement FromFewDigits(long digits, int decimals)
    {
        // Both operands are exact, so the quotient is the nearest double, and the residual is exact too.
        double power = PowersOfTen[decimals];
        double value = digits / power;
        double product = value * power;
        double residual = digits - product - ProductError(value, power, product);
        return new Measurement(value, residual / power);
    }

    [MethodImpl(Compile.Hot)]
    private static Measurement FromManyDigits(long digits, int decimals)
    {
        // The digits themselves round on becoming a double, so the quotient needs one correction.
        double power = PowersOfTen[decimals];
        double rounded = digits;
        double quotient = rounded / power;
        double product = quotient * power;
        double residual = rounded - product - ProductError(quotient, power, product) + (digits - (long)rounded);
        double correction = residual / power;
        double nearest = quotient + correction;

        // This is Of(nearest), without its logarithm, as the digits show where the fifteenth stands.
        long size = Math.Abs(digits);
        int surplus = 1 + (size >= 10 * DistinctDigitsLimit ? 1 : 0) + (size >= 100 * DistinctDigitsLimit ? 1 : 0);
        Measurement ofDouble = decimals < surplus ? new Measurement(nearest) : Shortest(nearest, decimals - surplus);
        return Reconcile(ofDouble, correction - (nearest - quotient), 1 / power);
    }

    /// <summary>
    /// Long text that agrees to its last place with a double, as 0.10000000000000001 does with 0.1, is a print of that
    /// double. Other long text holds more than a double can, and keeps its own remainder.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Reconcile(Measurement ofDouble, double remainderOfText, double lastPlace)
    {
        double gap = Math.Min(Math.Abs(remainderOfText), Math.Abs(remainderOfText - ofDouble.Remainder));

        // A little over a half, since a tie rounds by exactly that much and the gap is not exact.
        return gap <= 0.501 * lastPlace ? ofDouble : new Measurement(ofDouble.Value, remainderOfText);
    }

    /// <summary>What the last digit of a number's text counts, such as 100 in 1.5e3.</summary>
    private static double LastPlace(string text)
    {
        string[] parts = text.Split('e', 'E');
        int point = parts[0].IndexOf('.');
        int decimals = point < 0 ? 0 : parts[0].Length - 1 - point;
        double exponent = parts.Length == 1 ? 0 : double.Parse(parts[1], CultureInfo.InvariantCulture);
        return Math.Pow(10, exponent - decimals);
    }

    /// <summary>
    /// Rounds the value to ever more decimals, until the result is nearer to it than to any other double.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Shortest(double value, int fewestDecimals)
    {
        for (int decimals = fewestDecimals; decimals < PowersOfTen.Length; decimals++)
        {
            double power = PowersOfTen[decimals];
            double product = value * power;
            double residual = Math.Round(product) - product - ProductError(value, power, product);
            double remainder = (residual - Math.Round(residual)) / power;
            if (value + remainder == value)
            {
                return new Measurement(value, remainder);
            }
        }

        return new Measurement(value);
    }

    /// <summary>a × b less its rounded product, exactly (Dekker 1971).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductError(double a, double b, double product)
    {
#if NET
        // Where the processor has a fused multiply-add, that gives the same bits in one step.
        if (System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.IsSupported)
        {
            return Math.FusedMultiplyAdd(a, b, -product);
        }
#endif

        double aHigh = UpperHalf(a);
        double bHigh = UpperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    /// <summary>The leading 26 bits, by Veltkamp's split.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double value)
    {
        double scaled = value * ((1 << 27) + 1);
        return scaled - (scaled - value);
    }
}
