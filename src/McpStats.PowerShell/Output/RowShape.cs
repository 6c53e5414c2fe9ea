using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Output;

/// <summary>
/// A kind of row that can be drawn. A row is known by its properties, since CSV and remoting drop its type.
/// </summary>
/// <param name="Name">For messages, in the plural.</param>
/// <param name="Properties">Those that mark it.</param>
/// <param name="Kinds">The plots that it can give, with the natural one first.</param>
internal sealed record RowShape(string Name, string[] Properties, PlotKind[] Kinds)
{
    public static readonly RowShape Equality =
        new("pair probabilities", ["Versus", "ProbabilityEqual"], [PlotKind.Equality, PlotKind.Interval]);

    public static readonly RowShape Pair =
        new("pairs", ["Versus", "Difference"], [PlotKind.Interval, PlotKind.Letter, PlotKind.Interaction]);

    public static readonly RowShape Best =
        new("candidates for the best group", ["CouldBeBest", "Difference"], [PlotKind.Interval]);

    public static readonly RowShape Letter =
        new("letter groups", ["Letters", "Mean"], [PlotKind.Letter, PlotKind.Interaction]);

    public static readonly RowShape Clustering =
        new("clusterings", ["Clustering", "Probability"], [PlotKind.Clustering]);

    public static readonly RowShape Contrast = new("contrasts", ["Contrast", "Estimate"], [PlotKind.Interval]);

    public static readonly RowShape Estimate =
        new("estimates", ["Group", "Estimate", "Lower"], [PlotKind.Interval, PlotKind.Shrinkage]);

    public static readonly RowShape AdjustedMean =
        new(
            "adjusted means",
            ["Group", "Mean", "StandardError", "Lower", "Upper"],
            [PlotKind.Interval, PlotKind.Interaction]);

    public static readonly RowShape Posterior = new(
        "posteriors",
        ["Pairs", "Densities"],
        [
            PlotKind.Shrinkage, PlotKind.Difference, PlotKind.Mean, PlotKind.Equality, PlotKind.Interval,
            PlotKind.Clustering, PlotKind.Trace,
        ]);

    public static readonly RowShape PosteriorOfVariances = new(
        "posteriors of variances",
        Posterior.Properties,
        [PlotKind.Equality, PlotKind.Shrinkage, PlotKind.Interval, PlotKind.Clustering, PlotKind.Trace]);

    public static readonly RowShape Data = new("rows of data", [], [PlotKind.Observation]);

    /// <summary>The first that fits a row is its shape.</summary>
    private static readonly RowShape[] InOrder =
        [Equality, Pair, Best, Letter, Clustering, Contrast, Estimate, AdjustedMean, Posterior, Data];

    public static RowShape Of(ResultProperties row)
    {
        RowShape shape = InOrder.First(candidate => Array.TrueForAll(candidate.Properties, row.Has));
        return shape == Posterior && PlotRows.IsOfVariances(row) ? PosteriorOfVariances : shape;
    }
}
