using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>The unit of each variable, which the tables that are pooled must share.</summary>
internal sealed class VariableUnits
{
    private readonly Dictionary<string, ColumnUnit> units = new(StringComparer.Ordinal);

    public ColumnUnit Of(string variable)
    {
        if (!units.TryGetValue(variable, out ColumnUnit? unit))
        {
            unit = new ColumnUnit();
            units.Add(variable, unit);
        }

        return unit;
    }
}
