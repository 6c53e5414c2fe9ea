using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>
/// Reads the common case, such as -12.75, several times faster than double.Parse, and keeps what rounding to a double loses.
/// </summary>
internal static class PlainDecimal
{
    private const int MaxDigits = 18;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    [MethodImpl(Compile.Hot)]
    public static bool TryParse(ReadOnlySpan<char> text, char decimalMark, out Measurement number)
    {
        number = default;
        bool negative = text.Length > 0 && text[0] == '-';
        long digits = 0;
        int mark = -1;
        for (int i = negative ? 1 : 0; i < text.Length; i++)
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

        int count = text.Length - (negative ? 1 : 0) - (mark < 0 ? 0 : 1);
        if (count is 0 or > MaxDigits)
        {
            return false;
        }

        number = Quotient(negative ? -digits : digits, PowersOfTen[mark < 0 ? 0 : text.Length - 1 - mark]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Quotient(long digits, double power)
    {
        double rounded = digits, value = rounded / power;

        // Dekker's exact product: value × power = product + error.
        double product = value * power, valueHigh = UpperHalf(value), powerHigh = UpperHalf(power), valueLow = value - valueHigh, powerLow = power - powerHigh;
        double error = valueHigh * powerHigh - product + valueHigh * powerLow + valueLow * powerHigh + valueLow * powerLow;
        double remainder = (rounded - product - error + (digits - (long)rounded)) / power, nearest = value + remainder;
        return new Measurement(nearest, remainder - (nearest - value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double value)
    {
        double scaled = value * ((1 << 27) + 1);
        return scaled - (scaled - value);
    }
}
