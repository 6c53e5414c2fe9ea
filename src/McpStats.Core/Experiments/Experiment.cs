using McpStats.Experiments.Designs;

namespace McpStats.Experiments;

/// <summary>The data of one analysis, whatever form they came in. A procedure asks for what it needs, and is refused if they cannot give it.</summary>
internal sealed class Experiment
{
    private readonly Moments[] groups;
    private Design? design;
    private GroupMeans? means;

    public Experiment(string[] labels, Moments[] groups)
    {
        if (labels.Length > Limits.MaxGroups)
        {
            throw TooManyGroups();
        }

        HashSet<string> seen = [];
        for (int i = 0; i < labels.Length; i++)
        {
            if (!seen.Add(labels[i]))
            {
                throw new McpStatsException("DuplicateLabel", $"Two groups have the label {Wording.Quote(labels[i])}.");
            }

            if (groups[i].Count == 0)
            {
                throw new McpStatsException("EmptyGroup", $"The group {Wording.Quote(labels[i])} has no values.");
            }
        }

        Labels = labels;
        this.groups = groups;
    }

    public AnalysisName Analysis { get; init; }

    /// <summary>The column that the labels came from.</summary>
    public string GroupName { get; init; } = "Group";

    public string[] Labels { get; }

    /// <summary>Replaces the error term of the data.</summary>
    public ErrorTerm? SuppliedError { get; init; }

    /// <summary>The scale that the values are on.</summary>
    public Transform Transform { get; init; }

    /// <summary>False for published means without standard deviations.</summary>
    public bool HasSpreads { get; init; } = true;

    /// <summary>Null for summaries, and for one-way rows that were streamed.</summary>
    public Observations? Observations { get; init; }

    public bool IsOneWay => Observations?.IsOneWay ?? true;

    public static McpStatsException TooManyGroups() =>
        new("TooManyGroups", $"There are more than {Wording.Count(Limits.MaxGroups)} groups, which is the limit. Check that -Group names the column of labels.");

    /// <summary>The origin nearest zero, so that no mean loses digits by being measured from it.</summary>
    public static double CommonOrigin(Moments[] groups)
    {
        double origin = double.PositiveInfinity;
        foreach (Moments group in groups)
        {
            origin = Math.Abs(group.Origin) < Math.Abs(origin) ? group.Origin : origin;
        }

        return origin;
    }

    /// <summary>The means to compare: adjusted, if there is a design.</summary>
    public GroupMeans Means(AnalysisContext context)
    {
        RequireTwoGroups();
        return means ??= Fit(context)?.AdjustedMeans(Analysis, ErrorOf(context)) ?? PlainMeans(ErrorOf(context));
    }

    /// <summary>Each term adjusted for the others (type II), then the error.</summary>
    public AnovaRow[] Anova(AnalysisContext context)
    {
        RequireTwoGroups();
        ErrorTerm error = ErrorOf(context);
        IEnumerable<TermEffect> terms = Fit(context)?.Effects() ?? [new TermEffect(GroupName, Means(context).BetweenSumOfSquares, Labels.Length - 1)];
        return [.. terms.Select(term => new AnovaRow(Analysis, term, error)), new AnovaRow(Analysis, error)];
    }

    /// <summary>Each group's plain count, mean and standard deviation, whatever the design.</summary>
    public GroupSummary[] Summaries()
    {
        RequireSpreads("A summary");
        return [.. Labels.Select((label, i) => new GroupSummary(Analysis, label, groups[i]))];
    }

    /// <summary>The groups of a one-way layout, for a <paramref name="method"/> that uses each one's own variance.</summary>
    public Moments[] SeparateGroups(string method)
    {
        RequireTwoGroups();
        RequireSpreads(method);
        RequireOneWay(method);
        return groups;
    }

    /// <summary>The rows, for a <paramref name="method"/> that summaries cannot serve.</summary>
    public Observations Rows(string method)
    {
        RequireTwoGroups();
        return Observations ?? throw new McpStatsException("ObservationsNeeded", $"{method} needs the observations themselves, not summaries or published figures.");
    }

    /// <summary>What the model leaves of each of the <see cref="Rows"/>.</summary>
    public double[] Residuals(string method, AnalysisContext context)
    {
        Observations rows = Rows(method);
        return Fit(context)?.Residuals ?? [.. rows.Centred.Select((value, row) => value - groups[rows.Group.Codes[row]].MeanMinus(rows.Origin))];
    }

    /// <summary>Refuses a design or a supplied error term, which <paramref name="method"/> could only ignore.</summary>
    public void RequireOneWay(string method)
    {
        if (!IsOneWay || SuppliedError is not null)
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                $"{method} works on independent groups and their own spread, so it cannot honour {(IsOneWay ? "-MeanSquareError" : "-Block, -Factor or -Covariate")}.");
        }
    }

    private void RequireSpreads(string method)
    {
        if (!HasSpreads)
        {
            throw new McpStatsException(
                "StandardDeviationsNeeded",
                $"{method} needs each group's own variance. Give -StandardDeviation, one a group, in place of the pooled -MeanSquareError.");
        }
    }

    private void RequireTwoGroups()
    {
        if (Labels.Length < 2)
        {
            string found = Labels.Length == 0 ? "there are none" : $"there is only {Wording.Quote(Labels[0])}";
            throw new McpStatsException("TooFewGroups", $"A comparison needs at least two groups, and {found}.");
        }
    }

    private Design? Fit(AnalysisContext context) => Observations is { IsOneWay: false } rows ? design ??= new Design(rows, context) : null;

    private ErrorTerm ErrorOf(AnalysisContext context)
    {
        if ((SuppliedError ?? Fit(context)?.Error()) is { } error)
        {
            return error;
        }

        double sumOfSquares = 0, degreesOfFreedom = 0;
        foreach (Moments group in groups)
        {
            sumOfSquares += group.SumOfSquares;
            degreesOfFreedom += group.Count - 1;
        }

        return ErrorTerm.Estimated(sumOfSquares, degreesOfFreedom);
    }

    private GroupMeans PlainMeans(ErrorTerm error)
    {
        double origin = CommonOrigin(groups);
        double[] centred = new double[groups.Length], counts = new double[groups.Length];
        for (int i = 0; i < groups.Length; i++)
        {
            (centred[i], counts[i]) = (groups[i].MeanMinus(origin), groups[i].Count);
        }

        return new GroupMeans(Labels, origin, centred, counts, error) { Analysis = Analysis };
    }
}
