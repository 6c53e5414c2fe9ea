using System.Globalization;

namespace McpStats.Experiments;

/// <summary>Means as a paper prints them.</summary>
/// <param name="Means">One for each group.</param>
/// <param name="Counts">One for each group, or one for all.</param>
/// <param name="Labels">One for each group. Without them, the groups are numbered from 1.</param>
/// <param name="StandardDeviations">
/// One for each group, or one for all; null where only a pooled error is known.
/// </param>
public sealed record PublishedFigures(double[] Means, double[] Counts, string[]? Labels, double[]? StandardDeviations)
{
    /// <summary>One group's figures as moments.</summary>
    /// <exception cref="McpStatsException">A figure is impossible, such as a count of 2.5.</exception>
    public static Moments Summary(string label, double count, Measurement mean, double standardDeviation)
    {
        string ofGroup = $" of group {Wording.Quote(label)}";
        Require.Count(count, "The Count" + ofGroup);
        Require.Finite(mean.Value, "The Mean" + ofGroup);
        bool isPossible = standardDeviation >= 0 && standardDeviation <= Limits.MaxMagnitude;
        Require.That(isPossible, "The StandardDeviation" + ofGroup, "a finite number of at least 0", standardDeviation);
        return Moments.FromSummary(count, mean, standardDeviation);
    }

    /// <summary>Each group's label and moments.</summary>
    /// <exception cref="McpStatsException">The lists differ in length, or a figure is impossible.</exception>
    public IEnumerable<(string Label, Moments Moments)> Groups()
    {
        RequireLength("Count", Counts.Length, oneServesAll: true);
        RequireLength("Label", Labels?.Length, oneServesAll: false);
        RequireLength("StandardDeviation", StandardDeviations?.Length, oneServesAll: true);
        for (int i = 0; i < Means.Length; i++)
        {
            string label = Labels?[i] ?? (i + 1).ToString(CultureInfo.InvariantCulture);
            double deviation = StandardDeviations is null ? 0 : OfGroup(StandardDeviations, i);
            yield return (label, Summary(label, OfGroup(Counts, i), new Measurement(Means[i]), deviation));
        }
    }

    private static double OfGroup(double[] values, int group) => values.Length == 1 ? values[0] : values[group];

    private void RequireLength(string name, int? length, bool oneServesAll)
    {
        if (length is null || length == Means.Length || (oneServesAll && length == 1))
        {
            return;
        }

        string expected = Wording.Count(Means.Length, "value");
        throw new McpStatsException(
            "MismatchedLengths",
            $"{Mention.Option("Mean")} has {expected} but {Mention.Option(name)} has {length}.",
            oneServesAll ? "Give one value for each group, or one for all." : "Give one value for each group.")
        {
            Target = name,
        };
    }
}
