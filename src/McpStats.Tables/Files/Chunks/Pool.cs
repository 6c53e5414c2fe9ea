using System.Buffers;

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// Borrowed arrays. New ones of a chunk's size would set off a full garbage collection for every file.
/// </summary>
internal static class Pool
{
    /// <summary>Exchanges an array that is too short for a longer one, whose contents are arbitrary.</summary>
    public static void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            Release(ref array);
            array = ArrayPool<T>.Shared.Rent(length);
        }
    }

    public static void Release<T>(ref T[] array)
    {
        if (array.Length > 0)
        {
            ArrayPool<T>.Shared.Return(array);
            array = [];
        }
    }
}
