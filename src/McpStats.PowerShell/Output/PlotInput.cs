using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Reports.Drawing;
using McpStats.Reports.Plots;
using McpStats.Tables;

namespace McpStats.PowerShell.Output;

/// <summary>Gathers what is piped to Export-ComparisonPlot, and finds the plot that suits it.</summary>
internal sealed class PlotInput(McpStatsCmdlet cmdlet, PlotKind? chosenKind, DataRequest columns, string? versus, AnalysisContext context)
{
    private readonly List<ResultProperties> results = [];
    private (ExperimentReader Reader, PipedRows Rows)? data;
    private (PlotKind[] Kinds, string Name)? offer;

    public void Add(PSObject item)
    {
        ResultProperties row = new(item);
        RowShape shape = PlotRows.ShapeOf(row);
        if (shape == RowShape.Data && data is null)
        {
            RequireData(item, row);
        }

        (PlotKind[] kinds, string name) = Offer(shape, row);
        PlotKind[] shared = [.. offer?.Kinds.Intersect(kinds) ?? kinds];
        offer = shared.Length > 0 ? (shared, offer?.Name ?? name) : throw new McpStatsException("MixedInput", $"One plot cannot show both {offer!.Value.Name} and {name}. Plot each in turn.");
        if (shape != RowShape.Data)
        {
            results.Add(row);
            return;
        }

        data ??= OpenData();
        data.Value.Rows.Add(item);
    }

    /// <summary>Refuses what cannot be honoured, and returns the work that draws the plot.</summary>
    public Func<Figure> Choose(PlotOptions options)
    {
        (PlotKind[] kinds, string name) = offer ?? throw new McpStatsException("NoData", "There is nothing to plot. Pipe in results, such as those of Get-TukeyInterval, or rows of data.");
        PlotKind kind = chosenKind ?? Natural(kinds);
        if (!kinds.Contains(kind))
        {
            throw new McpStatsException("UnsuitableKind", $"-Kind {kind} cannot be drawn from {name}. They can give {string.Join(", ", kinds)}.");
        }

        cmdlet.Refuse($"with a plot of the kind {kind}", kind switch
        {
            PlotKind.Observation => ["Versus"],
            PlotKind.Difference => ["Response", "By", "Wide", "Top"],
            PlotKind.Mean => ["Response", "By", "Wide", "Top", "Versus"],
            PlotKind.Trace => ["Response", "By", "Wide", "Top", "Versus", "Group"],
            _ => ["Response", "By", "Wide", "Versus", "Group"],
        });
        string? group = columns.Group.Length < 2 || kind == PlotKind.Observation
            ? columns.Group.FirstOrDefault()?.Trim()
            : throw new McpStatsException("InvalidArgument", "-Group must name one group of the posterior. Leave it out to draw them all.");
        return kind switch
        {
            PlotKind.Interval => () => IntervalPlot.Draw(Parts("Pairs").Select(PlotRows.Interval), options),
            PlotKind.Letter => () => LetterPlot.Draw(LetterGroups(), options),
            PlotKind.Equality => () => EqualityPlot.Draw(Parts("Pairs").Select(PlotRows.Equality), options),
            PlotKind.Clustering => () => ClusteringPlot.Draw(Parts("Clusterings").Select(PlotRows.Clustering), options),
            PlotKind.Shrinkage => () => ShrinkagePlot.Draw(Parts("Groups").SelectMany(PlotRows.Shrinkage), options),
            PlotKind.Difference => () => DensityPlot.DrawDifferences(results.SelectMany(PlotRows.Curves), group, versus?.Trim(), options),
            PlotKind.Mean => () => DensityPlot.DrawMeans(results.SelectMany(PlotRows.Curves), group, options),
            PlotKind.Trace => () => TracePlot.Draw([.. results.SelectMany(PlotRows.Traces)], options),
            _ => () => DrawData(options),
        };
    }

