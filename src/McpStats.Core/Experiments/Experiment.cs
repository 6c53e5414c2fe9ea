using McpStats.Experiments.Designs;

namespace McpStats.Experiments;

/// <summary>
/// The data of one analysis, in whatever form they came. A procedure asks for what it needs, and is refused if the data
/// cannot give it. An experiment keeps its fitted model, so it must not be analysed on two threads at once.
/// </summary>
public sealed class Experiment
{
    /// <summary>An experiment from each group's label and moments. The arrays are not copied.</summary>
    /// <exception cref="McpStatsException">There are too many groups, two have one label, or one is empty.</exception>
    public Experiment(string[] labels, Moments[] groups)
    {
        if (labels.Length != groups.Length)
        {
            throw new ArgumentException("Give one label for each group.", nameof(labels));
        }

        if (labels.Length > Limits.MaxGroups)
        {
            throw TooManyGroups();
        }

        HashSet<string> seen = [];
        for (int i = 0; i < labels.Length; i++)
        {
            if (!seen.Add(labels[i]))
            {
                throw Fault("DuplicateLabel", $"Two groups have the label {Wording.Quote(labels[i])}.", labels[i]);
            }

            if (groups[i].Count == 0)
            {
                throw Fault("EmptyGroup", $"The group {Wording.Quote(labels[i])} has no values.", labels[i]);
            }
        }

        Labels = labels;
        GroupMoments = groups;
        Model = new ExperimentModel(this);
    }

    /// <summary>The response and stratum, which every row of results repeats.</summary>
    public AnalysisName Analysis { get; init; }

    /// <summary>The name of the column that the labels came from.</summary>
    public string GroupName { get; init; } = "Group";

    /// <summary>The groups' labels, in the order of the results.</summary>
    public string[] Labels { get; }

    /// <summary>An error term that replaces that of the data.</summary>
    public ErrorTerm? SuppliedError { get; init; }

    /// <summary>The scale that the values have been put on.</summary>
    public Transform Transform { get; init; }

    /// <summary>Whether the groups' own variances are known, as they are not for means with a pooled error.</summary>
    public bool HasSpreads { get; init; } = true;

    /// <summary>The rows behind the moments; null for summaries, and for one-way rows that were not kept.</summary>
    public Observations? Observations { get; init; }

    /// <summary>Whether the groups are the whole design.</summary>
    public bool IsOneWay => Observations?.IsOneWay ?? true;

    /// <summary>Each group's plain moments, whatever the design.</summary>
    public IReadOnlyList<Moments> Groups => GroupMoments;

    /// <summary>The same as <see cref="Groups"/>, for loops that must be quick.</summary>
    internal Moments[] GroupMoments { get; }

    /// <summary>The model, which is fitted when it is first needed.</summary>
    internal ExperimentModel Model { get; }

    /// <summary>
    /// For one of <see cref="Families"/>, the experiment whose model it shares, and its place in that.
    /// </summary>
    internal (Experiment Whole, Family Family)? PartOf { get; init; }

    /// <summary>A one-way layout of these samples, in the order given.</summary>
    public static Experiment FromSamples(IEnumerable<KeyValuePair<string, double[]>> samples)
    {
        KeyValuePair<string, double[]>[] all = [.. samples];
        string[] labels = Array.ConvertAll(all, sample => sample.Key);
        Moments[] groups = Array.ConvertAll(all, sample => MomentsOf(sample.Key, sample.Value));

        // An empty group is refused here, before a factor is made of the labels.
        _ = new Experiment(labels, groups);
        int[] codes = [.. all.SelectMany((sample, group) => Enumerable.Repeat(group, sample.Value.Length))];
        double origin = CommonOrigin(groups);
        double[] centred = [.. all.SelectMany(sample => sample.Value).Select(value => value - origin)];
        return new Experiment(labels, groups)
        {
            Observations = new Observations(new Factor("Group", labels, codes), origin, centred),
        };
    }

