using McpStats.Tables.Binding.Cautions;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>All that has been read, by stratum and response.</summary>
internal sealed class Strata(DataRequest request)
{
    private readonly LabelTable names = new(request.LabelComparer, request.Missing);
    private readonly List<Stratum> named = [];
    private readonly List<string?> responses = [];
    private readonly Dictionary<string, int> responseIndices = [];
    private Stratum? whole;

    /// <summary>The stratum of rows that are not split.</summary>
    public Stratum Whole => whole ??= new Stratum(null, request, KeepsRows);

    /// <summary>Whether the analyses need the observations, and not only each group's summary.</summary>
    public bool KeepsRows { get; } =
        request.KeepRows || request.HasDesign || request.ReadsOutcomes || request.Total is not null;

    public Omissions Omissions { get; } = new();

    public VariableUnits Units { get; } = new();

    public string GroupName { get; set; } = "Group";

    /// <summary>Of each of the request's terms.</summary>
    public string[] TermNames { get; set; } = [];

    public string[] CovariateNames { get; set; } = [];

    public bool HasSpreads { get; set; } = true;

    /// <summary>A wide table's groups keep the order of its columns, whichever has a value first.</summary>
    public bool OrderByCode { get; set; }

    /// <summary>Summaries list the analyses that there are, so a response need not occur in every stratum.</summary>
    public bool SkipsAbsentResponses { get; set; }

    /// <summary>Null if the row's label is missing.</summary>
    public Stratum? Find(Row row, LabelColumn[] columns)
    {
        int code = names.Code(row, columns);
        return code == LabelTable.Missing ? null : At(code);
    }

    public Stratum Find(string name) => At(names.Code(name));

    public int ResponseIndex(string? name)
    {
        if (!responseIndices.TryGetValue(name ?? "", out int index))
        {
            index = responses.Count;
            responseIndices.Add(name ?? "", index);
            responses.Add(name);
        }

        return index;
    }

    public List<PendingExperiment> Finish(AnalysisContext context)
    {
        List<Stratum> all = new(named);
        if (whole is not null)
        {
            all.Insert(0, whole);
        }

        GroupOrder? order = request.Order.Length == 0 ? null : new GroupOrder(request, all);
        ExperimentBuilder builder = new(request, this, order);
        List<PendingExperiment> experiments = [];
        foreach (Stratum stratum in all)
        {
            for (int index = 0; index < responses.Count; index++)
            {
                if (stratum.Has(index) || !SkipsAbsentResponses)
                {
                    experiments.Add(Pending(builder, stratum, index));
                }
            }
        }

        Warn(all, context);
        order?.RequireKnownLabels();
        return experiments.Count > 0 ? experiments : throw ExperimentBuilder.NoData(null);
    }

    private PendingExperiment Pending(ExperimentBuilder builder, Stratum stratum, int index)
    {
        ResponseData data = stratum.Response(index);
        if (data is { Fault: null, HasMissing: true })
        {
            Omissions.EmptyGroups.AddRange(data.EmptyGroups());
        }

        AnalysisName name = new(responses[index], stratum.Name);
        return new PendingExperiment(name, () => builder.Build(name, stratum, data));
    }

    private void Warn(List<Stratum> all, AnalysisContext context)
    {
        if (!Omissions.IsEmpty)
        {
            Omissions.Report(context, all.SelectMany(stratum => stratum.Groups.Parts), request.LabelComparer);
        }

        if (named.Count > 1)
        {
            double[] sizes = [.. named.Select(stratum => stratum.GroupCounts().Sum())];
            LookAlikes.Warn(string.Join(":", request.By), names.Labels, sizes, context);
        }

        foreach (Stratum stratum in all)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            LookAlikes.Warn(GroupName, stratum.Groups.Labels, stratum.GroupCounts(), context);
            TotalCautions.WarnOfLabels(stratum.Groups.Labels, context);
            for (int term = 0; term < stratum.Levels.Length; term++)
            {
                WarnOfLevels(stratum, term, context);
            }
        }
    }

    private void WarnOfLevels(Stratum stratum, int term, AnalysisContext context)
    {
        List<string> labels = stratum.Levels[term].Labels;
        double[] counts = stratum.LevelCounts(term);
        LookAlikes.Warn(TermNames[term], labels, counts, context);

        // The headings of a field book have been checked for totals along with their columns.
        if (TermNames[term] != TableOrigin.ColumnLabel)
        {
            TotalCautions.WarnOfLabels(labels, context);
        }

        // A lone row is fitted exactly by its block, and so drops out of the comparisons.
        int lone = Array.IndexOf(counts, 1);
        if (term < request.Block.Length && lone >= 0 && counts.Max() > 1)
        {
            context.Warn(
                "BlockOfOne",
                $"The block {Wording.Quote(labels[lone])} of {Wording.Quote(TermNames[term])} has only one row, "
                + "which therefore counts in no comparison.",
                "If its label is a slip, correct it. Otherwise -Exclude leaves it out.");
        }
    }

    private Stratum At(int code)
    {
        if (code == named.Count)
        {
            named.Add(new Stratum(names.Labels[code], request, KeepsRows));
        }

        return named[code];
    }
}
