using McpStats.Experiments;

namespace McpStats.Comparisons;

/// <summary>A group with its letters. Two groups share a letter exactly when their pair is not significant.</summary>
public sealed class LetterGroup : ResultRow
{
    /// <summary>A group whose letters are already known, as those of a saved row are.</summary>
    public LetterGroup(PairFamily family, string group, double mean, string letters)
        : base(family.Analysis)
    {
        Family = family;
        Group = group;
        Mean = mean;
        Letters = letters;
    }

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>The method's estimate of its mean, on the scale of the analysis.</summary>
    public double Mean { get; }

    /// <summary>From a to z, then a1 to z1, a2 and so on, written together.</summary>
    public string Letters { get; }

    /// <summary>That of the pairs.</summary>
    public string? Method => Family.Method;

    /// <summary>That of the pairs; null for a rule that has no level.</summary>
    public double? ConfidenceLevel => Family.ConfidenceLevel;

    /// <summary>That of the mean alone; null if the pairs do not give it.</summary>
    public double? StandardError { get; init; }

    /// <summary>The mean on the scale of the data: transformed back, if it was transformed.</summary>
    public double OriginalMean => Family.Transform.Undo(Mean);

    /// <summary>What is compared: Mean, MeanRank or Proportion.</summary>
    public string Quantity => Family.Quantity.ToString();

    /// <summary>The scale of Mean, such as Log; null for that of the data.</summary>
    public string? Transform => Family.Transform.Name();

    /// <summary>The factor whose level By holds, if the groups were compared at each of its levels.</summary>
    public string? Within => Family.Within;

    /// <summary>That of a Bayes decision rule; null for other methods.</summary>
    public double? LossRatio => Family.LossRatio;

    internal PairFamily Family { get; }

    internal double Resolution { get; init; }
}
