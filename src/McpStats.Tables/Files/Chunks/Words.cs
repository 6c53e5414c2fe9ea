using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace McpStats.Tables.Files.Chunks;

/// <summary>Takes text eight bytes at a time, as one 64-bit word whose lowest byte comes first.</summary>
internal static class Words
{
    /// <summary>The bytes in a word. This many must follow any position that is read.</summary>
    public const int Size = sizeof(ulong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At(byte[] text, int at) => BinaryPrimitives.ReadUInt64LittleEndian(text.AsSpan(at, Size));

    /// <summary>The first few bytes of a word, with zeros in place of the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong First(ulong word, int count)
    {
        // The shift takes two steps, since one by 64 would do nothing.
        int halfShift = 4 * count;
        return word & ~(ulong.MaxValue << halfShift << halfShift);
    }

    /// <summary>The number of zeros below the lowest bit that is set, which is 64 if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LowestBit(ulong bits)
    {
#if NET
        return System.Numerics.BitOperations.TrailingZeroCount(bits);
#else
        // The lowest bit alone is a power of two, so its position is the exponent of a double.
        double lowest = bits & (0 - bits);
        return bits == 0 ? 64 : (int)(BitConverter.DoubleToInt64Bits(lowest) >> 52) - 1023;
#endif
    }
}
