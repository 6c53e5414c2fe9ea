using McpStats.Experiments;
using McpStats.Experiments.Designs;
using McpStats.Procedures;
using static McpStats.Numerics.Elementary;

namespace McpStats.Overviews;

/// <summary>Welch's F test that independent groups, each with its own variance, have one mean.</summary>
internal static class WelchTest
{
    private const string Method = "Welch's F";

    /// <summary>
    /// Welch's correction leaves out terms in 1 / (nᵢ − 1)², which add up over the groups. In simulations, a test at 5%
    /// rejects about 8% of the time when (k − 3) times their mean reaches this, and more often beyond it.
    /// </summary>
    private const double MostNeglected = 0.5;

    public static ProcedureDescription Description => new("Anova", "the F test of Welch (1951) for unequal variances")
    {
        Needs = DataNeeded.SeparateGroups,
        PoolsVariances = false,
        IsOfWholeModel = true,
        Literature =
        [
            "Welch, B. L. (1951). On the comparison of several mean values: an alternative approach. "
            + "Biometrika 38, 330–336.",
        ],
    };

    /// <summary>The way out for unequal variances in a design, which Welch's methods cannot take.</summary>
    public static Phrase RemedyInDesign =>
        $"Pool the variances instead. {Mention.Procedure("AssumptionChecks")} looks for a scale on which they agree.";

    /// <summary>
    /// With the weights wᵢ = nᵢ / sᵢ² and Λ = Σ (1 − wᵢ / Σw)² / (nᵢ − 1), F is the weighted mean square over
    /// 1 + 2(k − 2)Λ / (k² − 1), and its error has (k² − 1) / 3Λ degrees of freedom.
    /// </summary>
    public static AnovaRow Of(Experiment experiment, AnalysisContext context)
    {
        Moments[] groups = experiment.SeparateGroups(Method, RemedyInDesign);
        double[] weights = [.. groups.Select((group, i) => WeightOf(group, experiment.Labels[i]))];
        double totalWeight = weights.Sum();
        double origin = Experiment.CommonOrigin(groups);
        double grandMean = groups.Select((group, i) => weights[i] / totalWeight * group.MeanMinus(origin)).Sum();
        double sumOfSquares = 0;
        double lambda = 0;
        for (int i = 0; i < groups.Length; i++)
        {
            sumOfSquares += weights[i] * Square(groups[i].MeanMinus(origin) - grandMean);
            lambda += Square(1 - weights[i] / totalWeight) / (groups[i].Count - 1);
        }

        double k = groups.Length;
        double f = sumOfSquares / (k - 1) / (1 + 2 * (k - 2) * lambda / (k * k - 1));
        FTest test = new(f, k - 1, (k * k - 1) / (3 * lambda));
        WarnOfSmallGroups(groups, context);
        return new AnovaRow(experiment, experiment.GroupName, new TermTest(test, sumOfSquares));
    }

    private static void WarnOfSmallGroups(Moments[] groups, AnalysisContext context)
    {
        double neglected = (groups.Length - 3) * groups.Average(group => 1 / Square(group.Count - 1));
        if (neglected >= MostNeglected)
        {
            string fewest = Wording.Number(groups.Min(group => group.Count));
            context.Warn(
                "SmallGroups",
                $"With {Wording.Count(groups.Length)} groups of as few as {fewest} values, {Method} finds differences "
                + $"too often, so its p-value is too small.",
                $"Add replicates, or leave out {Mention.Option("UnequalVariances")} on a scale where the variances "
                + $"agree. {Mention.Procedure("Simulator")} gives the true level for these counts.");
        }
    }

    private static double WeightOf(Moments group, string label)
    {
        double weight = group.Count / group.Variance;
        if (double.IsFinite(weight))
        {
            return weight;
        }

        throw group.Count < 2
            ? Refusal("TooFewValues", label, "has only one value")
            : Refusal("NoVariation", label, "is constant");
    }

    private static McpStatsException Refusal(string errorId, string label, string fault) =>
        new(
            errorId,
            $"{Method} weighs each group by its own variance, and {Wording.Quote(label)} {fault}.",
            $"Leave that group out, or pool the variance by leaving out {Mention.Option("UnequalVariances")}.")
        {
            Target = label,
        };
}
