using McpStats.Experiments;
using McpStats.Overviews;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals;

/// <summary>
/// Welch's standard errors and degrees of freedom, for independent groups that each have their own variance.
/// </summary>
internal sealed class WelchErrors
{
    private readonly Moments[] groups;

    /// <summary>sᵢ² / nᵢ.</summary>
    private readonly double[] variances;

    /// <param name="method">The name that refusals give the method.</param>
    /// <param name="pooling">The procedure that they offer in its place.</param>
    /// <param name="control">The group that the others are compared with; null for all pairs.</param>
    public WelchErrors(Experiment experiment, string method, string pooling, int? control, AnalysisContext context)
    {
        groups = experiment.SeparateGroups(method, WelchTest.RemedyInDesign);
        if (Array.FindIndex(groups, group => group.Count < 2) is >= 0 and int single)
        {
            string label = experiment.Labels[single];
            throw new McpStatsException(
                "TooFewValues",
                $"{method} needs each group's own variance, and {Wording.Quote(label)} has only one value.",
                $"Leave it out, or pool the variance, as {Mention.Procedure(pooling)} does by default.")
            {
                Target = label,
            };
        }

        variances = Array.ConvertAll(groups, group => group.Variance / group.Count);
        if (control is null || variances[control.Value] == 0)
        {
            WarnOfConstantGroups(experiment.Labels, context);
        }
    }

    public double MeanStandardError(int i) => Math.Sqrt(variances[i]);

    public double StandardError(int i, int j) => Math.Sqrt(variances[i] + variances[j]);

    /// <summary>Written in shares of the variance, whose squares cannot overflow.</summary>
    public double DegreesOfFreedom(int i, int j)
    {
        double total = variances[i] + variances[j];
        double dfOfFirst = groups[i].Count - 1;
        double dfOfSecond = groups[j].Count - 1;
        double least = Math.Min(dfOfFirst, dfOfSecond);
        if (total == 0)
        {
            return least;
        }

        double inverse = Square(variances[i] / total) / dfOfFirst + Square(variances[j] / total) / dfOfSecond;
        return Math.Max(least, 1 / inverse);
    }

    private void WarnOfConstantGroups(string[] labels, AnalysisContext context)
    {
        string[] constant = [.. labels.Where((_, i) => variances[i] == 0)];
        if (constant.Length > 1 && constant.Length < labels.Length)
        {
            context.Warn(
                "ConstantGroups",
                $"The groups {Wording.Names(constant)} are constant. A pair of them has an interval of no width and no "
                + "p-value, and is marked significant whenever its means differ. The other pairs are not affected.");
        }
    }
}
