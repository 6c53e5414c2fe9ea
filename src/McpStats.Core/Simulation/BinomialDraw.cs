using McpStats.Numerics;

namespace McpStats.Simulation;

/// <summary>Draws a count of successes in a time that grows as log n. MathNet's sampler draws every trial.</summary>
internal static class BinomialDraw
{
    /// <summary>Up to this many trials are quicker to draw one by one.</summary>
    private const int FewTrials = 16;

    /// <summary>
    /// A success is a uniform value below the chance. The middle one of n such values has a beta distribution, and
    /// settles all those on one side of it, so each step halves the trials that are left.
    /// </summary>
    public static double Next(double trials, double chance, RandomStream random)
    {
        double successes = 0;
        while (trials > FewTrials)
        {
            double rank = Math.Floor((trials + 1) / 2);
            double below = random.NextGamma(rank);
            double middle = below / (below + random.NextGamma(trials + 1 - rank));
            if (middle < chance)
            {
                successes += rank;
                trials -= rank;
                chance = (chance - middle) / (1 - middle);
            }
            else
            {
                trials = rank - 1;
                chance /= middle;
            }
        }

        for (int trial = 0; trial < trials; trial++)
        {
            successes += random.NextUniform() < chance ? 1 : 0;
        }

        return successes;
    }
}
