using McpStats.Comparisons;
using McpStats.Decisions;

namespace McpStats.Simulation;

/// <summary>What one method got right and wrong in one trial.</summary>
internal struct Tally
{
    public int Comparisons { get; private set; }

    /// <summary>The comparisons whose true difference is not zero.</summary>
    public int Unequal { get; private set; }

    /// <summary>Those whose true difference lies on a side that the method tests.</summary>
    public int Real { get; private set; }

    public int Claims { get; private set; }

    public int RightClaims { get; private set; }

    /// <summary>The claims of a difference that is not <see cref="Real"/>.</summary>
    public int FalseClaims { get; private set; }

    public int ReversedClaims { get; private set; }

    /// <summary>The intervals that do not hold their true difference.</summary>
    public int Misses { get; private set; }

    public double TotalWidth { get; private set; }

    public double TotalLoss { get; private set; }

    /// <summary>Holds a decision against the true difference τ, in standard errors.</summary>
    public void AddDecision(Decision decision, double tau, Alternative alternative, double lossRatio)
    {
        // A one-sided method's null hypothesis takes in the side that it does not test, and missing that side is free.
        bool isReal = alternative.Towards(tau) > 0;
        TotalLoss += AdditiveLoss.Of(decision, tau, lossRatio) - (isReal ? 0 : Math.Abs(tau));
        Comparisons++;
        Unequal += tau != 0 ? 1 : 0;
        Real += isReal ? 1 : 0;
        if (decision == Decision.Undecided)
        {
            return;
        }

        bool isRight = decision == Decision.Greater ? tau > 0 : tau < 0;
        Claims++;
        RightClaims += isRight ? 1 : 0;
        FalseClaims += isReal ? 0 : 1;
        ReversedClaims += tau != 0 && !isRight ? 1 : 0;
    }

    public void AddInterval(double lower, double upper, double width, double truth)
    {
        TotalWidth += width;
        Misses += truth < lower || truth > upper ? 1 : 0;
    }
}
