using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// Reads from bytes what <see cref="ExactDecimal.TryParsePlain"/> reads from characters, a word at a time. A loop over
/// single digits would stall the processor at each number whose length it failed to predict.
/// </summary>
internal static class PlainNumber
{
    /// <summary>A byte times this stands in each byte of a word.</summary>
    private const ulong Each = 0x0101010101010101;

    private static ReadOnlySpan<int> PowersOfTen =>
        [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(byte[] text, int start, int end, byte decimalMark, out Measurement number)
    {
        // The sign is applied by arithmetic, since a branch on it would be mispredicted in data around zero.
        int signLength = text[start] == '-' ? 1 : 0;
        int sign = 1 - 2 * signLength;
        int length = end - start - signLength;
        if (length is < 2 or > Words.Size)
        {
            return TryParseAnyLength(text, start + signLength, end, decimalMark, sign, out number);
        }

        // Shifting out the bytes beyond the number brings leading zeros in.
        ulong digits = DigitsAt(text, end - length) << (8 * (Words.Size - length));
        ulong others = NonDigits(digits);
        int decimals = 0;
        if (others != 0)
        {
            int markShift = Words.LowestBit(others) & ~7;
            digits ^= (ulong)(decimalMark ^ '0') << markShift;
            if ((others & (others - 1)) != 0 || (byte)(digits >> markShift) != 0)
            {
                number = default;
                return false;
            }

            // The whole part moves up a byte, into the place of the mark.
            ulong whole = digits & ((1UL << markShift) - 1);
            digits += (whole << 8) - whole;
            decimals = Words.Size - 1 - (markShift >> 3);
        }

        number = ExactDecimal.FromFewDigits(sign * ValueOf(digits), decimals);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private static bool TryParseAnyLength(
        byte[] text, int start, int end, byte decimalMark, int sign, out Measurement number)
    {
        long digits = 0;
        int at = AppendDigits(text, start, ref digits);
        int wholeDigits = at - start;
        int decimals = 0;
        if (text[at] == decimalMark)
        {
            int firstDecimal = at + 1;
            at = AppendDigits(text, firstDecimal, ref digits);
            decimals = at - firstDecimal;
        }

        bool isPlain = at == end && wholeDigits + decimals is > 0 and <= ExactDecimal.MaxDigits;
        number = isPlain ? ExactDecimal.FromDigits(sign * digits, decimals) : default;
        return isPlain;
    }

    /// <summary>
    /// Appends a run of digits to a number, which overflows beyond 18 of them. Returns where the run ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AppendDigits(byte[] text, int at, ref long number)
    {
        int count;
        do
        {
            ulong digits = DigitsAt(text, at);
            count = Words.LowestBit(NonDigits(digits)) >> 3;

            // The shift takes two steps, since one by 64 would do nothing.
            int halfShift = 4 * (Words.Size - count);
            number = number * PowersOfTen[count] + ValueOf(digits << halfShift << halfShift);
            at += count;
        }
        while (count == Words.Size);

        return at;
    }

    /// <summary>A word in which the characters 0 to 9 have become the bytes 0 to 9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong DigitsAt(byte[] text, int at) => Words.At(text, at) ^ ('0' * Each);

    /// <summary>The top bit of each byte beyond 9, which either has it or gets it by adding 128 − 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NonDigits(ulong digits) => ((digits + (128 - 10) * Each) | digits) & (128 * Each);

    /// <summary>
    /// The number that eight digits spell. Each product adds 10, 100 or 10,000 times one part to the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ValueOf(ulong digits)
    {
        ulong pairs = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        return (long)((fours * ((10_000UL << 32) + 1)) >> 32);
    }
}
