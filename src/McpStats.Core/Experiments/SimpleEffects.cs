using McpStats.Experiments.Designs;

namespace McpStats.Experiments;

/// <summary>Divides an experiment into its families: the groups at each level of its Within factor.</summary>
internal sealed class SimpleEffects
{
    private readonly Experiment whole;
    private readonly Observations rows;
    private readonly Factor within;
    private readonly Family[] all;

    public SimpleEffects(Experiment whole, Observations rows, Factor within)
    {
        this.whole = whole;
        this.rows = rows;
        this.within = within;
        RequireFactorsToVary();
        all = Family.AtEachLevel(rows.Group, within);
        for (int level = 0; level < all.Length; level++)
        {
            if (all[level].Labels.Length > 1)
            {
                Families.Add(AtLevel(level));
            }
        }

        if (Families.Count == 0)
        {
            throw new McpStatsException(
                "TooFewGroups",
                $"No level of {Wording.Quote(within.Name)} has two groups to compare.",
                $"{Mention.Option("Within")} needs a factor that is crossed with the groups.")
            {
                Target = within.Name,
            };
        }
    }

    /// <summary>An experiment for each level that has two groups or more.</summary>
    public List<Experiment> Families { get; } = [];

    /// <summary>
    /// Names the combinations of a group and a level that have no row, and the levels that are left out.
    /// </summary>
    public void WarnOfGaps(AnalysisContext context)
    {
        string[] incomplete = [.. within.Levels.Where((_, level) => !IsWhole(all[level]))];
        if (incomplete.Length == 0)
        {
            return;
        }

        string absent = Wording.Names(whole.Labels.Except(all.First(family => !IsWhole(family)).Labels));
        string cause = $"Not every group was observed at every level of {Wording.Quote(within.Name)}: "
            + $"{Wording.Quote(incomplete[0])} lacks {absent}";
        if (incomplete.Length > 1)
        {
            cause += $", and there are gaps at {Wording.Names(incomplete.Skip(1))} too";
        }

        cause += ". Each level compares the groups that it has.";
        string[] leftOut = [.. within.Levels.Where((_, level) => all[level].Labels.Length == 1)];
        if (leftOut.Length > 0)
        {
            cause += $" There is nothing to compare at {Wording.Names(leftOut)}.";
        }

        context.Warn("GroupsMissingAtLevel", cause);
    }

    /// <summary>Refuses to average over a factor that each level holds fixed, as when it is given twice.</summary>
    private void RequireFactorsToVary()
    {
        foreach (Factor factor in rows.Factors)
        {
            if (factor.Levels.Length > 1 && within.LevelsWithin(factor) is not null)
            {
                string name = Wording.Quote(factor.Name);
                throw new McpStatsException(
                    "ConflictingParameters",
                    $"The means cannot be averaged over {name}, since each level of {Mention.Option("Within")} has "
                    + $"only one level of it.",
                    $"Leave {name} out of {Mention.Option("Factor")}.")
                {
                    Target = factor.Name,
                };
            }
        }
    }

    private bool IsWhole(Family family) => family.Labels.Length == whole.Labels.Length;

    private Experiment AtLevel(int level)
    {
        Family family = all[level];
        Observations part = new(family.Groups, rows.Origin, family.Part(rows.Centred))
        {
            Blocks = [.. rows.Blocks.Select(family.Part)],
            Factors = [.. rows.Factors.Select(family.Part)],
            Within = family.Part(within),
            RandomTerms = [.. rows.RandomTerms.Select(family.Part)],
            Covariates = [.. rows.Covariates.Select(column => new Covariate(column.Name, family.Part(column.Values)))],
            Totals = rows.Totals is null ? null : family.Part(rows.Totals),
        };

        var groups = new Moments[family.Labels.Length];
        for (int row = 0; row < family.RowCount; row++)
        {
            groups[family.Groups.Codes[row]].Add(Measurement.Sum(rows.Origin, part.Centred[row]));
        }

        string label = within.Levels[level];
        return new Experiment(family.Labels, groups)
        {
            Analysis = whole.Analysis with { By = whole.Analysis.By is { } stratum ? $"{stratum}:{label}" : label },
            GroupName = whole.GroupName,
            SuppliedError = whole.SuppliedError,
            Transform = whole.Transform,
            Observations = part,
            PartOf = (whole, family),
        };
    }
}
