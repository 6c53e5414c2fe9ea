using McpStats.Experiments;
using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.Tables;

/// <summary>One analysis, whose faults surface only when it is built, so that they do not stop the others.</summary>
internal sealed record PendingExperiment(AnalysisName Name, Func<Experiment> Build);

/// <summary>Turns every form of input into experiments, in one pass. Tables that are opened in turn are pooled.</summary>
internal sealed class ExperimentReader(DataRequest request, AnalysisContext context)
{
    private readonly Strata strata = new(request);
    private DataRequest settled = request;
    private bool? readsSummaries;

    public DataRequest Request => settled;

    /// <summary>Reads the head's rows, and returns what takes the rest of that table.</summary>
    public TableBinding Open(TableHead head)
    {
        ColumnFinder finder = new(head, settled);
        TableBinding binding;
        if (readsSummaries ??= SummaryBinding.Suits(finder, settled))
        {
            binding = new SummaryBinding(finder, settled, strata);
        }
        else
        {
            settled = finder.Complete();
            binding = settled.Wide ? new WideBinding(finder, settled, strata, context) : new LongBinding(finder, settled, strata);
            LabelCautions.WarnOfTotalRows(head, finder.Used, context);
        }

        foreach (Row row in head.Sample)
        {
            binding.Add(row);
        }

        return binding;
    }

    /// <summary>Reads a list of values for each label, as the columns of a wide table.</summary>
    public void ReadSamples(IReadOnlyList<(string Label, object?[] Values)> samples)
    {
        if (samples.Count == 0 || samples.Any(sample => sample.Values.Length == 0))
        {
            throw samples.Count == 0
                ? new McpStatsException("TooFewGroups", "A comparison needs at least two groups, and -Sample has none.")
                : new McpStatsException("EmptyGroup", $"The group {Wording.Quote(samples.First(sample => sample.Values.Length == 0).Label)} of -Sample has no values.");
        }

        string[] labels = [.. samples.Select(sample => Label(sample.Label))];
        settled = settled with { Wide = true, Response = labels };
        IEnumerable<Row> rows = Enumerable.Range(0, samples.Max(sample => sample.Values.Length))
            .Select(index => new ObjectRow([.. samples.Select(sample => index < sample.Values.Length ? sample.Values[index] ?? "NA" : null)], index + 1));
        int sampleSize = TableHead.SampleSize(labels.Length);
        TableBinding binding = Open(new TableHead("-Sample", labels, [.. rows.Take(sampleSize)]));
        foreach (Row row in rows.Skip(sampleSize))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            binding.Add(row);
        }
    }

    public void ReadFigures(PublishedFigures figures)
    {
        settled.RequireNoTransform("published figures");
        Stratum stratum = strata.Whole;
        ResponseData data = stratum.Response(strata.ResponseIndex(null));
        HashSet<string> seen = [];
        strata.HasSpreads = figures.StandardDeviations is not null;
        foreach ((string label, Moments moments) in figures.Groups())
        {
            data.Merge(seen.Add(Label(label)) ? stratum.Groups.Code(Label(label)) : throw new McpStatsException("DuplicateLabel", $"-Label has {Wording.Quote(label)} twice."), moments);
        }
    }

    /// <summary>Each stratum's responses in turn. Warns of what was left out.</summary>
    public IReadOnlyList<PendingExperiment> Finish() => strata.Finish(context);

    private static string Label(string text) =>
        CellText.Clean(text.AsSpan()) is { Length: > 0 } label ? label : throw new McpStatsException("EmptyLabel", "A group's label is empty.");
}
