using System.Collections.Concurrent;

namespace McpStats.Numerics;

/// <summary>
/// Remembers the values of a pure function, and starts afresh when full. Threads may race to compute one; either may
/// win.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();

    public TValue Get(TKey key, Func<TKey, TValue> compute)
    {
        if (known.TryGetValue(key, out TValue? value))
        {
            return value;
        }

        if (known.Count >= capacity)
        {
            known.Clear();
        }

        return known.GetOrAdd(key, compute);
    }
}
