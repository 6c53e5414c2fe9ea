namespace McpStats.Experiments;

/// <summary>
/// What a procedure may ask of an experiment. Each request is refused, in the name of the method that made it, if the
/// data cannot meet it.
/// </summary>
internal static class DataRequirements
{
    /// <summary>The groups of a one-way layout, for a method that uses each one's own variance.</summary>
    public static Moments[] SeparateGroups(this Experiment experiment, string method, Phrase? remedyInDesign = null)
    {
        experiment.RequireTwoGroups();
        experiment.RequireSpreads(method);
        experiment.RequireOneWay(method, remedyInDesign);
        return experiment.GroupMoments;
    }

    /// <summary>The rows, for a method that summaries cannot serve.</summary>
    public static Observations Rows(this Experiment experiment, string method)
    {
        experiment.RequireTwoGroups();
        return experiment.Observations ?? throw new McpStatsException(
            "ObservationsNeeded", $"{method} needs the observations themselves, not summaries or published figures.");
    }

    public static void RequireTwoGroups(this Experiment experiment)
    {
        string[] labels = experiment.Labels;
        if (labels.Length < 2)
        {
            string found = labels.Length == 0 ? "there are none" : $"there is only {Wording.Quote(labels[0])}";
            throw new McpStatsException("TooFewGroups", $"A comparison needs at least two groups, and {found}.")
            {
                Target = experiment.GroupName,
            };
        }
    }

    /// <summary>Refuses a design or a supplied error term, which the method could only ignore.</summary>
    public static void RequireOneWay(this Experiment experiment, string method, Phrase? remedy = null)
    {
        string? option = experiment.Observations?.FirstDesignOption;
        if (option is null && experiment.SuppliedError is null)
        {
            return;
        }

        option ??= "MeanSquareError";
        throw new McpStatsException(
            "UnsupportedDesign",
            $"{method} works on independent groups and their own spread, so it cannot honour {Mention.Option(option)}.",
            remedy)
        {
            Target = option,
        };
    }

    /// <summary>Refuses means that came with only a pooled error.</summary>
    public static void RequireSpreads(this Experiment experiment, string method)
    {
        if (!experiment.HasSpreads)
        {
            throw new McpStatsException(
                "StandardDeviationsNeeded",
                $"{method} needs each group's own variance.",
                $"Give {Mention.Option("StandardDeviation")} for each group in place of "
                + $"the pooled {Mention.Option("MeanSquareError")}.")
            {
                Target = "MeanSquareError",
            };
        }
    }
}
