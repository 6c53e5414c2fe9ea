using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Binding;

/// <summary>One response in one stratum: a running summary of each group and, if they are needed, the values.</summary>
internal sealed class ResponseData(Stratum stratum)
{
    private Moments[] groups = new Moments[8];
    private HashSet<int>? withMissing;

    public McpStatsException? Fault { get; set; }

    /// <summary>The codes of the groups that have values, in order of their first.</summary>
    public List<int> Codes { get; } = [];

    /// <summary>Null unless the stratum keeps its rows and has some.</summary>
    public List<KeptValue>? Values { get; private set; }

    public bool HasMissing => withMissing is not null;

    public Moments this[int code] => code < groups.Length ? groups[code] : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int code, Measurement value)
    {
        Group(code).Add(value);
        if (stratum.KeepsRows)
        {
            Keep(code, value);
        }
    }

    /// <summary>For a group that has a value already, in a stratum that keeps no rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToKnownGroup(int code, Measurement value) => groups[code].Add(value);

    public void Merge(int code, Moments moments) => Group(code).Merge(moments);

    public void MarkMissing(int code)
    {
        withMissing ??= [];
        withMissing.Add(code);
    }

    /// <summary>The labels of the groups that have rows but no values.</summary>
    public IEnumerable<string> EmptyGroups() =>
        withMissing?.Except(Codes).Select(code => stratum.Groups.Labels[code]) ?? [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Moments Group(int code)
    {
        if (code >= groups.Length || groups[code].Count == 0)
        {
            Begin(code);
        }

        return ref groups[code];
    }

    [MethodImpl(Compile.Hot)]
    private void Keep(int code, Measurement value)
    {
        Values ??= [];
        Values.Add(new KeptValue(stratum.DesignRowCount - 1, code, value));
    }

    private void Begin(int code)
    {
        if (Codes.Count == Limits.MaxGroups)
        {
            throw Experiment.TooManyGroups();
        }

        if (code >= groups.Length)
        {
            var grown = new Moments[2 * code];
            groups.CopyTo(grown, 0);
            groups = grown;
        }

        Codes.Add(code);
    }
}

/// <summary>
/// An observation, with the code of its group and the row of the stratum's design that it belongs to.
/// </summary>
internal readonly record struct KeptValue(int DesignRow, int Group, Measurement Value);
