using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Overviews;

/// <summary>A group's adjusted mean, with an interval that holds for this mean alone.</summary>
public sealed class AdjustedMean : ResultRow
{
    private readonly Transform scale;

    internal AdjustedMean(GroupMeans means, int group, double level)
        : base(means.Analysis)
    {
        scale = means.Transform;
        Group = means.Labels[group];
        (Mean, StandardError, DegreesOfFreedom) = means.Mean(group);
        double margin = StandardError * StudentT.UpperQuantile((1 - level) / 2, DegreesOfFreedom);
        Lower = Mean - margin;
        Upper = Mean + margin;
        ConfidenceLevel = level;
        Within = means.Within;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>
    /// The prediction, averaged equally over the factors and blocks, with the covariates at their means.
    /// </summary>
    public double Mean { get; }

    /// <summary>The standard error of the mean, which includes the variation of any random blocks.</summary>
    public double StandardError { get; }

    /// <summary>Those of the standard error.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The lower limit, from Student's t.</summary>
    public double Lower { get; }

    /// <summary>The upper limit.</summary>
    public double Upper { get; }

    /// <summary>The level of the interval.</summary>
    public double ConfidenceLevel { get; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform => scale.Name();

    /// <summary>The mean transformed back; null without a transformation.</summary>
    public double? OriginalMean => OnOriginalScale(Mean);

    /// <summary>The lower limit transformed back; null without a transformation.</summary>
    public double? OriginalLower => OnOriginalScale(Lower);

    /// <summary>The upper limit transformed back; null without a transformation.</summary>
    public double? OriginalUpper => OnOriginalScale(Upper);

    /// <summary>The factor at one of whose levels the mean stands; null if it is the whole experiment's.</summary>
    public string? Within { get; }

    private double? OnOriginalScale(double value) => Transform is null ? null : scale.Undo(value);
}
