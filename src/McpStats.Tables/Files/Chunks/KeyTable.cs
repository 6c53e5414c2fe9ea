using System.Runtime.CompilerServices;

namespace McpStats.Tables.Files.Chunks;

/// <summary>
/// Numbers runs of bytes in order of appearance. It takes them eight at a time, which most labels fit in.
/// </summary>
internal sealed class KeyTable
{
    /// <summary>2⁶⁴ over the golden ratio, which spreads similar runs over the whole table (Knuth).</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    /// <summary>The table keeps this many slots for each run, so that probes are short.</summary>
    private const int SlotsPerRun = 4;

    private Entry[] slots = new Entry[256];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int KeyOf(byte[] text, int start, int length)
    {
        if (length <= Words.Size)
        {
            // Multiplying by an odd number loses nothing, so short runs of one length have the same hash only if equal.
            ulong hash = Words.First(Words.At(text, start), length) * HashMultiplier;
            ref Entry first = ref slots[FirstSlot(hash)];
            if (first.Hash == hash && first.Bytes is { } bytes && bytes.Length == length)
            {
                return first.Key;
            }
        }

        return Search(text, start, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(byte[] text, int start, int length)
    {
        ulong hash = 0;
        int at = start;
        for (int end = start + length; end - at > Words.Size; at += Words.Size)
        {
            hash = (hash ^ Words.At(text, at)) * HashMultiplier;
            hash = hash >> 32 | hash << 32;
        }

        return (hash ^ Words.First(Words.At(text, at), start + length - at)) * HashMultiplier;
    }

    /// <summary>By the hash's top bits, which depend on every byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstSlot(ulong hash) => (int)(((hash >> 32) * (ulong)slots.Length) >> 32);

    [MethodImpl(Compile.Hot)]
    private int Search(byte[] text, int start, int length)
    {
        ReadOnlySpan<byte> run = text.AsSpan(start, length);
        ulong hash = Hash(text, start, length);
        for (int index = FirstSlot(hash); ; index = (index + 1) & (slots.Length - 1))
        {
            ref Entry entry = ref slots[index];
            if (entry.Bytes is null)
            {
                return Add(hash, run.ToArray());
            }

            if (entry.Hash == hash && run.SequenceEqual(entry.Bytes))
            {
                return entry.Key;
            }
        }
    }

    private int Add(ulong hash, byte[] run)
    {
        if ((count + 1) * SlotsPerRun > slots.Length)
        {
            Entry[] old = slots;
            slots = new Entry[2 * old.Length];
            Array.ForEach(Array.FindAll(old, entry => entry.Bytes is not null), Insert);
        }

        Insert(new Entry(hash, run, count));
        count++;
        return count - 1;
    }

    private void Insert(Entry entry)
    {
        int index = FirstSlot(entry.Hash);
        while (slots[index].Bytes is not null)
        {
            index = (index + 1) & (slots.Length - 1);
        }

        slots[index] = entry;
    }

    private readonly record struct Entry(ulong Hash, byte[]? Bytes, int Key);
}
