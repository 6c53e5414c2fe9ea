using McpStats.Experiments.Designs;

namespace McpStats.Experiments;

/// <summary>
/// The model of one experiment, which is fitted when it is first needed and then kept. A one-way layout is answered
/// from its groups' moments, and any other from its <see cref="Design"/>.
/// </summary>
internal sealed class ExperimentModel(Experiment experiment)
{
    private Design? design;
    private GroupMeans? means;
    private SimpleEffects? simpleEffects;

    /// <summary>Takes means that were estimated elsewhere, in place of a fit.</summary>
    public void Adopt(GroupMeans known) => means = known;

    /// <inheritdoc cref="Experiment.Families"/>
    public IReadOnlyList<Experiment> Families(AnalysisContext context)
    {
        if (experiment.PartOf is not null || experiment.Observations is not { Within: { } within } rows)
        {
            return [experiment];
        }

        experiment.RequireTwoGroups();
        simpleEffects ??= new SimpleEffects(experiment, rows, within);
        simpleEffects.WarnOfGaps(context);
        Fit(context)!.WarnOfInteraction(context);
        return simpleEffects.Families;
    }

    /// <summary>The groups' means, adjusted for the design if there is one.</summary>
    public GroupMeans Means(AnalysisContext context)
    {
        experiment.RequireTwoGroups();
        Design? fit = Fit(context);
        means ??= fit is null ? PlainMeans() : AdjustedMeans(fit, experiment.Observations!);
        return means;
    }

    /// <summary>The same means, with the caution about an interaction that comparing them calls for.</summary>
    public GroupMeans MeansToCompare(AnalysisContext context)
    {
        GroupMeans toCompare = Means(context);
        design?.WarnOfInteraction(context);
        return toCompare;
    }

    /// <inheritdoc cref="Experiment.Residuals"/>
    public double[] Residuals(AnalysisContext context)
    {
        Observations rows = experiment.Rows("A residual");
        if (Fit(context) is { } fit)
        {
            return experiment.PartOf?.Family.Part(fit.Residuals) ?? fit.Residuals;
        }

        double[] groupMeans = Array.ConvertAll(experiment.GroupMoments, group => group.MeanMinus(rows.Origin));
        return [.. rows.Centred.Select((value, row) => value - groupMeans[rows.Group.Codes[row]])];
    }

    /// <summary>The variance of a row's own error, and its df.</summary>
    public ErrorTerm Error(AnalysisContext context) => Fit(context)?.Error ?? OneWayError();

    /// <summary>Each fixed term with its type II test, or with none if the other terms leave it no df.</summary>
    public IEnumerable<(string Source, TermTest? Test)> Tests(AnalysisContext context)
    {
        if (Fit(context) is { } fit)
        {
            fit.WarnOfBlocksWithinGroups(context);
            return fit.Tests();
        }

        var errors = (IndependentErrors)Means(context).Errors;
        return [(experiment.GroupName, new TermTest(errors.TestGroups(), errors.BetweenSumOfSquares()))];
    }

    /// <summary>The variance of each random term.</summary>
    public IEnumerable<(string Source, double Variance)> RandomVariances(AnalysisContext context) =>
        Fit(context)?.RandomVariances() ?? [];

    /// <summary>The fitted design; null for a one-way layout. A family leaves its warnings to the whole.</summary>
    private Design? Fit(AnalysisContext context)
    {
        if (experiment.PartOf is { } part)
        {
            return part.Whole.Model.design;
        }

        if (experiment.Observations is not { IsOneWay: false } rows)
        {
            return null;
        }

        design ??= new Design(rows, experiment.SuppliedError, context);
        design.WarnOfModel(context);
        return design;
    }

    private GroupMeans AdjustedMeans(Design fit, Observations rows)
    {
        if (rows.Within is { } within && experiment.PartOf is null)
        {
            string cause = $"The groups have means at each level of {Wording.Quote(within.Name)}, "
                + "and this takes only one set of means.";
            throw new McpStatsException("UnsupportedDesign", cause) { Target = "Within" };
        }

        Family family = experiment.PartOf?.Family ?? new Family(rows.Group, null);
        (double[] centred, MeanErrors errors) = fit.Means(family);
        return new GroupMeans(experiment.Labels, rows.Origin, centred, errors)
        {
            Analysis = experiment.Analysis,
            Transform = experiment.Transform,
            Within = rows.Within?.Name,
            HasBlocks = rows.HasBlocks,
        };
    }

    private GroupMeans PlainMeans()
    {
        ErrorTerm error = OneWayError();
        Moments[] groups = experiment.GroupMoments;
        double origin = Experiment.CommonOrigin(groups);
        var centred = new double[groups.Length];
        var counts = new double[groups.Length];
        for (int i = 0; i < groups.Length; i++)
        {
            centred[i] = groups[i].MeanMinus(origin);
            counts[i] = groups[i].Count;
        }

        return new GroupMeans(experiment.Labels, origin, centred, counts, error)
        {
            Analysis = experiment.Analysis,
            Transform = experiment.Transform,
        };
    }

    /// <summary>The error term that was supplied, or else the groups' pooled variance.</summary>
    private ErrorTerm OneWayError()
    {
        if (experiment.SuppliedError is { } supplied)
        {
            return supplied;
        }

        if (!experiment.HasSpreads)
        {
            throw Require.Missing(
                "MeanSquareError",
                $"Means need {Mention.Option("StandardDeviation")} "
                + $"or {Mention.Option("MeanSquareError")} beside them.");
        }

        double sumOfSquares = 0;
        double degreesOfFreedom = 0;
        foreach (Moments group in experiment.GroupMoments)
        {
            sumOfSquares += group.SumOfSquares;
            degreesOfFreedom += group.Count - 1;
        }

        return ErrorTerm.Estimated(sumOfSquares, degreesOfFreedom);
    }
}
