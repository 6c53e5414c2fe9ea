using McpStats.Experiments;
using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.Tables;

/// <summary>One analysis, whose faults surface only when it is built, so that they do not stop the others.</summary>
internal sealed record PendingExperiment(AnalysisName Name, Func<Experiment> Build);

/// <summary>
/// Turns every form of input into experiments, in one pass. Tables that are opened in turn are pooled.
/// </summary>
internal sealed class ExperimentReader(DataRequest request, AnalysisContext context) : TableReader(request, context)
{
    private readonly Strata strata = new(request);
    private readonly Dictionary<string, string> pathsByFileName = [];
    private bool? readsSummaries;

    /// <summary>Reads a list of values for each label, as the columns of a wide table.</summary>
    public void ReadSamples(IReadOnlyList<(string Label, object?[] Values)> samples)
    {
        RequireValues(samples);
        string[] labels = [.. samples.Select(sample => CleanLabel(sample.Label))];
        Request = Request with { Wide = true, Response = labels };

        int rowCount = samples.Max(sample => sample.Values.Length);
        int sampleSize = Math.Min(rowCount, TableHead.SampleSize(labels.Length));
        List<Row> firstRows = [.. Enumerable.Range(0, sampleSize).Select(RowAt)];
        TableBinding binding = Open(new TableHead(WideBinding.SampleOrigin, labels, firstRows, Request.Missing));
        for (int index = sampleSize; index < rowCount; index++)
        {
            Context.Cancellation.ThrowIfCancellationRequested();
            binding.Add(RowAt(index));
        }

        binding.Close();

        // A null within a list is missing, while a short list just ends.
        Row RowAt(int index) => new ObjectRow(
            [.. samples.Select(sample => index < sample.Values.Length ? sample.Values[index] ?? "NA" : null)],
            index + 1);
    }

    public void ReadFigures(PublishedFigures figures)
    {
        Request.RequireNoTransform("published figures");
        Stratum stratum = strata.Whole;
        ResponseData data = stratum.Response(strata.ResponseIndex(null));
        strata.HasSpreads = figures.StandardDeviations is not null;
        HashSet<string> seen = [];
        foreach ((string given, Moments moments) in figures.Groups())
        {
            string label = CleanLabel(given);
            if (!seen.Add(label))
            {
                throw new McpStatsException("DuplicateLabel", $"-Label has {Wording.Quote(label)} twice.")
                {
                    Target = label,
                };
            }

            if (Exclusions?.LeaveOut(label, "-Label") is not true)
            {
                data.Merge(stratum.Groups.Code(label), moments);
            }
        }

        Account?.Invoke($"Read the published figures of {Wording.Count(data.Codes.Count, "group")}.");
    }

    /// <summary>Each stratum's responses in turn. Warns of what was left out.</summary>
    public IReadOnlyList<PendingExperiment> Finish()
    {
        Exclusions?.Report(Context);
        return strata.Finish(Context);
    }

    protected override TableBinding Bind(TableHead head)
    {
        ColumnFinder finder = new(head, Request);
        readsSummaries ??= SummaryColumns.ArePresent(finder, Request);
        if (readsSummaries is true)
        {
            return new SummaryBinding(finder, this, strata);
        }

        Request = ColumnRoles.Complete(finder, Request, Context);
        if (finder.UsesFileName)
        {
            WarnOfSameFileName(head.Origin);
        }

        return Request.Wide ? new WideBinding(finder, this, strata) : new LongBinding(finder, this, strata);
    }

    private static void RequireValues(IReadOnlyList<(string Label, object?[] Values)> samples)
    {
        if (samples.Count == 0)
        {
            throw new McpStatsException("TooFewGroups", "A comparison needs at least two groups, and -Sample has none.")
            {
                Target = "Sample",
            };
        }

        foreach ((string label, object?[] values) in samples)
        {
            if (values.Length == 0)
            {
                throw new McpStatsException("EmptyGroup", $"The group {Wording.Quote(label)} of -Sample has no values.")
                {
                    Target = label,
                };
            }
        }
    }

    private static string CleanLabel(string text) => CellText.Clean(text) is { Length: > 0 } label
        ? label
        : throw new McpStatsException("EmptyLabel", "A group's label is empty.") { Target = text };

    private void WarnOfSameFileName(TableOrigin origin)
    {
        if (pathsByFileName.TryGetValue(origin.FileName!, out string? earlier) && earlier != origin.Path)
        {
            Context.Warn(
                "SameFileName",
                $"'{earlier}' and '{origin.Path}' have the same FileName, so their rows share one label.",
                "If they should not, rename one of them.");
        }

        pathsByFileName[origin.FileName!] = origin.Path!;
    }
}