    /// <summary>The natural kind comes first.</summary>
    private static (PlotKind[] Kinds, string Name) Offer(RowShape shape, ResultProperties row) => shape switch
    {
        RowShape.Pair => ([PlotKind.Interval, PlotKind.Letter], "pairs"),
        RowShape.Contrast => ([PlotKind.Interval], "contrasts"),
        RowShape.Estimate => ([PlotKind.Interval, PlotKind.Shrinkage], "estimates"),
        RowShape.Letter => ([PlotKind.Letter], "letter groups"),
        RowShape.Equality => ([PlotKind.Equality, PlotKind.Interval], "pair probabilities"),
        RowShape.Clustering => ([PlotKind.Clustering], "clusterings"),
        RowShape.Posterior when PlotRows.IsOfVariances(row) => ([PlotKind.Equality, PlotKind.Shrinkage, PlotKind.Interval, PlotKind.Clustering, PlotKind.Trace], "posteriors of variances"),
        RowShape.Posterior => ([PlotKind.Shrinkage, PlotKind.Difference, PlotKind.Mean, PlotKind.Equality, PlotKind.Interval, PlotKind.Clustering, PlotKind.Trace], "posteriors"),
        _ => ([PlotKind.Observation], "rows of data"),
    };

    /// <summary>Results that have no plot would otherwise pass for data.</summary>
    private static void RequireData(PSObject item, ResultProperties row)
    {
        string? fault = item.BaseObject is string or IConvertible or FileSystemInfo ? $"{Wording.Quote(item.ToString())} was piped in"
            : PSValues.IsFormatted(item) ? "Formatted text was piped in"
            : row.Has("RHat") ? "Diagnostics hold no chains, so traces need -As Posterior and -Kind Trace"
            : row.Has("Response") && row.Has("By") && !row.Has("StandardDeviation") ? "These results have no plot"
            : null;
        if (fault is not null)
        {
            throw new McpStatsException("UnexpectedInput", $"{fault}. Pipe in pairs, contrasts, estimates, letter groups, clusterings, a posterior, or rows of data as Import-Csv gives them.");
        }
    }

    private PlotKind Natural(PlotKind[] kinds) =>
        kinds.Contains(PlotKind.Difference) && versus is not null ? PlotKind.Difference
        : kinds.Contains(PlotKind.Mean) && columns.Group.Length > 0 ? PlotKind.Mean
        : kinds.Contains(PlotKind.Shrinkage) && kinds[0] == PlotKind.Interval && results.Exists(row => row.Has("Densities")) ? PlotKind.Shrinkage
        : kinds.Contains(PlotKind.Letter) && AreVerdictsOnly() ? PlotKind.Letter
        : kinds[0];

    private IEnumerable<ResultProperties> Parts(string list) => results.SelectMany(row => PlotRows.Parts(row, list));

    private (ExperimentReader, PipedRows) OpenData()
    {
        ExperimentReader reader = new(columns with { KeepRows = true, Wildcard = ReaderSettings.Wildcard }, context);
        return (reader, new PipedRows(reader));
    }

    private Figure DrawData(PlotOptions options)
    {
        data!.Value.Rows.Flush();
        return ObservationPlot.Draw(data.Value.Reader.Finish().Select(pending => pending.Build()), options);
    }

    /// <summary>Whether there are no intervals to draw, and the two-sided verdict of every pair, which letters need.</summary>
    private bool AreVerdictsOnly() => results.TrueForAll(row => row.Has("GroupMean") && row.OptionalNumber("Lower") is null)
        && results.Select(row => row.Verdict).GroupBy(pair => pair.Family).All(pairs =>
            pairs.Key.Alternative == Alternative.TwoSided
            && pairs.SelectMany(pair => new[] { pair.Group, pair.Versus }).Distinct().LongCount() is var groups && pairs.Count() == groups * (groups - 1) / 2);

    private IEnumerable<LetterGroup> LetterGroups()
    {
        ILookup<bool, ResultProperties> byIsPair = results.ToLookup(row => row.Has("Versus"));
        VerdictCollector collector = new();
        foreach (ResultProperties pair in byIsPair[true])
        {
            collector.Add(pair.Verdict);
        }

        return byIsPair[false].Select(PlotRows.Letter).Concat(collector.Families.SelectMany(family => collector.Letters(family, context.Cancellation)));
    }
}
