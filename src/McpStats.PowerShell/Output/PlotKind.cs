namespace McpStats.PowerShell.Output;

/// <summary>The plots of Export-ComparisonPlot.</summary>
public enum PlotKind
{
    Interval,
    Letter,
    Equality,
    Clustering,
    Difference,
    Mean,
    Shrinkage,
    Trace,
    Observation,
    Interaction,
}
