using McpStats.Comparisons;

namespace McpStats.Decisions;

/// <summary>A pair as a Bayes decision rule judges it.</summary>
public sealed class DecisionPair : Pair
{
    internal DecisionPair(in PairContent content)
        : base(content) => Decision = content.Figures.Decide(Family.Alternative).ToString();

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <summary>Greater, Less or Undecided.</summary>
    public string Decision { get; }

    /// <summary>The loss from a wrong decision over that from a missed one.</summary>
    public double LossRatio => Family.LossRatio.GetValueOrDefault();

    /// <summary>γ², given or estimated; null for Waller-Duncan, which averages over it.</summary>
    public double? VarianceRatio { get; internal init; }

    /// <summary>The F of the model's test that the means are equal.</summary>
    public double FRatio { get; internal init; }
}
