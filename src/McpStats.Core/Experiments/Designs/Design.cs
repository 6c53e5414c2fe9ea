using McpStats.Experiments.Mixed;
using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>
/// The fitted model of an experiment that is more than a one-way layout: its fixed terms by least squares and, if it
/// has random terms, the mixed model.
/// </summary>
internal sealed class Design
{
    private readonly Observations rows;
    private readonly ErrorTerm? suppliedError;
    private readonly AnalysisContext context;
    private readonly FixedTerms terms;
    private readonly MixedModel? mixed;
    private readonly DesignGuards guards;
    private readonly Lazy<DesignWarning?> subsamples;
    private readonly Lazy<DesignWarning?> interaction;
    private ErrorTerm? error;

    /// <param name="suppliedError">Replaces the error term of a model that has only one.</param>
    /// <param name="context">Cancels this fit and the later ones that tests need.</param>
    public Design(Observations rows, ErrorTerm? suppliedError, AnalysisContext context)
    {
        this.rows = rows;
        this.suppliedError = suppliedError;
        this.context = context;
        terms = new FixedTerms(rows, context);
        if (rows.RandomTerms.Count > 0)
        {
            mixed = FitMixedModel();
        }

        guards = new DesignGuards(rows, terms, context);
        subsamples = new Lazy<DesignWarning?>(guards.Subsamples);
        interaction = new Lazy<DesignWarning?>(() => guards.Interaction(Test));
    }

    /// <summary>What the model leaves of each row, after the predicted random effects too.</summary>
    public double[] Residuals => mixed?.Residuals ?? terms.FullFit.Residuals;

    /// <summary>The variance of a row's own error, and its df.</summary>
    public ErrorTerm Error => error ??= mixed is null
        ? suppliedError ?? LeastSquaresError()
        : new ErrorTerm(mixed.ErrorVariance, mixed.ErrorDegreesOfFreedom);

    /// <summary>The variance of each random term.</summary>
    public IEnumerable<(string Source, double Variance)> RandomVariances() =>
        rows.RandomTerms.Select((term, index) => (term.Name, mixed!.Variance(index)));

    /// <summary>Each fixed term with its type II test, or with none if the other terms leave it no df.</summary>
    public IEnumerable<(string Source, TermTest? Test)> Tests() =>
        terms.All.Select(term => (term.Name, Test(terms.OfTerm(term))));

    /// <summary>A family's adjusted means, measured from the rows' origin, and their errors.</summary>
    public (double[] Centred, MeanErrors Errors) Means(Family family)
    {
        MarginalMeans marginal = new(rows, terms, family, context);
        FTest TestGroups() => Test(terms.OfGroups(family))!.Test;
        if (mixed is null)
        {
            AdjustedErrors adjusted = new(marginal.Covariance(), family.RowCounts(), Error, TestGroups);
            return (marginal.Values(), adjusted);
        }

        MixedErrors errors = new(mixed, family, marginal, TestGroups, context);
        return (errors.Values, errors);
    }

    /// <summary>Raises the warnings that bear on every result of this model.</summary>
    public void WarnOfModel(AnalysisContext caller)
    {
        if (mixed is not null)
        {
            DesignGuards.ZeroVariances(mixed)?.RaiseIn(caller);
        }

        // Whoever supplies an error term has chosen the stratum.
        if (suppliedError is null)
        {
            subsamples.Value?.RaiseIn(caller);
        }
    }

    /// <summary>Warns if means that are averaged over a factor hide an interaction with it.</summary>
    public void WarnOfInteraction(AnalysisContext caller) => interaction.Value?.RaiseIn(caller);

    /// <summary>Warns if the test of the groups takes the rows within their plots for replicates.</summary>
    public void WarnOfBlocksWithinGroups(AnalysisContext caller)
    {
        if (suppliedError is null)
        {
            guards.BlocksWithinGroups()?.RaiseIn(caller);
        }
    }

    private MixedModel FitMixedModel()
    {
        if (suppliedError is not null)
        {
            throw new McpStatsException(
                "UnsupportedDesign",
                $"With {Mention.Option("Random")} the model estimates its own errors, "
                + $"so it cannot honour {Mention.Option("MeanSquareError")}.",
                "Give one or the other.")
            {
                Target = "MeanSquareError",
            };
        }

        RandomTermChecks.RequireUsable(rows.RandomTerms);
        RandomTermChecks.RequireFewLevels([.. terms.FinestFactors, .. rows.RandomTerms], terms.Covariates.Length);

        // Where the fixed terms leave no df or no variation, there is none for the random terms either.
        _ = LeastSquaresError();
        return new MixedModel(terms.FullFit, rows.RandomTerms, context);
    }

    private TermTest? Test(Hypothesis hypothesis)
    {
        if (hypothesis.DegreesOfFreedom == 0)
        {
            return null;
        }

        return mixed?.Test(hypothesis) ?? hypothesis.Against(Error);
    }

    private ErrorTerm LeastSquaresError()
    {
        // An exact fit leaves rounding error, which must not pass for variation.
        double[] values = rows.Centred;
        double rounding = 1e-28 * Vectors.Dot(values, values, values.Length)
            + values.Length * Elementary.Square(1e-16 * rows.Origin);
        double sumOfSquares = terms.FullFit.ResidualSumOfSquares;
        return ErrorTerm.Estimated(sumOfSquares > rounding ? sumOfSquares : 0, terms.FullFit.ResidualDf);
    }
}
