namespace McpStats.Procedures;

/// <summary>
/// Every procedure of this library by its name, with its default options. A new one is found by its type.
/// </summary>
public static class Catalogue
{
    /// <summary>All the procedures, in the order of their names.</summary>
    public static IReadOnlyList<Procedure> All { get; } =
    [
        .. typeof(Procedure).Assembly.GetExportedTypes()
            .Where(type => type.IsSubclassOf(typeof(Procedure)) && !type.IsAbstract)
            .SelectMany(type => ((Procedure)Activator.CreateInstance(type)!).Variants)
            .OrderBy(procedure => procedure.Description.Name, StringComparer.Ordinal),
    ];

    /// <summary>The procedure with this name, in any case.</summary>
    /// <exception cref="McpStatsException">There is none.</exception>
    public static Procedure Find(string name)
    {
        Procedure? found = All.FirstOrDefault(
            procedure => string.Equals(procedure.Description.Name, name, StringComparison.OrdinalIgnoreCase));
        return found ?? throw new McpStatsException(
            "InvalidArgument",
            $"{Wording.Quote(name)} is not a method.",
            $"The methods are {string.Join(", ", All.Select(procedure => procedure.Description.Name))}.")
        {
            Target = name,
        };
    }
}
