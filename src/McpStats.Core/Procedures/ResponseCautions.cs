using McpStats.Experiments;

namespace McpStats.Procedures;

/// <summary>Warnings about a response that does not suit the way in which it is analysed.</summary>
internal static class ResponseCautions
{
    /// <summary>A sum that is a whole number to within this share is taken for one.</summary>
    private const double Rounding = 1e-9;

    public static void Raise(Experiment experiment, ProcedureDescription procedure, AnalysisContext context)
    {
        if (experiment.Transform is Transform.Arcsine or Transform.Logit)
        {
            WarnOfFractions(experiment, context);
        }

        if (procedure.AssumesNormalErrors && IsPassOrFail(experiment))
        {
            string response = experiment.Analysis.Response is { } name ? Wording.Quote(name) : "the response";
            context.Warn(
                "PassOrFail",
                $"Every value of {response} is 0 or 1, but this method assumes measurements with normal errors.",
                $"For passes and failures, use {Mention.Procedure("ProportionIntervals")}.");
        }
    }

    private static void WarnOfFractions(Experiment experiment, AnalysisContext context)
    {
        double onePercent = experiment.Transform.Apply(1);
        if (experiment.Groups.All(group => group.Mean <= onePercent))
        {
            context.Warn(
                "FractionsAsPercentages",
                $"{Mention.Option(nameof(Transform), experiment.Transform.ToString())} takes percentages "
                + $"from 0 to 100, and no group's mean is above 1%.",
                "If the values are fractions from 0 to 1, multiply them by 100 first.");
        }
    }

    private static bool IsPassOrFail(Experiment experiment)
    {
        if (!experiment.HasSpreads || experiment.Transform != Transform.None)
        {
            return false;
        }

        bool varies = false;
        for (int i = 0; i < experiment.Groups.Count; i++)
        {
            if (!IsZerosAndOnes(experiment.Groups[i]))
            {
                return false;
            }

            varies |= experiment.Groups[i].SumOfSquares > 0;
        }

        return varies;
    }

    /// <summary>Only zeros and ones have Σy² = Σy among whole numbers, so the moments tell without the rows.</summary>
    private static bool IsZerosAndOnes(Moments group)
    {
        double ones = group.Count * group.Mean;
        double tolerance = Rounding * group.Count;
        return Math.Abs(ones - Math.Round(ones)) <= tolerance
            && Math.Abs(group.SumOfSquares - ones * (1 - group.Mean)) <= tolerance
            && (group.Origin is 0 or 1 || group.Origin == group.Mean);
    }
}
