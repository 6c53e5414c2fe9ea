using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.PowerShell.Input;
using McpStats.Reports.Journal;
using McpStats.Reports.Plots;

namespace McpStats.PowerShell.Output;

/// <summary>Result rows as the plots take them.</summary>
internal static class PlotRows
{
    public static IntervalRow Interval(ResultProperties row)
    {
        var shape = RowShape.Of(row);
        (Estimand estimand, string estimate) = EstimandOf(shape, row);
        string verdict = shape == RowShape.Best ? "CouldBeBest" : "Significant";
        PairFamily family = row.Family;
        return new IntervalRow(
            shape == RowShape.AdjustedMean ? family with { Method = family.Method ?? "Confidence limits" } : family,
            estimand,
            row.Text(shape == RowShape.Contrast ? "Contrast" : "Group"),
            shape == RowShape.Best ? null : row.OptionalText("Versus"),
            Finite(row, estimate),
            row.OptionalNumber("Lower"),
            row.OptionalNumber("Upper"),
            row.OptionalText(verdict) is null ? null : row.Flag(verdict))
        {
            Equivalence = row.Has("Verdict") && row.Has("Tolerance")
                ? (row.Text("Verdict"), Finite(row, "Tolerance"))
                : null,
        };
    }

    public static LetterGroup Letter(ResultProperties row) =>
        new(row.Family, row.Text("Group"), Finite(row, "Mean"), row.Text("Letters"))
        {
            StandardError = row.OptionalNumber("StandardError"),
        };

    /// <summary>The level is that of the limits, which a plot of means and standard errors does not show.</summary>
    public static MarkedMean AdjustedMean(ResultProperties row) =>
        new(row.Family with { ConfidenceLevel = null }, row.Text("Group"), Finite(row, "Mean"), "")
        {
            StandardError = row.OptionalNumber("StandardError"),
        };

    public static EqualityRow Equality(ResultProperties row) => new(
        row.Family,
        row.Text("Group"),
        row.Text("Versus"),
        Probability(row, "ProbabilityEqual"),
        row.OptionalNumber("Difference") ?? Math.Log(row.OptionalNumber("Ratio") ?? 1));

    public static ClusteringRow Clustering(ResultProperties row) => new(
        row.Family,
        (int)row.Number("Rank"),
        row.Text("Clustering"),
        Probability(row, "Probability"),
        row.OptionalNumber("RelativeProbability"));

    /// <summary>
    /// The rows of Get-HierarchicalInterval call the observed value Mean, and the clusterings call it Observed.
    /// </summary>
    public static IEnumerable<ShrinkageRow> Shrinkage(ResultProperties row)
    {
        (string Name, Estimator Estimator)[] stages = row.Has("Mean")
            ? [("Mean", Estimator.Observed), ("Estimate", Estimator.Hierarchical)]
            : [("Observed", Estimator.Observed), ("Estimate", Estimator.Averaged), ("BestEstimate", Estimator.Best)];
        return stages.Where(stage => row.OptionalNumber(stage.Name) is not null)
            .Select(stage => new ShrinkageRow(row.Family, row.Text("Group"), stage.Estimator, Finite(row, stage.Name)));
    }

    public static IEnumerable<Curve> Curves(ResultProperties posterior)
    {
        ILookup<(string, string?), double> equal =
            Parts(posterior, "Pairs").ToLookup(Labels, pair => Probability(pair, "ProbabilityEqual"));
        foreach (var curve in Parts(posterior, "Densities").GroupBy(Labels, Point))
        {
            (string group, string? versus) = curve.Key;
            yield return new Curve(posterior.Family, group, versus, equal[curve.Key].FirstOrDefault(), [.. curve]);
        }

        static CurvePoint Point(ResultProperties row) =>
            new(Finite(row, "Value"), Finite(row, "Density"), row.OptionalNumber("BestDensity"));

        static (string Group, string? Versus) Labels(ResultProperties row) =>
            (row.Text("Group"), row.OptionalText("Versus"));
    }

    public static IEnumerable<ChainTraces> Traces(ResultProperties posterior)
    {
        ILookup<string, TracePoint> points = Parts(posterior, "Traces").Select(Point).ToLookup(point => point.Quantity);
        foreach (ResultProperties row in Parts(posterior, "Diagnostics"))
        {
            string quantity = row.Text("Quantity");
            if (points.Contains(quantity))
            {
                yield return new ChainTraces(
                    posterior.Family,
                    quantity,
                    row.Number("RHat"),
                    row.Number("EffectiveSampleSize"),
                    [.. points[quantity]]);
            }
        }

        static TracePoint Point(ResultProperties row) =>
            new(row.Text("Quantity"), (int)row.Number("Chain"), (int)row.Number("Iteration"), Finite(row, "Value"));
    }

    /// <summary>The rows in one of a posterior's lists. Any other row stands for itself.</summary>
    public static IEnumerable<ResultProperties> Parts(ResultProperties row, string list)
    {
        if (!row.Has("Densities"))
        {
            return [row];
        }

        object?[] items = row.Items(list);
        if (Array.Exists(items, item => item is string))
        {
            throw new McpStatsException(
                "UnexpectedInput",
                "This posterior has lost its lists, as CSV cannot hold them.",
                "Save it with Export-Clixml or ConvertTo-Json.")
            {
                Target = list,
            };
        }

        return items.Select(item => new ResultProperties(PSObject.AsPSObject(item)));
    }

    public static bool IsOfVariances(ResultProperties row) =>
        row.OptionalText("Parameter") == nameof(Quantity.Variance) || row.Family.Quantity == Quantity.Variance;

    /// <summary>What a row estimates, and the property that holds the estimate.</summary>
    private static (Estimand, string) EstimandOf(RowShape shape, ResultProperties row) => shape switch
    {
        _ when shape == RowShape.Contrast => (Estimand.Contrast, "Estimate"),
        _ when shape == RowShape.Best => (Estimand.DifferenceFromBest, "Difference"),
        _ when shape == RowShape.AdjustedMean => (Estimand.Mean, "Mean"),
        _ when shape == RowShape.Estimate => (IsOfVariances(row) ? Estimand.Variance : Estimand.Mean, "Estimate"),
        _ => IsOfVariances(row) ? (Estimand.VarianceRatio, "Ratio") : (Estimand.Difference, "Difference"),
    };

    private static double Finite(ResultProperties row, string name)
    {
        double value = row.Number(name);
        return double.IsFinite(value) ? value : throw OutOfRange(name, "finite to be drawn", value);
    }

    private static double Probability(ResultProperties row, string name)
    {
        double value = row.Number(name);
        return value is >= 0 and <= 1 ? value : throw OutOfRange(name, "from 0 to 1", value);
    }

    private static McpStatsException OutOfRange(string name, string rule, double value) =>
        new("InvalidArgument", $"{name} must be {rule}, not {Wording.Number(value)}.") { Target = name };
}
