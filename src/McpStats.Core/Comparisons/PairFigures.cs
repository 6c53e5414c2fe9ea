namespace McpStats.Comparisons;

/// <summary>The numbers that are a pair's own. A simulation reads them without making a row.</summary>
internal readonly record struct PairFigures(
    int Group,
    int Versus,
    double Difference,
    double StandardError,
    double CriticalValue,
    double DegreesOfFreedom,
    double? Lower,
    double? Upper,
    bool Significant)
{
    public double Margin => CriticalValue * StandardError;
}

/// <summary>What the rows of one table share, so that none holds a copy, nor keeps the fitted model alive.</summary>
/// <param name="Means">The method's estimate of each mean.</param>
/// <param name="StandardErrors">Of each estimate alone; null if the method has none.</param>
internal sealed record PairHeader(
    PairFamily Family, IReadOnlyList<string> Labels, double[] Means, double[]? StandardErrors, bool HasOwnDf)
{
    /// <summary>The variance of one replicate, by which a later experiment can be planned.</summary>
    public double UnitVariance { get; init; }

    /// <summary>Its df; null in a mixed model, where it may be made of several variances.</summary>
    public double? UnitDf { get; init; }

    /// <summary>Whether that variance is what remains within blocks.</summary>
    public bool HasBlocks { get; init; }
}

/// <summary>All that goes into a <see cref="Pair"/>.</summary>
internal readonly record struct PairContent(PairHeader Header, PairFigures Figures, double? PValue);
