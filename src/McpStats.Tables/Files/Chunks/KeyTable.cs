using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace McpStats.Tables.Files.Chunks;

/// <summary>Numbers runs of bytes in order of appearance. It takes them eight at a time, which most labels fit in.</summary>
internal sealed class KeyTable
{
    /// <summary>The bytes that must follow a run in its array.</summary>
    public const int Padding = sizeof(ulong);

    /// <summary>2⁶⁴ over the golden ratio, which spreads similar runs over the whole table (Knuth).</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    /// <summary>The table keeps this many slots for each run, so that probes are short.</summary>
    private const int SlotsPerRun = 4;

    private Entry[] slots = new Entry[256];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int KeyOf(byte[] text, int start, int length)
    {
        ulong hash = Hash(text, start, length);
        for (int index = FirstSlot(hash); ; index = (index + 1) & (slots.Length - 1))
        {
            ref Entry entry = ref slots[index];
            if (entry.Bytes is null)
            {
                return Add(hash, text.AsSpan(start, length).ToArray());
            }

            // Multiplying by an odd number loses nothing, so short runs of one length have the same hash only if equal.
            if (entry.Hash == hash
                && entry.Bytes.Length == length
                && (length <= sizeof(ulong) || text.AsSpan(start, length).SequenceEqual(entry.Bytes)))
            {
                return entry.Key;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(byte[] text, int start, int length)
    {
        ulong hash = 0;
        for (int done = 0; done < length; done += sizeof(ulong))
        {
            // The shift drops the bytes beyond the run.
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text.AsSpan(start + done, sizeof(ulong)));
            int surplusBits = 8 * Math.Max(0, done + sizeof(ulong) - length);
            hash = ((hash >> 32 | hash << 32) ^ (word << surplusBits >> surplusBits)) * HashMultiplier;
        }

        return hash;
    }

    /// <summary>By the hash's top bits, which depend on every byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstSlot(ulong hash) => (int)(((hash >> 32) * (ulong)slots.Length) >> 32);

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
