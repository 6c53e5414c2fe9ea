using McpStats.Comparisons;

namespace McpStats.Intervals;

/// <summary>A pair with a verdict on whether its difference is small enough not to matter.</summary>
public sealed class EquivalencePair : Pair
{
    private readonly EquivalenceFinding finding;

    internal EquivalencePair(Pair pair, EquivalenceFinding finding, double? percent)
        : base(pair.Content)
    {
        this.finding = finding;
        Percent = percent;
    }

    /// <inheritdoc/>
    public override string Group => base.Group;

    /// <inheritdoc/>
    public override string Versus => base.Versus;

    /// <summary>The name of an <see cref="EquivalenceVerdict"/>.</summary>
    public string Verdict => finding.Verdict.ToString();

    /// <summary>The largest difference that does not matter, on the scale of Difference.</summary>
    public double Tolerance => finding.Tolerance;

    /// <summary>The same as a percentage, if it was given as one.</summary>
    public double? Percent { get; }

    /// <summary>Whether a one-sided limit rules out a difference beyond the tolerance; null for two limits.</summary>
    public bool? NonInferior => finding.NonInferior;
}
