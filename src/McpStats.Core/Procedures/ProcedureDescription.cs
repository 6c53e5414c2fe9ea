using McpStats.Experiments;

namespace McpStats.Procedures;

/// <summary>The least that a procedure must be told of the data.</summary>
public enum DataNeeded
{
    /// <summary>The means and their errors, from any design or from published figures.</summary>
    Means,

    /// <summary>Each group's own count, mean and variance, in a one-way layout.</summary>
    SeparateGroups,

    /// <summary>The observations themselves.</summary>
    Observations,
}

/// <summary>What a procedure says of itself, to whatever runs it, simulates it or reports on it.</summary>
/// <param name="Name">The one word that it goes by in the <see cref="Catalogue"/>, such as Tukey.</param>
/// <param name="Summary">A noun phrase that completes "The groups were compared by".</param>
public sealed record ProcedureDescription(string Name, string Summary)
{
    /// <summary>What it must be told of the data.</summary>
    public DataNeeded Needs { get; init; }

    /// <summary>Whether the observations must be in complete blocks.</summary>
    public bool NeedsBlocks { get; init; }

    /// <summary>What it compares.</summary>
    public Quantity Quantity { get; init; }

    /// <summary>Whether it assumes that all the groups have one variance.</summary>
    public bool PoolsVariances { get; init; } = true;

    /// <summary>Whether it assumes that the errors are normal.</summary>
    public bool AssumesNormalErrors { get; init; } = true;

    /// <summary>Whether it describes the fitted model as a whole, and so does not run once for each family.</summary>
    public bool IsOfWholeModel { get; init; }

    /// <summary>The works that define it, as entries for a list of references.</summary>
    public IReadOnlyList<string> Literature { get; init; } = [];
}
