using McpStats.Experiments.Designs;

namespace McpStats.Experiments;

/// <summary>A line of an analysis of variance.</summary>
public sealed class AnovaRow : ResultRow
{
    /// <summary>The line of the error.</summary>
    internal AnovaRow(Experiment experiment, ErrorTerm error)
        : base(experiment.Analysis)
    {
        Transform = experiment.Transform.Name();
        Source = "Error";
        DegreesOfFreedom = error.DegreesOfFreedom;
        SumOfSquares = error.SumOfSquares;
        MeanSquare = error.MeanSquare;
    }

    /// <summary>The line of a term. One that other terms leave no degrees of freedom has no test.</summary>
    internal AnovaRow(Experiment experiment, string source, TermTest? term)
        : base(experiment.Analysis)
    {
        Transform = experiment.Transform.Name();
        Source = source;
        if (term is not null)
        {
            DegreesOfFreedom = term.Test.DegreesOfFreedom;
            SumOfSquares = term.SumOfSquares;
            MeanSquare = term.SumOfSquares / DegreesOfFreedom;
            FRatio = term.Test.FRatio;
            ErrorDegreesOfFreedom = term.Test.ErrorDegreesOfFreedom;
            PValue = term.Test.PValue;
        }
    }

    /// <summary>The term, with an interaction written as a:b, or Error.</summary>
    public string Source { get; }

    /// <summary>The term's own degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>What the term adds to the terms that do not contain it.</summary>
    public double SumOfSquares { get; }

    /// <summary>The sum of squares over its degrees of freedom; null if there are none.</summary>
    public double? MeanSquare { get; }

    /// <summary>
    /// The mean square over that of the term's error; null for the error, and for a term without a test.
    /// </summary>
    public double? FRatio { get; }

    /// <summary>The degrees of freedom of the error that the term is tested against.</summary>
    public double? ErrorDegreesOfFreedom { get; }

    /// <summary>The chance of so large an F if the term has no effect.</summary>
    public double? PValue { get; }

    /// <summary>The scale of these figures, such as Log; null for that of the data.</summary>
    public string? Transform { get; }
}
