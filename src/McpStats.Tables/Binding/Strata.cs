using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>All that has been read, by stratum and response, and its conversion into experiments.</summary>
internal sealed class Strata(DataRequest request)
{
    private readonly LabelTable names = new(request.IgnoreCase);
    private readonly List<Stratum> named = [];
    private readonly List<string?> responses = [];
    private readonly Dictionary<string, int> responseIndices = [];
    private readonly string[] order = Array.ConvertAll(request.Order, label => CellText.Clean(label.AsSpan()));
    private readonly StringComparer labelComparer = request.IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
    private Stratum? whole;

    /// <summary>The stratum of rows that are not split.</summary>
    public Stratum Whole => whole ??= new Stratum(null, request);

    public Omissions Omissions { get; } = new();

    public string GroupName { get; set; } = "Group";

    /// <summary>Of the blocks, then of the factors.</summary>
    public string[] FactorNames { get; set; } = [];

    public string[] CovariateNames { get; set; } = [];

    public bool HasSpreads { get; set; } = true;

    /// <summary>A wide table's groups keep the order of its columns, whichever has a value first.</summary>
    public bool OrderByCode { get; set; }

    /// <summary>Summaries list the analyses that there are, so a response need not occur in every stratum.</summary>
    public bool SkipsAbsentResponses { get; set; }

    public Stratum? Find(Row row, int[] columns) => names.Code(row, columns) is >= 0 and int code ? At(code) : null;

    public Stratum Find(string name) => At(names.Code(name));

    public int ResponseIndex(string? name)
    {
        if (!responseIndices.TryGetValue(name ?? "", out int index))
        {
            responseIndices[name ?? ""] = index = responses.Count;
            responses.Add(name);
        }

        return index;
    }

    public List<PendingExperiment> Finish(AnalysisContext context)
    {
        List<Stratum> all = whole is null ? named : [whole, .. named];
        List<PendingExperiment> experiments = [];
        foreach (Stratum stratum in all)
        {
            for (int index = 0; index < responses.Count; index++)
            {
                if (stratum.Has(index) || !SkipsAbsentResponses)
                {
                    ResponseData data = stratum.Response(index);
                    AnalysisName name = new(responses[index], stratum.Name);
                    experiments.Add(new PendingExperiment(name, () => Build(name, stratum, data)));
                    Omissions.LostGroups.AddRange(data.Fault is null ? data.LostCodes.Select(code => stratum.Groups.Labels[code]) : []);
                }
            }
        }

        Omissions.Report(context);
        LabelCautions.WarnOfCaseVariants(names, context);
        foreach (LabelTable table in all.SelectMany(stratum => stratum.Levels.Prepend(stratum.Groups)))
        {
            LabelCautions.WarnOfCaseVariants(table, context);
            LabelCautions.WarnOfTotals(table, context);
        }

        CheckOrder(all);
        return experiments.Count > 0 ? experiments : throw NoData(null);
    }

    private static McpStatsException NoData(string? response) =>
        new("NoData", $"There is no row to analyse: none has both its labels and a value{(response is null ? "" : $" of {Wording.Quote(response)}")}.");

    private Stratum At(int code)
    {
        if (code == named.Count)
        {
            named.Add(new Stratum(names.Labels[code], request));
        }

        return named[code];
    }

    private void CheckOrder(List<Stratum> all)
    {
        IEnumerable<string> labels = all.SelectMany(stratum => stratum.Groups.Labels);
        if (order.Length > 0 && order.Except(labels, labelComparer).FirstOrDefault() is { } unknown)
        {
            throw GroupFinder.Unknown(unknown, "-Order", labels.Distinct());
        }

        if (order.Length > 1 && order.GroupBy(label => label, labelComparer).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new McpStatsException("DuplicateLabel", $"-Order names {Wording.Quote(repeated.Key)} twice.");
        }
    }

    private Experiment Build(AnalysisName name, Stratum stratum, ResponseData data)
    {
        if ((stratum.Fault ?? data.Fault ?? (data.Codes.Count == 0 ? NoData(name.Response) : null)) is { } fault)
        {
            throw fault;
        }

        int[] codes = Arrange(data.Codes, stratum.Groups.Labels);
        string[] labels = Array.ConvertAll(codes, code => stratum.Groups.Labels[code]);
        Moments[] groups = Array.ConvertAll(codes, code => data[code]);
        return new Experiment(labels, groups)
        {
            Analysis = name,
            GroupName = GroupName,
            SuppliedError = request.SuppliedError,
            Transform = request.Transform,
            HasSpreads = HasSpreads,
            Observations = data.Values is { Count: > 0 } values ? Observe(stratum, values, codes, labels, Experiment.CommonOrigin(groups)) : null,
        };
    }

    private int[] Arrange(List<int> codes, List<string> labels)
    {
        IEnumerable<int> arranged = OrderByCode ? codes.OrderBy(code => code) : codes;
        if (order.Length > 0)
        {
            Dictionary<string, int> ranks = Enumerable.Range(0, order.Length).ToDictionary(rank => order[rank], labelComparer);
            arranged = arranged.OrderBy(code => ranks.TryGetValue(labels[code], out int rank) ? rank : order.Length);
        }

        return [.. arranged];
    }

    private Observations Observe(Stratum stratum, List<(int DesignRow, int Code, Measurement Value)> values, int[] codes, string[] labels, double origin)
    {
        var positions = new int[stratum.Groups.Labels.Count];
        for (int position = 0; position < codes.Length; position++)
        {
            positions[codes[position]] = position;
        }

        int[] rows = [.. values.Select(entry => entry.DesignRow)];
        string[] termNames = [.. FactorNames.Take(FactorNames.Length - request.Random.Length), .. request.Random];
        Factor[] factors = [.. termNames.Select((name, index) => stratum.Factor(name, index, rows))];
        return new Observations(new Factor(GroupName, labels, [.. values.Select(entry => positions[entry.Code])]), origin, [.. values.Select(entry => entry.Value.Minus(origin))])
        {
            Blocks = [.. factors.Take(request.Block.Length)],
            Factors = [.. factors.Skip(request.Block.Length).Take(request.Factor.Length)],
            Within = request.Within.Length > 0 ? factors[request.Block.Length + request.Factor.Length] : null,
            RandomTerms = [.. factors.Skip(factors.Length - request.Random.Length)],
            Totals = request.Total is null ? null : stratum.Amounts(request.Covariate.Length, rows),
            Covariates = [.. CovariateNames.Select((name, index) => new Covariate(name, stratum.Amounts(index, rows)))],
        };
    }
}
