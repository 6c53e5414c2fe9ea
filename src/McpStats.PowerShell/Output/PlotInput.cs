using System.Collections;
using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Reports.Drawing;
using McpStats.Reports.Journal;
using McpStats.Reports.Plots;
using McpStats.Tables;

namespace McpStats.PowerShell.Output;

/// <summary>What the parameters of Export-ComparisonPlot ask to be drawn.</summary>
/// <param name="Columns">The parts that the columns play in rows of data. For a posterior, Group holds a label.</param>
/// <param name="Data">The data to draw behind the means: rows, files or the parameters of the analysis.</param>
internal sealed record PlotRequest(PlotKind? Kind, DataRequest Columns, string? Versus, PSObject[] Data);

/// <summary>Gathers what is piped to Export-ComparisonPlot, and finds the plot that suits it.</summary>
internal sealed class PlotInput(McpStatsCmdlet cmdlet, PlotRequest request, AnalysisContext context)
{
    private static readonly string[] ColumnParameters = ["Response", "By", "Wide", "IgnoreCase", "Group"];

    /// <summary>The parameters that only some kinds of plot can honour.</summary>
    private static readonly string[] Optional =
        [.. ColumnParameters, "Versus", "Top", "Data", "Height", "XAxisTitle", "YAxisTitle"];

    private readonly List<ResultProperties> results = [];
    private PlotData? data;
    private RowShape? firstShape;

    /// <summary>Those that every row so far can give.</summary>
    private PlotKind[] kinds = [];

    public void Add(PSObject item)
    {
        ResultProperties row = new(item);
        var shape = RowShape.Of(row);
        if (shape == RowShape.Data && data is null)
        {
            RequireData(item, row);
        }

        kinds = firstShape is null ? shape.Kinds : [.. kinds.Intersect(shape.Kinds)];
        firstShape ??= shape;
        if (kinds.Length == 0)
        {
            string remedy = shape == RowShape.Data || firstShape == RowShape.Data
                ? "To draw the observations behind the means, give them as -Data."
                : "Plot each in turn.";
            throw new McpStatsException(
                "MixedInput", $"One plot cannot show both {firstShape.Name} and {shape.Name}.", remedy)
            {
                Target = item,
            };
        }

        if (shape == RowShape.Data)
        {
            data ??= new PlotData(request.Columns, context);
            data.Add(item);
        }
        else
        {
            results.Add(row);
        }
    }

    /// <summary>Refuses what cannot be honoured, and returns the work that draws the plot.</summary>
    public Func<Figure> Choose(PlotOptions options)
    {
        PlotKind kind = ChooseKind();
        cmdlet.Refuse($"with a plot of the kind {kind}", [.. Optional.Except(Honoured(kind))]);
        if (kind is PlotKind.Difference or PlotKind.Mean && request.Columns.Group.Length > 1)
        {
            throw new McpStatsException(
                "InvalidArgument", "-Group must name one group of the posterior.", "Leave it out to draw them all.")
            {
                Target = "Group",
            };
        }

        string? group = request.Columns.Group.FirstOrDefault()?.Trim();
        return () => kind switch
        {
            PlotKind.Interval => IntervalPlot.Draw(Parts("Pairs").Select(PlotRows.Interval), options),
            PlotKind.Letter => DrawLetters(options),
            PlotKind.Interaction => InteractionPlot.Draw(Means(), options),
            PlotKind.Equality => EqualityPlot.Draw(Parts("Pairs").Select(PlotRows.Equality), options),
            PlotKind.Clustering => ClusteringPlot.Draw(Parts("Clusterings").Select(PlotRows.Clustering), options),
            PlotKind.Shrinkage => ShrinkagePlot.Draw(Parts("Groups").SelectMany(PlotRows.Shrinkage), options),
            PlotKind.Difference =>
                DensityPlot.DrawDifferences(
                    results.SelectMany(PlotRows.Curves), group, request.Versus?.Trim(), options),
            PlotKind.Mean => DensityPlot.DrawMeans(results.SelectMany(PlotRows.Curves), group, options),
            PlotKind.Trace => TracePlot.Draw([.. results.SelectMany(PlotRows.Traces)], options),
            _ => ObservationPlot.Draw(data!.Experiments(), options),
        };
    }

