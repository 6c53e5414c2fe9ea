namespace McpStats.Clusterings;

/// <summary>How well the chains agree on one monitored quantity.</summary>
public sealed class ChainDiagnostic : ResultRow
{
    internal ChainDiagnostic(AnalysisName analysis)
        : base(analysis)
    {
    }

    /// <summary>What was monitored.</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>Its mean over all the chains.</summary>
    public double Mean { get; internal init; }

    /// <summary>Rank-normalized and split. It should be at most 1.01.</summary>
    public double RHat { get; internal init; }

    /// <summary>The number of independent draws that would be as good. It should be at least 400.</summary>
    public double EffectiveSampleSize { get; internal init; }

    /// <summary>The standard error of the Mean.</summary>
    public double MonteCarloError { get; internal init; }

    /// <summary>The number of chains.</summary>
    public int Chains { get; internal init; }

    /// <summary>The draws that were kept from all chains, on which these figures rest.</summary>
    public int Draws { get; internal init; }

    /// <summary>The model, its prior and how it was solved, for people to read.</summary>
    public string Method { get; internal init; } = "";
}
