using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.PowerShell.Input;
using McpStats.Reports.Plots;

namespace McpStats.PowerShell.Output;

/// <summary>The kinds of result that can be drawn. A row is known by its properties, since CSV and remoting drop its type.</summary>
internal enum RowShape
{
    Pair,
    Contrast,
    Estimate,
    Letter,
    Equality,
    Clustering,
    Posterior,
    Data,
}

/// <summary>Result rows as the plots take them.</summary>
internal static class PlotRows
{
    public static RowShape ShapeOf(ResultProperties row) =>
        row.Has("Versus") && row.Has("ProbabilityEqual") ? RowShape.Equality
        : row.Has("Versus") && row.Has("Difference") ? RowShape.Pair
        : row.Has("Letters") && row.Has("Mean") ? RowShape.Letter
        : row.Has("Clustering") && row.Has("Probability") ? RowShape.Clustering
        : row.Has("Contrast") && row.Has("Estimate") ? RowShape.Contrast
        : row.Has("Group") && row.Has("Estimate") && row.Has("Lower") ? RowShape.Estimate
        : row.Has("Pairs") && row.Has("Densities") ? RowShape.Posterior
        : RowShape.Data;

    public static IntervalRow Interval(ResultProperties row)
    {
        (IntervalKind quantity, string label, string estimate) = ShapeOf(row) switch
        {
            RowShape.Contrast => (IntervalKind.Contrast, "Contrast", "Estimate"),
            RowShape.Estimate => (IsOfVariances(row) ? IntervalKind.Variance : IntervalKind.Mean, "Group", "Estimate"),
            _ => IsOfVariances(row) ? (IntervalKind.VarianceRatio, "Group", "Ratio") : (IntervalKind.Difference, "Group", "Difference"),
        };
        return new IntervalRow(
            row.Family,
            quantity,
            row.Text(label),
            row.OptionalText("Versus"),
            Finite(row, estimate),
            row.OptionalNumber("Lower"),
            row.OptionalNumber("Upper"),
            row.OptionalText("Significant") is not null ? row.Flag("Significant") : null);
    }

    public static LetterGroup Letter(ResultProperties row) =>
        new(row.Family, row.Text("Group"), Finite(row, "Mean"), row.Text("Letters")) { StandardError = row.OptionalNumber("StandardError") };

    public static EqualityRow Equality(ResultProperties row) => new(
        row.Family,
        IsOfVariances(row),
        row.Text("Group"),
        row.Text("Versus"),
        Probability(row, "ProbabilityEqual"),
        row.OptionalNumber("Difference") ?? Math.Log(row.OptionalNumber("Ratio") ?? 1));

    public static ClusteringRow Clustering(ResultProperties row) =>
        new(row.Family, (int)row.Number("Rank"), row.Text("Clustering"), Probability(row, "Probability"), row.OptionalNumber("RelativeProbability"));

    /// <summary>The rows of Get-HierarchicalInterval call the observed value Mean, and those of the clusterings Observed.</summary>
    public static IEnumerable<ShrinkageRow> Shrinkage(ResultProperties row)
    {
        (string Name, Estimator Estimator)[] stages = row.Has("Mean")
            ? [("Mean", Estimator.Observed), ("Estimate", Estimator.Hierarchical)]
            : [("Observed", Estimator.Observed), ("Estimate", Estimator.Averaged), ("BestEstimate", Estimator.Best)];
        return stages.Where(stage => row.OptionalNumber(stage.Name) is not null)
            .Select(stage => new ShrinkageRow(row.Analysis, IsOfVariances(row), row.Text("Group"), stage.Estimator, Finite(row, stage.Name)));
    }

    public static IEnumerable<Curve> Curves(ResultProperties posterior)
    {
        ILookup<(string, string?), double> equal = Parts(posterior, "Pairs").ToLookup(pair => (pair.Text("Group"), pair.OptionalText("Versus")), pair => Probability(pair, "ProbabilityEqual"));
        return Parts(posterior, "Densities")
            .Select(point => new DensityPoint(point.Text("Group"), point.OptionalText("Versus"), Finite(point, "Value"), Finite(point, "Density"), point.OptionalNumber("BestDensity")))
            .GroupBy(point => (point.Group, point.Versus))
            .Select(curve => new Curve(posterior.Family, curve.Key.Group, curve.Key.Versus, equal[curve.Key].FirstOrDefault(), [.. curve]));
    }

    public static IEnumerable<ChainTraces> Traces(ResultProperties posterior)
    {
        ILookup<string, TracePoint> points = Parts(posterior, "Traces")
            .Select(point => new TracePoint(point.Text("Quantity"), (int)point.Number("Chain"), (int)point.Number("Iteration"), Finite(point, "Value")))
            .ToLookup(point => point.Quantity);
        return Parts(posterior, "Diagnostics").Where(row => points.Contains(row.Text("Quantity"))).Select(row =>
            new ChainTraces(posterior.Family, row.Text("Quantity"), row.Number("RHat"), row.Number("EffectiveSampleSize"), [.. points[row.Text("Quantity")]]));
    }

    /// <summary>The rows in one of a posterior's lists. Any other row stands for itself.</summary>
    public static IEnumerable<ResultProperties> Parts(ResultProperties row, string list) => !row.Has("Densities") ? [row] : row.Items(list).Select(item => item is string
        ? throw new McpStatsException("UnexpectedInput", "This posterior has lost its lists, as CSV cannot hold them. Save it with Export-Clixml or ConvertTo-Json.")
        : new ResultProperties(PSObject.AsPSObject(item)));

    public static bool IsOfVariances(ResultProperties row) => row.OptionalText("Parameter") == nameof(Quantity.Variance) || row.Family.Quantity == Quantity.Variance;

    private static void RequireThat(bool holds, string name, string rule, double value)
    {
        if (!holds)
        {
            throw new McpStatsException("InvalidArgument", $"{name} must be {rule}, not {Wording.Number(value)}.") { Target = name };
        }
    }

    private static double Finite(ResultProperties row, string name)
    {
        double value = row.Number(name);
        RequireThat(double.IsFinite(value), name, "finite to be drawn", value);
        return value;
    }

    private static double Probability(ResultProperties row, string name)
    {
        double probability = row.Number(name);
        RequireThat(probability is >= 0 and <= 1, name, "from 0 to 1", probability);
        return probability;
    }
}
