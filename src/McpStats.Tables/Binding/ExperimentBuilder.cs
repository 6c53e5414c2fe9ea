using McpStats.Experiments;

namespace McpStats.Tables.Binding;

/// <summary>Makes an experiment of what was read for one response in one stratum.</summary>
internal sealed class ExperimentBuilder(DataRequest request, Strata strata, GroupOrder? order)
{
    public static McpStatsException NoData(string? response)
    {
        string ofResponse = response is null ? "" : $" of {Wording.Quote(response)}";
        string cause = $"There is no row to analyse: none has both its labels and a value{ofResponse}.";
        return new McpStatsException("NoData", cause) { Target = response ?? "Response" };
    }

    public Experiment Build(AnalysisName name, Stratum stratum, ResponseData data)
    {
        if ((stratum.Fault ?? data.Fault) is { } fault)
        {
            throw fault;
        }

        if (data.Codes.Count == 0)
        {
            throw NoData(name.Response);
        }

        int[] codes = [.. data.Codes];
        if (strata.OrderByCode)
        {
            Array.Sort(codes);
        }

        codes = order?.Arrange(codes, stratum.Groups.Labels) ?? codes;
        var labels = new string[codes.Length];
        var groups = new Moments[codes.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            labels[i] = stratum.Groups.Labels[codes[i]];
            groups[i] = data[codes[i]];
        }

        return new Experiment(labels, groups)
        {
            Analysis = name,
            GroupName = strata.GroupName,
            SuppliedError = request.SuppliedError,
            Transform = request.Transform,
            HasSpreads = strata.HasSpreads,
            Observations = stratum.KeepsRows ? Observe(stratum, data, codes, labels, groups) : null,
        };
    }

    /// <summary>Null for summaries, which have no rows to keep.</summary>
    private Observations? Observe(Stratum stratum, ResponseData data, int[] codes, string[] labels, Moments[] groups)
    {
        if (data.Values is not { } values)
        {
            return null;
        }

        var positions = new int[stratum.Groups.Labels.Count];
        for (int position = 0; position < codes.Length; position++)
        {
            positions[codes[position]] = position;
        }

        double origin = Experiment.CommonOrigin(groups);
        var rows = new int[values.Count];
        var groupOfRow = new int[values.Count];
        var centred = new double[values.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = values[i].DesignRow;
            groupOfRow[i] = positions[values[i].Group];
            centred[i] = values[i].Value.Minus(origin);
        }

        Factor[] terms = [.. strata.TermNames.Select((name, term) => stratum.Factor(name, term, rows))];
        int afterFactors = request.Block.Length + request.Factor.Length;
        return new Observations(new Factor(strata.GroupName, labels, groupOfRow), origin, centred)
        {
            Blocks = [.. terms.Take(request.Block.Length)],
            Factors = [.. terms.Take(afterFactors).Skip(request.Block.Length)],
            Within = request.Within.Length > 0 ? terms[afterFactors] : null,
            RandomTerms = [.. terms.Skip(terms.Length - request.Random.Length)],
            Covariates = [.. strata.CovariateNames.Select((name, i) => new Covariate(name, stratum.Amounts(i, rows)))],
            Totals = request.Total is null ? null : stratum.Amounts(request.Covariate.Length, rows),
        };
    }
}
