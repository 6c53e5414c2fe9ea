using McpStats.Experiments;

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

    /// <summary>The column with the number of trials, for a response that counts successes.</summary>
    public string? Total { get; init; }

    /// <summary>Whether a response without a <see cref="Total"/> holds the outcome of one trial in each row.</summary>
    public bool ReadsOutcomes { get; init; }

    public Transform Transform { get; init; }

    public string[] By { get; init; } = [];

    /// <summary>Groups to put first; the others follow as they appear.</summary>
    public string[] Order { get; init; } = [];

    public bool Wide { get; init; }

    public bool IgnoreCase { get; init; }

    /// <summary>Null to detect it.</summary>
    public char? DecimalMark { get; init; }

    public ErrorTerm? SuppliedError { get; init; }

    /// <summary>Keep one-way rows too, where summaries would otherwise do.</summary>
    public bool KeepRows { get; init; }

    /// <summary>Turns a wildcard pattern into a test of names; gives null for a plain name.</summary>
    public Func<string, Func<string, bool>?> Wildcard { get; init; } = _ => null;

    public bool HasDesign => Terms.Length + Covariate.Length > 0;

    /// <summary>The columns of each factor of the design: the blocks, the factors, -Within, then the random terms.</summary>
    public string[][] Terms
    {
        get
        {
            List<string[]> terms = [];
            Array.ForEach([.. Block, .. Factor], name => terms.Add([name]));
            if (Within.Length > 0)
            {
                terms.Add(Within);
            }

            Array.ForEach(Random, name => terms.Add([name]));
            return [.. terms];
        }
    }

    /// <summary>The numeric columns of the design: the covariates, then the total.</summary>
    public string[] Amounts => Total is null ? Covariate : [.. Covariate, Total];

    /// <summary>Refuses data without observations if the request cannot do without them.</summary>
    public void RequireNoTransform(string form)
    {
        if (Transform != Transform.None)
        {
            throw new McpStatsException(
                "ObservationsNeeded",
                $"-Transform needs the observations themselves, since {form} cannot be taken to another scale.")
            {
                Target = "Transform",
            };
        }
    }
}
