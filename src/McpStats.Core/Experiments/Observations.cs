namespace McpStats.Experiments;

/// <summary>The rows of one analysis: their values, their groups and the design that they come from.</summary>
/// <param name="Group">The groups to compare.</param>
/// <param name="Origin">
/// What is added to each entry of <paramref name="Centred"/> to give the row's value. It can be 0. An origin near the
/// data lets values with many constant leading digits keep the digits that vary.
/// </param>
/// <param name="Centred">Each row's value, less the origin.</param>
public sealed record Observations(Factor Group, double Origin, double[] Centred)
{
    /// <summary>Fixed effects that do not interact with the groups.</summary>
    public IReadOnlyList<Factor> Blocks { get; init; } = [];

    /// <summary>Other treatments. They interact with the groups, whose means are averaged over them.</summary>
    public IReadOnlyList<Factor> Factors { get; init; } = [];

    /// <summary>One more treatment, at each of whose levels the groups are compared.</summary>
    public Factor? Within { get; init; }

    /// <summary>Measured quantities, each with one slope for all groups.</summary>
    public IReadOnlyList<Covariate> Covariates { get; init; } = [];

    /// <summary>Random intercepts, crossed or nested.</summary>
    public IReadOnlyList<Factor> RandomTerms { get; init; } = [];

    /// <summary>For values that count successes, each row's number of trials.</summary>
    public double[]? Totals { get; init; }

    /// <summary>Whether the groups are the whole design.</summary>
    public bool IsOneWay => FirstDesignOption is null;

    /// <summary>Whether there are blocks: fixed ones, or a random term whose levels hold several groups.</summary>
    internal bool HasBlocks => Blocks.Count > 0 || RandomTerms.Any(term => term.LevelsWithin(Group) is null);

    /// <summary>An option that gave a part of the design, for a method that must refuse it by name.</summary>
    internal string? FirstDesignOption => this switch
    {
        { RandomTerms.Count: > 0 } => "Random",
        { Within: not null } => "Within",
        { Blocks.Count: > 0 } => "Block",
        { Factors.Count: > 0 } => "Factor",
        { Covariates.Count: > 0 } => "Covariate",
        _ => null,
    };

    /// <summary>Checks rows that a caller has put together.</summary>
    internal void Validate()
    {
        Factor?[] factors = [Group, Within, .. Blocks, .. Factors, .. RandomTerms];
        foreach (Factor factor in factors.OfType<Factor>())
        {
            RequireLength(factor.Name, factor.Codes.Length);
        }

        RequireNumbers("The response", [.. Centred.Select(value => Origin + value)]);
        RequireNumbers("The total", Totals);
        foreach (Covariate covariate in Covariates)
        {
            RequireNumbers(covariate.Name, covariate.Values);
        }
    }

    private void RequireNumbers(string name, double[]? values)
    {
        if (values is not null)
        {
            RequireLength(name, values.Length);
            Array.ForEach(values, value => Require.Finite(value, name));
        }
    }

    private void RequireLength(string name, int length)
    {
        if (length != Centred.Length)
        {
            throw new McpStatsException(
                "MismatchedLengths",
                $"{name} has {Wording.Count(length, "row")}, but the response has {Centred.Length}.")
            {
                Target = name,
            };
        }
    }
}
