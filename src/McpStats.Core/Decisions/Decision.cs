using McpStats.Comparisons;

namespace McpStats.Decisions;

/// <summary>What a rule says of Group against Versus.</summary>
internal enum Decision
{
    Undecided,
    Greater,
    Less,
}

/// <summary>Reads the decision off a pair.</summary>
internal static class Verdicts
{
    /// <summary>A one-sided rule decides only its own way, which a prior difference may set against the sign of the data.</summary>
    public static Decision Decide(this in PairFigures pair, Alternative alternative)
    {
        if (!pair.Significant)
        {
            return Decision.Undecided;
        }

        bool isGreater = alternative == Alternative.TwoSided ? pair.Difference > 0 : alternative == Alternative.Greater;
        return isGreater ? Decision.Greater : Decision.Less;
    }
}
