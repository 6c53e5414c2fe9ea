namespace McpStats.Comparisons;

/// <summary>A growing set of small integers. BitArray can neither grow by itself nor find its next member.</summary>
internal sealed class BitSet
{
    /// <summary>A word holds 2⁶ members.</summary>
    private const int WordShift = 6;
    private const int BitInWord = (1 << WordShift) - 1;

    private ulong[] words = [];

    public bool Contains(int member) => (Word(member >> WordShift) & Bit(member)) != 0;

    public void Add(int member)
    {
        Reserve((member >> WordShift) + 1);
        words[member >> WordShift] |= Bit(member);
    }

    public BitSet Copy() => new() { words = [.. words] };

    public void UnionWith(BitSet other)
    {
        Reserve(other.words.Length);
        for (int i = 0; i < other.words.Length; i++)
        {
            words[i] |= other.words[i];
        }
    }

    public void IntersectWith(BitSet other)
    {
        for (int i = 0; i < words.Length; i++)
        {
            words[i] &= other.Word(i);
        }
    }

    /// <summary>
    /// The least member from <paramref name="start"/> on that is not in <paramref name="except"/>; −1 if there is none.
    /// </summary>
    public int Next(int start, BitSet? except = null)
    {
        int firstWord = start >> WordShift;
        for (int i = firstWord; i < words.Length; i++)
        {
            ulong allowed = words[i] & ~(except?.Word(i) ?? 0);
            int bit = i == firstWord ? start & BitInWord : 0;
            for (ulong rest = allowed >> bit; rest != 0; rest >>= 1)
            {
                if ((rest & 1) != 0)
                {
                    return (i << WordShift) + bit;
                }

                bit++;
            }
        }

        return -1;
    }

    public IEnumerable<int> Members()
    {
        for (int member = Next(0); member >= 0; member = Next(member + 1))
        {
            yield return member;
        }
    }

    private static ulong Bit(int member) => 1UL << (member & BitInWord);

    private ulong Word(int index) => index < words.Length ? words[index] : 0;

    private void Reserve(int length)
    {
        if (length > words.Length)
        {
            Array.Resize(ref words, length);
        }
    }
}
