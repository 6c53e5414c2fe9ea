using McpStats.Experiments;
using McpStats.Numerics;
using McpStats.Procedures;

namespace McpStats.Intervals;

/// <summary>Which end of the scale is the best.</summary>
public enum Best
{
    /// <summary>The highest mean, as for a yield.</summary>
    Highest,

    /// <summary>The lowest mean, as for a running time.</summary>
    Lowest,
}

/// <summary>
/// Hsu's comparisons with the best: simultaneous intervals for each mean less the best of the other means. The groups
/// that could be the best include the truly best one with at least the confidence level.
/// </summary>
public sealed record BestGroups : Procedure<BestGroup>
{
    /// <summary>Whether the highest or the lowest mean is the best.</summary>
    public Best Best { get; init; }

    /// <summary>The level at which all the intervals hold together.</summary>
    public double ConfidenceLevel { get; init; } = Defaults.ConfidenceLevel;

    /// <inheritdoc/>
    public override ProcedureDescription Description =>
        new("BestGroup", "the simultaneous intervals of Hsu (1984) for each group against the best of the others")
        {
            Literature =
            [
                "Hsu, J. C. (1984). Constrained simultaneous confidence intervals for multiple comparisons with the "
                + "best. Annals of Statistics 12, 1136–1144.",
            ],
        };

    /// <summary>The means are multiplied by this, so that the highest is the best.</summary>
    internal int Sign => Best == Best.Highest ? 1 : -1;

    /// <inheritdoc/>
    public override void Validate(AnalysisContext context)
    {
        Choices.Require(Best, nameof(Best));
        Require.ConfidenceLevel(ConfidenceLevel);

        // At a lower level the critical value can be negative, and then no group at all could be the best.
        Require.That(
            ConfidenceLevel > 0.5, nameof(ConfidenceLevel), "above 0.5 to find the best group", ConfidenceLevel);
    }

    private protected override IEnumerable<BestGroup> Analyse(Experiment experiment, AnalysisContext context)
    {
        GroupMeans means = experiment.Means(context);
        int k = means.GroupCount;
        double[] scores = Array.ConvertAll(means.Centred, mean => Sign * mean);
        (double Value, bool IsExact)[] critical = CriticalValues(means, context);
        string method = Array.TrueForAll(critical, d => d.IsExact) ? "Hsu" : "Hsu (nearest product form)";
        method = means.NameWithCommonDf(method);

        // The most by which each group could lead all the others. It could be the best if that is positive.
        double[] mostLead = context.MapInParallel("Upper limits", k, i => Least(i, j => MostLead(i, j)));
        return context.MapInParallel("Lower limits", k, Row);

        double MostLead(int i, int j) => scores[i] - scores[j] + critical[i].Value * means.StandardError(i, j);

        double Least(int group, Func<int, double> against) => Others(group).Min(against);

        IEnumerable<int> Others(int group) => Enumerable.Range(0, k).Where(other => other != group);

        BestGroup Row(int i)
        {
            // A group can trail only those that could be the best, and each by no more than that one could lead it.
            double lower = Math.Min(0, Least(i, j => mostLead[j] > 0 ? -MostLead(j, i) : 0));
            double upper = Math.Max(0, mostLead[i]);
            int rival = Others(i).Aggregate((best, other) => scores[other] > scores[best] ? other : best);
            return new BestGroup(means, i, rival, Best, method)
            {
                // Subtracting from zero, unlike negating, never gives −0.
                Lower = Best == Best.Highest ? lower : 0 - upper,
                Upper = Best == Best.Highest ? upper : 0 - lower,
                CouldBeBest = upper > 0,
                CriticalValue = critical[i].Value,
                ConfidenceLevel = ConfidenceLevel,
            };
        }
    }

    /// <summary>Dunnett's one-sided value with each group in turn as the control.</summary>
    private (double Value, bool IsExact)[] CriticalValues(GroupMeans means, AnalysisContext context)
    {
        int[] twins = FirstTwins(means);
        int[] controls = [.. twins.Distinct()];
        (double, bool)[] values = context.MapInParallel("Critical values", controls.Length, index =>
        {
            var form = ProductForm.Of(means, controls[index], context);
            var maximum = StudentizedMaximum.Shared(form.Loadings, means.CommonDf, twoSided: false);
            return (maximum.Quantile(ConfidenceLevel), form.IsExact);
        });
        return Array.ConvertAll(twins, twin => values[Array.BinarySearch(controls, twin)]);
    }

    /// <summary>For each group, the first one that must have the same critical value.</summary>
    private static int[] FirstTwins(GroupMeans means)
    {
        if (means.Errors.AreIndependent)
        {
            double[] counts = means.Errors.Counts;
            return Array.ConvertAll(counts, count => Array.IndexOf(counts, count));
        }

        return means.IsBalanced ? new int[means.GroupCount] : [.. Enumerable.Range(0, means.GroupCount)];
    }
}
