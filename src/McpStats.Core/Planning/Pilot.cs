using McpStats.Comparisons;
using McpStats.Experiments;

namespace McpStats.Planning;

/// <summary>What an earlier experiment says of the one that is being planned.</summary>
/// <param name="Analysis">Its response and stratum.</param>
/// <param name="StandardDeviation">That of one replicate, after any blocks have been allowed for.</param>
/// <param name="DegreesOfFreedom">Those that the standard deviation rests on; null for a mixed model.</param>
/// <param name="GroupCount">Its number of groups; null if that is not known.</param>
public sealed record Pilot(AnalysisName Analysis, double StandardDeviation, double? DegreesOfFreedom, int? GroupCount)
{
    /// <summary>The scale of the standard deviation.</summary>
    public Transform Transform { get; init; }

    /// <summary>Whether it is known to have had blocks, whose variation the standard deviation leaves out.</summary>
    public bool Blocked { get; init; }

    /// <summary>The pilot that a pair came from.</summary>
    /// <exception cref="McpStatsException">The pair does not compare means.</exception>
    public static Pilot Of(Pair pair)
    {
        PairHeader header = pair.Content.Header;
        if (header.Family.Quantity != Quantity.Mean)
        {
            throw new McpStatsException(
                "UnexpectedInput",
                $"The rows of {pair.Method} do not compare means, so they give no standard deviation to plan with.",
                $"Try some counts with {Mention.Procedure("Simulator")} instead.")
            {
                Target = pair.Method,
            };
        }

        return new Pilot(pair.Analysis, Math.Sqrt(header.UnitVariance), header.UnitDf, header.Labels.Count)
        {
            Transform = header.Family.Transform,
            Blocked = header.HasBlocks,
        };
    }

    /// <summary>The pilot whose groups had these counts and standard deviations, which are pooled.</summary>
    /// <exception cref="McpStatsException">
    /// A figure is out of range, or there is no replication or no variation.
    /// </exception>
    public static Pilot Of(AnalysisName analysis, IReadOnlyList<(double Count, double StandardDeviation)> groups)
    {
        double sumOfSquares = 0;
        double df = 0;
        foreach ((double count, double deviation) in groups)
        {
            Require.Count(count, "Count");
            Require.That(deviation >= 0, nameof(StandardDeviation), "at least 0", deviation);
            sumOfSquares += (count - 1) * deviation * deviation;
            df += count - 1;
        }

        double pooled = Math.Sqrt(ErrorTerm.Estimated(sumOfSquares, df).MeanSquare);
        return new Pilot(analysis, pooled, df, groups.Count > 1 ? groups.Count : null);
    }
}
