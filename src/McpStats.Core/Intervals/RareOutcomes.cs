using MathNet.Numerics;
using McpStats.Numerics;

namespace McpStats.Intervals;

/// <summary>
/// Finds where the score test's normal approximation misleads: one or two rare outcomes in a small group make it differ
/// "significantly" from a large group, though they are quite likely by chance.
/// </summary>
internal static class RareOutcomes
{
    /// <summary>Cochran's rule: the approximation needs at least this expected count in every cell.</summary>
    private const double LeastExpected = 1;

    public static void WarnOf(Binomial[] groups, string[] labels, double critical, AnalysisContext context)
    {
        double level = 2 * StandardNormal.UpperTail(critical);
        for (int i = 0; i < groups.Length; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < groups.Length; j++)
            {
                if (Misleads(groups[i], groups[j]) || Misleads(groups[i].Failures, groups[j].Failures))
                {
                    context.Warn(
                        "RareOutcomes",
                        $"{Wording.Quote(labels[i])} has too few trials for so rare an outcome. Its difference from "
                        + $"{Wording.Quote(labels[j])} is marked significant, but could well be chance.",
                        "Run more trials in the small groups.");
                    return;
                }
            }
        }

        // The group's excess is significant, and yet the exact chance of so many successes is above the pair's level.
        bool Misleads(Binomial group, Binomial versus)
        {
            double pooled = (group.Successes + versus.Successes) / (group.Trials + versus.Trials);
            return group.Trials * pooled < LeastExpected
                && group.Share - versus.Share > critical * ScoreLimits.ErrorIfEqual(group, versus)
                && SpecialFunctions.BetaRegularized(group.Successes, group.Failures.Successes + 1, pooled) > level;
        }
    }
}