    /// <summary>An experiment of any design, from its rows.</summary>
    /// <param name="transform">The scale to put the values on.</param>
    /// <param name="analysis">The response and stratum for the results to name.</param>
    /// <exception cref="McpStatsException">
    /// The columns differ in length, or a value is not finite or out of range.
    /// </exception>
    public static Experiment FromRows(
        Observations rows, Transform transform = Transform.None, AnalysisName analysis = default)
    {
        rows.Validate();
        if (transform != Transform.None)
        {
            double origin = rows.Origin;
            double[] values = Array.ConvertAll(rows.Centred, centred => transform.Apply(origin + centred));
            rows = rows with { Origin = 0, Centred = values };
        }

        var groups = new Moments[rows.Group.Levels.Length];
        for (int row = 0; row < rows.Centred.Length; row++)
        {
            groups[rows.Group.Codes[row]].Add(Measurement.Sum(rows.Origin, rows.Centred[row]));
        }

        // Measured from one of them, values with a large common part keep their digits in the fit.
        double nearest = CommonOrigin(groups);
        double shift = rows.Origin - nearest;
        return new Experiment(rows.Group.Levels, groups)
        {
            Analysis = analysis,
            GroupName = rows.Group.Name,
            Transform = transform,
            Observations = rows with { Origin = nearest, Centred = Array.ConvertAll(rows.Centred, y => y + shift) },
        };
    }

    /// <summary>An experiment from published means, with their standard deviations or an error term.</summary>
    public static Experiment FromFigures(PublishedFigures figures, ErrorTerm? error = null)
    {
        (string Label, Moments Moments)[] all = [.. figures.Groups()];
        return new Experiment([.. all.Select(group => group.Label)], [.. all.Select(group => group.Moments)])
        {
            SuppliedError = error,
            HasSpreads = figures.StandardDeviations is not null,
        };
    }

    /// <summary>An experiment of which only these means are known.</summary>
    public static Experiment FromMeans(GroupMeans means)
    {
        Moments[] groups = [.. means.Centred.Select(
            (mean, i) => Moments.FromSummary(means.Errors.Counts[i], new Measurement(means.Origin, mean), 0))];
        Experiment experiment = new([.. means.Labels], groups)
        {
            Analysis = means.Analysis,
            Transform = means.Transform,
            HasSpreads = false,
            SuppliedError = means.Errors.Reference,
        };
        experiment.Model.Adopt(means);
        return experiment;
    }

    /// <summary>The refusal of more than <see cref="Limits.MaxGroups"/> groups.</summary>
    public static McpStatsException TooManyGroups() => new(
        "TooManyGroups",
        $"There are more than {Wording.Count(Limits.MaxGroups)} groups, which is the limit.",
        $"Check that {Mention.Option("Group")} names the column of labels.");

    /// <summary>
    /// Of the groups' origins, the one nearest zero, so that no mean loses digits by being measured from it.
    /// </summary>
    public static double CommonOrigin(Moments[] groups)
    {
        double origin = double.PositiveInfinity;
        foreach (Moments group in groups)
        {
            if (Math.Abs(group.Origin) < Math.Abs(origin))
            {
                origin = group.Origin;
            }
        }

        return origin;
    }

    /// <summary>
    /// The sets of groups that are compared among themselves: the whole experiment or, with
    /// <see cref="Observations.Within"/>, one for each level of that factor. They share one fitted model.
    /// </summary>
    public IReadOnlyList<Experiment> Families(AnalysisContext context) => Model.Families(context);

    /// <summary>Fits the design, and gives the means to compare.</summary>
    /// <exception cref="McpStatsException">
    /// The means or their errors cannot be estimated, or the experiment has several <see cref="Families"/>.
    /// </exception>
    public GroupMeans Means(AnalysisContext context) => Model.MeansToCompare(context);

    /// <summary>
    /// What the model leaves of each of the <see cref="Observations"/>. With random terms these are the conditional
    /// residuals, from which the predicted random effects have been taken too.
    /// </summary>
    /// <exception cref="McpStatsException">There are no observations.</exception>
    public double[] Residuals(AnalysisContext context) => Model.Residuals(context);

    /// <summary>The degrees of freedom that the whole model's <see cref="Residuals"/> have between them.</summary>
    internal double ResidualDf(AnalysisContext context)
    {
        this.RequireTwoGroups();
        return Model.Error(context).DegreesOfFreedom;
    }

    /// <summary>Each group's plain count, mean and standard deviation, whatever the design.</summary>
    internal GroupSummary[] Summaries()
    {
        this.RequireSpreads("A summary");
        return [.. Labels.Select((label, i) => new GroupSummary(this, label, GroupMoments[i]))];
    }

    private static McpStatsException Fault(string errorId, string cause, string label) =>
        new(errorId, cause) { Target = label };

    private static Moments MomentsOf(string label, double[] values)
    {
        string name = $"A value of group {Wording.Quote(label)}";
        return Moments.Of(values.Select(value => Require.Finite(value, name)));
    }
}
