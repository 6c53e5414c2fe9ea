using McpStats.Experiments;

namespace McpStats.Comparisons;

/// <summary>
/// What the rows of one analysis by one method have in common. Rows belong together, in letters, tables and plots,
/// exactly when their families are equal.
/// </summary>
/// <param name="Analysis">The response and stratum.</param>
/// <param name="Method">
/// The method's name. It is for people to read, and says nothing that a program should rely on.
/// </param>
/// <param name="ConfidenceLevel">Null for a rule that has no level.</param>
public sealed record PairFamily(AnalysisName Analysis, string? Method, double? ConfidenceLevel)
{
    /// <summary>What is compared.</summary>
    public Quantity Quantity { get; init; }

    /// <summary>The scale that it is compared on.</summary>
    public Transform Transform { get; init; }

    /// <summary>Which differences the method looks for.</summary>
    public Alternative Alternative { get; init; }

    /// <summary>
    /// The label of the one group that the others are compared with; null where all pairs are compared.
    /// </summary>
    public string? Control { get; init; }

    /// <summary>The factor whose level the stratum holds, if the groups are compared at each of its levels.</summary>
    public string? Within { get; init; }

    /// <summary>What a Bayes decision rule has in place of a level.</summary>
    public double? LossRatio { get; init; }

    /// <summary>The family of a pair.</summary>
    public static PairFamily Of(Pair pair) => pair.Family;

    /// <summary>The family of the pairs that a group's letters were made from.</summary>
    public static PairFamily Of(LetterGroup group) => group.Family;

    /// <summary>The family of a method's results on these means.</summary>
    internal static PairFamily Of(GroupMeans means, string method, double? level) => new(means.Analysis, method, level)
    {
        Quantity = means.Quantity,
        Transform = means.Transform,
        Within = means.Within,
    };
}
