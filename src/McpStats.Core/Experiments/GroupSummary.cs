namespace McpStats.Experiments;

/// <summary>All that a one-way analysis needs to know of a group.</summary>
public sealed class GroupSummary : ResultRow
{
    internal GroupSummary(Experiment experiment, string group, Moments moments)
        : base(experiment.Analysis)
    {
        Transform = experiment.Transform.Name();
        Group = group;
        Count = (long)moments.Count;
        Mean = moments.Mean;
        StandardDeviation = moments.Count > 1 ? Math.Sqrt(moments.Variance) : null;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>Its number of values.</summary>
    public long Count { get; }

    /// <summary>Their plain mean.</summary>
    public double Mean { get; }

    /// <summary>With the divisor n − 1; null for a group of one.</summary>
    public double? StandardDeviation { get; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }
}
