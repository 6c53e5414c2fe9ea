using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Binding;

/// <summary>One response in one stratum: a running summary of each group and, only if the analysis needs them, the values.</summary>
internal sealed class ResponseData(Stratum stratum)
{
    private Moments[] groups = new Moments[8];
    private HashSet<int>? withMissing;

    public McpStatsException? Fault { get; set; }

    /// <summary>The codes of the groups that have values, in order of their first.</summary>
    public List<int> Codes { get; } = [];

    public List<(int DesignRow, int Code, Measurement Value)>? Values { get; } = stratum.KeepsRows ? [] : null;

    /// <summary>The codes of groups that have rows but no values.</summary>
    public IEnumerable<int> LostCodes => withMissing?.Except(Codes) ?? [];

    public Moments this[int code] => groups[code];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int code, Measurement value)
    {
        Group(code).Add(value);
        Values?.Add((stratum.DesignRowCount - 1, code, value));
    }

    public void Merge(int code, Moments moments) => Group(code).Merge(moments);

    public void MarkMissing(int code) => (withMissing ??= []).Add(code);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Moments Group(int code)
    {
        if (code >= groups.Length || groups[code].Count == 0)
        {
            Begin(code);
        }

        return ref groups[code];
    }

    private void Begin(int code)
    {
        if (Codes.Count == Limits.MaxGroups)
        {
            throw Experiment.TooManyGroups();
        }

        if (code >= groups.Length)
        {
            Array.Resize(ref groups, 2 * code);
        }

        Codes.Add(code);
    }
}
