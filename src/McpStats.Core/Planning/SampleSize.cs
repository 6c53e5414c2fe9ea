namespace McpStats.Planning;

/// <summary>A number of replicates, and what it achieves.</summary>
public sealed class SampleSize : ResultRow
{
    internal SampleSize(AnalysisName analysis, string method)
        : base(analysis) => Method = method;

    /// <summary>The replicates of each group, which in blocks is the number of blocks.</summary>
    public long Count { get; internal init; }

    /// <summary>Half the width of an interval, if the standard deviation comes out as assumed.</summary>
    public double Margin { get; internal init; }

    /// <summary>The chance of finding one given pair with the true Difference; null without a difference.</summary>
    public double? Power { get; internal init; }

    /// <summary>The observations of the whole experiment.</summary>
    public long Total => Count * GroupCount;

    /// <summary>The true difference that is to be found; null if a margin was asked for.</summary>
    public double? Difference { get; internal init; }

    /// <summary>k, with the control if there is one.</summary>
    public int GroupCount { get; internal init; }

    /// <summary>That of one replicate, as given or as the pilot found it.</summary>
    public double StandardDeviation { get; internal init; }

    /// <summary>The intervals that are planned for, for people to read.</summary>
    public string Method { get; }

    /// <summary>Their level.</summary>
    public double ConfidenceLevel { get; internal init; }

    /// <summary>Whether the experiment is in complete blocks.</summary>
    public bool Blocked { get; internal init; }

    /// <summary>Those that the planned experiment leaves for error.</summary>
    public double DegreesOfFreedom { get; internal init; }

    /// <summary>Those of the pilot's standard deviation; null without a pilot, or for a mixed model.</summary>
    public double? PilotDegreesOfFreedom { get; internal init; }

    /// <summary>The scale of the pilot, such as Log; null for that of the data.</summary>
    public string? Transform { get; internal init; }
}
