using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables;

/// <summary>Which columns play which part, and how to read them.</summary>
internal sealed record DataRequest
{
    public string[] Response { get; init; } = [];

    public string[] Group { get; init; } = [];

    public string[] Block { get; init; } = [];

    public string[] Factor { get; init; } = [];

    public string[] Covariate { get; init; } = [];

    /// <summary>Columns whose combination is one factor, at each of whose levels the groups are compared.</summary>
    public string[] Within { get; init; } = [];

    public string[] Random { get; init; } = [];

    public string[] By { get; init; } = [];

    /// <summary>The column with the number of trials, for a response that counts successes.</summary>
    public string? Total { get; init; }

    /// <summary>Whether a response without a <see cref="Total"/> holds the outcome of one trial in each row.</summary>
    public bool ReadsOutcomes { get; init; }

    public Transform Transform { get; init; }

    /// <summary>Groups to put first; the others follow as they appear.</summary>
    public string[] Order { get; init; } = [];

    /// <summary>Labels, and a wide table's headings, to leave out.</summary>
    public string[] Exclude { get; init; } = [];

    public MissingCodes Missing { get; init; } = new();

    public bool Wide { get; init; }

    public bool FillDown { get; init; }

    public bool VisibleOnly { get; init; }

    public bool IgnoreCase { get; init; }

    /// <summary>Null to detect it.</summary>
    public char? DecimalMark { get; init; }

    public ErrorTerm? SuppliedError { get; init; }

    /// <summary>Keep one-way rows too, where summaries would otherwise do.</summary>
    public bool KeepRows { get; init; }

    /// <summary>Turns a wildcard pattern into a test of names; gives null for a plain name.</summary>
    public Func<string, Func<string, bool>?> Wildcard { get; init; } = _ => null;

    public StringComparer LabelComparer => IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public bool HasDesign => TermCount + Covariate.Length > 0;

    /// <summary>The number of the design's factors: the blocks, the factors, -Within and the random terms.</summary>
    public int TermCount => Block.Length + Factor.Length + Math.Min(Within.Length, 1) + Random.Length;

    /// <summary>The numeric columns of the design: the covariates, then the total.</summary>
    public string[] Amounts => Total is null ? Covariate : Join(Covariate, [Total]);

    /// <summary>Every name that stands for labels. Some may be combinations, as rep:block is.</summary>
    public string[] LabelNames => Join(Group, Block, Factor, Within, Random, By);

    /// <summary>The columns of each factor of the design, in the order of <see cref="TermCount"/>.</summary>
    public string[][] Terms()
    {
        IEnumerable<string[]> terms = Block.Concat(Factor).Select(name => new[] { name });
        if (Within.Length > 0)
        {
            terms = terms.Append(Within);
        }

        return [.. terms, .. Random.Select(name => new[] { name })];
    }

    /// <param name="form">The data that were given in place of observations, such as "summaries".</param>
    public void RequireNoTransform(string form)
    {
        if (Transform != Transform.None)
        {
            throw new McpStatsException(
                "ObservationsNeeded",
                $"-Transform needs the observations themselves, since {form} cannot be taken to another scale.")
            {
                Target = nameof(Transform),
            };
        }
    }

    private static string[] Join(params string[][] lists)
    {
        List<string> all = [];
        Array.ForEach(lists, all.AddRange);
        return [.. all];
    }
}
