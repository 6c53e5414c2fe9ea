namespace McpStats.Experiments.Designs;

/// <summary>
/// Factors that only the model sees. Their levels need no labels, which would cost more than the fit.
/// </summary>
internal static class UnlabelledFactors
{
    /// <summary>
    /// Keys up to this many times the rows are looked up in an array, and larger ones in a dictionary.
    /// </summary>
    private const int ArrayEntriesPerRow = 8;

    /// <summary>The combinations of levels that occur, named a:b. One factor is returned as it is.</summary>
    public static Factor Cross(IReadOnlyList<Factor> factors, CancellationToken cancellation)
    {
        Factor crossed = factors[0];
        for (int index = 1; index < factors.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Factor next = factors[index];
            var keys = new long[next.Codes.Length];
            for (int row = 0; row < keys.Length; row++)
            {
                keys[row] = (long)crossed.Codes[row] * next.Levels.Length + next.Codes[row];
            }

            crossed = FromKeys($"{crossed.Name}:{next.Name}", keys);
        }

        return crossed;
    }

    /// <summary>Gives rows with the same key one level. No key may be negative.</summary>
    public static Factor FromKeys(string name, long[] keys)
    {
        long largest = 0;
        foreach (long key in keys)
        {
            largest = Math.Max(largest, key);
        }

        var codes = new int[keys.Length];
        bool fitsArray = largest < (long)ArrayEntriesPerRow * keys.Length;
        var levels = new string[fitsArray ? EncodeByArray(keys, largest, codes) : EncodeByDictionary(keys, codes)];
        Array.Fill(levels, "");
        return new Factor(name, levels, codes);
    }

    private static int EncodeByArray(long[] keys, long largest, int[] codes)
    {
        // An entry is the key's code plus one, so that zero can mean "not yet seen".
        var entries = new int[largest + 1];
        int count = 0;
        for (int row = 0; row < keys.Length; row++)
        {
            if (entries[keys[row]] == 0)
            {
                count++;
                entries[keys[row]] = count;
            }

            codes[row] = entries[keys[row]] - 1;
        }

        return count;
    }

    private static int EncodeByDictionary(long[] keys, int[] codes)
    {
        Dictionary<long, int> known = [];
        for (int row = 0; row < keys.Length; row++)
        {
            if (!known.TryGetValue(keys[row], out codes[row]))
            {
                codes[row] = known.Count;
                known.Add(keys[row], codes[row]);
            }
        }

        return known.Count;
    }
}
