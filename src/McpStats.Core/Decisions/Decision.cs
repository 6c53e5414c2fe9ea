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
    /// <summary>A one-sided rule decides only its own way, which a prior difference may set against the data.</summary>
    public static Decision Decide(this in PairFigures pair, Alternative alternative) => alternative switch
    {
        Alternative.Greater => OfSign(1, pair.Significant),
        Alternative.Less => OfSign(-1, pair.Significant),
        _ => OfSign(pair.Difference, pair.Significant),
    };

    public static Decision OfSign(double estimate, bool isSignificant)
    {
        if (!isSignificant)
        {
            return Decision.Undecided;
        }

        return estimate > 0 ? Decision.Greater : Decision.Less;
    }
}