    /// <summary>Results that have no plot would otherwise pass for data.</summary>
    private static void RequireData(PSObject item, ResultProperties row)
    {
        string? fault = item.BaseObject switch
        {
            string or IConvertible or FileSystemInfo => $"{Wording.Quote(item.ToString())} is not a row.",
            _ when PSValues.IsFormatted(item) => "Formatted text was piped in.",
            _ when row.Has("RHat") => "Diagnostics hold no chains, so traces need -As Posterior and -Kind Trace.",
            _ when row.Has("Response") && row.Has("By") && !row.Has("StandardDeviation") =>
                "These results have no plot.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new McpStatsException(
                "UnexpectedInput",
                fault,
                "Pipe in pairs, contrasts, estimates, letter groups, clusterings or a posterior. "
                + "Give rows of data as Import-Csv or Import-Measurement writes them.")
            {
                Target = item,
            };
        }
    }

    private string[] Honoured(PlotKind kind)
    {
        string[] ofAxes = ["Height", "XAxisTitle", "YAxisTitle"];
        return kind switch
        {
            PlotKind.Observation => [.. ofAxes, .. ColumnParameters, "Top"],
            PlotKind.Letter when request.Data.Length > 0 => [.. ofAxes, .. ColumnParameters, "Top", "Data"],
            PlotKind.Difference => [.. ofAxes, "Group", "Versus"],
            PlotKind.Mean => [.. ofAxes, "Group"],
            PlotKind.Trace => ofAxes,
            PlotKind.Equality => ["Height", "Top"],
            _ => [.. ofAxes, "Top"],
        };
    }

    private PlotKind ChooseKind()
    {
        if (firstShape is null)
        {
            throw new McpStatsException(
                "NoData",
                "There is nothing to plot.",
                "Pipe in results, such as those of Get-TukeyInterval, or rows of data.");
        }

        if (kinds.Contains(PlotKind.Interaction) && results.Exists(row => row.Analysis.By is null))
        {
            kinds = [.. kinds.Except([PlotKind.Interaction])];
            if (request.Kind == PlotKind.Interaction)
            {
                throw Unsuitable("An interaction plot needs means at several levels.", "Give -Within to the analysis.");
            }
        }

        if (kinds.Length == 0)
        {
            throw Unsuitable("These rows have no plot in common.", "Plot each kind in turn.");
        }

        PlotKind kind = request.Kind ?? Natural();
        return kinds.Contains(kind)
            ? kind
            : throw Unsuitable(
                $"-Kind {kind} cannot be drawn from {firstShape.Name}.", $"They can give {string.Join(", ", kinds)}.");

        McpStatsException Unsuitable(string cause, string remedy) =>
            new("UnsuitableKind", cause, remedy) { Target = request.Kind };
    }

    /// <summary>The first kind that the rows can give and that something speaks for, or else their own first.</summary>
    private PlotKind Natural()
    {
        (PlotKind Kind, Func<bool> IsWanted)[] preferences =
        [
            (PlotKind.Difference, () => request.Versus is not null),
            (PlotKind.Mean, () => request.Columns.Group.Length > 0),
            (PlotKind.Shrinkage, () => kinds[0] == PlotKind.Interval && results.Exists(row => row.Has("Densities"))),
            (PlotKind.Letter, () => request.Data.Length > 0),
            (PlotKind.Interaction, () => results.TrueForAll(IsMeanAtLevel)),
            (PlotKind.Letter, AreVerdictsOnly),
        ];
        foreach ((PlotKind kind, Func<bool> isWanted) in preferences)
        {
            if (kinds.Contains(kind) && isWanted())
            {
                return kind;
            }
        }

        return kinds[0];

        static bool IsMeanAtLevel(ResultProperties row) => !row.Has("Versus") && row.Family.Within is not null;
    }

    /// <summary>
    /// Whether there are no intervals to draw, and the two-sided verdict of every pair, which letters need.
    /// </summary>
    private bool AreVerdictsOnly()
    {
        if (!results.TrueForAll(row => row.Has("GroupMean") && row.OptionalNumber("Lower") is null))
        {
            return false;
        }

        return Parts("Pairs").Select(row => row.Verdict).GroupBy(pair => pair.Family).All(pairs =>
        {
            long groups = pairs.SelectMany(pair => new[] { pair.Group, pair.Versus }).Distinct().LongCount();
            return pairs.Key.Alternative == Alternative.TwoSided && pairs.Count() == groups * (groups - 1) / 2;
        });
    }

    private IEnumerable<ResultProperties> Parts(string list) => results.SelectMany(row =>
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return PlotRows.Parts(row, list);
    });

    private Figure DrawLetters(PlotOptions options)
    {
        List<MarkedMean> means = Means();
        if (request.Data.Length == 0)
        {
            return LetterPlot.Draw(means, options);
        }

        Dictionary<PairFamily, ILookup<string, double>> values =
            PlotData.Behind(means, ReadData(means), options.Cancellation);
        return LetterPlot.Draw(means, options, family => values[family]);
    }

    private List<Experiment> ReadData(List<MarkedMean> means)
    {
        string[] responses = [.. means.Select(mean => mean.Family.Analysis.Response).OfType<string>().Distinct()];
        if (DataSource.IsParameters(request.Data))
        {
            cmdlet.Refuse("when -Data is a table of parameters", ColumnParameters);
            return DataSource.FromParameters((IDictionary)request.Data[0].BaseObject, responses);
        }

        DataRequest columns = request.Columns;
        if (columns.Response.Length == 0 && !columns.Wide)
        {
            columns = columns with { Response = responses };
        }

        if (DataSource.IsFiles(request.Data))
        {
            return DataSource.FromFiles(request.Data, columns);
        }

        RequireData(request.Data[0], new ResultProperties(request.Data[0]));
        PlotData rows = new(columns, context);
        Array.ForEach(request.Data, rows.Add);
        return rows.Experiments();
    }

    /// <summary>From any mix of letter groups, adjusted means and pairs.</summary>
    private List<MarkedMean> Means()
    {
        ILookup<RowShape, ResultProperties> rows = Parts("Pairs").ToLookup(RowShape.Of);
        DigestCollector pairs = new();
        foreach (ResultProperties pair in rows[RowShape.Pair])
        {
            context.Cancellation.ThrowIfCancellationRequested();
            pairs.Add(pair);
        }

        return
        [
            .. MarkedMean.Of(rows[RowShape.Letter].Select(PlotRows.Letter)),
            .. rows[RowShape.AdjustedMean].Select(PlotRows.AdjustedMean),
            .. pairs.Digests.SelectMany(digest => digest.Finish(context.Cancellation).Groups),
        ];
    }
}
