namespace McpStats.Experiments;

/// <summary>A column of labels, such as the groups or the blocks of an experiment.</summary>
public sealed class Factor
{
    /// <summary>A factor from its distinct labels and each row's index among them. The arrays are not copied.</summary>
    /// <exception cref="ArgumentException">A code is not the index of a level, or a level has no row.</exception>
    public Factor(string name, string[] levels, int[] codes)
    {
        var occurs = new bool[levels.Length];
        foreach (int code in codes)
        {
            if (code < 0 || code >= levels.Length)
            {
                throw new ArgumentException($"The code {code} is not the index of a level of {name}.", nameof(codes));
            }

            occurs[code] = true;
        }

        if (Array.IndexOf(occurs, false) is >= 0 and int unused)
        {
            throw new ArgumentException($"The level {levels[unused]} of {name} has no row.", nameof(levels));
        }

        Name = name;
        Levels = levels;
        Codes = codes;
    }

    /// <summary>The name of the column, or a:b for a combination of two.</summary>
    public string Name { get; }

    /// <summary>The distinct labels.</summary>
    public string[] Levels { get; }

    /// <summary>Each row's level, as an index into <see cref="Levels"/>.</summary>
    public int[] Codes { get; }

    /// <summary>A factor from each row's label. The levels are in the order in which they first appear.</summary>
    public static Factor FromLabels(string name, IEnumerable<string> labels)
    {
        string[] rows = [.. labels];
        return Encode(name, rows.Length, row => rows[row], row => rows[row]);
    }

    /// <summary>The combinations of this factor's levels and another's that occur, named a:b.</summary>
    public Factor Cross(Factor other) => Encode(
        $"{Name}:{other.Name}",
        Codes.Length,
        row => (Codes[row], other.Codes[row]),
        row => $"{Levels[Codes[row]]}:{other.Levels[other.Codes[row]]}");

    /// <summary>The level of <paramref name="outer"/> that each level lies in; null if some level spans two.</summary>
    internal int[]? LevelsWithin(Factor outer)
    {
        var parents = new int[Levels.Length];
        Array.Fill(parents, -1);
        for (int row = 0; row < Codes.Length; row++)
        {
            ref int parent = ref parents[Codes[row]];
            if (parent >= 0 && parent != outer.Codes[row])
            {
                return null;
            }

            parent = outer.Codes[row];
        }

        return parents;
    }

    /// <summary>Whether the two are the same factor, but for their labels.</summary>
    internal bool DividesRowsLike(Factor other) =>
        Levels.Length == other.Levels.Length && LevelsWithin(other) is not null;

    /// <summary>Whether each level lies in one level of <paramref name="outer"/>, which has fewer.</summary>
    internal bool IsNestedIn(Factor outer) => Levels.Length > outer.Levels.Length && LevelsWithin(outer) is not null;

    /// <summary>Gives rows with the same key one level, which takes its label from the first of them.</summary>
    private static Factor Encode<TKey>(string name, int rowCount, Func<int, TKey> keyOf, Func<int, string> labelOf)
        where TKey : notnull
    {
        Dictionary<TKey, int> known = [];
        List<string> levels = [];
        var codes = new int[rowCount];
        for (int row = 0; row < rowCount; row++)
        {
            TKey key = keyOf(row);
            if (!known.TryGetValue(key, out int code))
            {
                code = levels.Count;
                known.Add(key, code);
                levels.Add(labelOf(row));
            }

            codes[row] = code;
        }

        return new Factor(name, [.. levels], codes);
    }
}
