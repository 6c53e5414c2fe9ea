namespace McpStats.Decisions;

/// <summary>Duncan's linear loss (3.2) in units of k₀. An experiment's loss (4.14) is the sum over its pairs.</summary>
internal static class AdditiveLoss
{
    /// <summary>Below 1, a rule could call a group both greater and less.</summary>
    public static double RequireRatio(double lossRatio)
    {
        Require.That(lossRatio is >= 1 and <= 1e100, "LossRatio", "at least 1 (and at most 1e100)", lossRatio);
        return lossRatio;
    }

    /// <param name="trueDifference">τ: Group minus Versus, over the true standard error of its estimate.</param>
    public static double Of(Decision decision, double trueDifference, double lossRatio)
    {
        if (decision == Decision.Undecided)
        {
            return Math.Abs(trueDifference);
        }

        // The wrong direction costs k + 1, as it also misses the right one.
        bool isRight = (decision == Decision.Greater) == (trueDifference > 0);
        return isRight ? 0 : Math.Abs(trueDifference) * (lossRatio + 1);
    }
}
