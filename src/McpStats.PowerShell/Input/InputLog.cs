namespace McpStats.PowerShell.Input;

/// <summary>The data that a cmdlet was given, for one that must say how to give them again.</summary>
internal sealed class InputLog
{
    public const int MaxRows = 2000;

    public List<string> Files { get; } = [];

    public List<List<(string Key, object? Value)>> Samples { get; } = [];

    /// <summary>The first of the piped rows: one more than <see cref="MaxRows"/>, if there are that many.</summary>
    public List<ILookup<string, object?>> Rows { get; } = [];

    /// <summary>Those of the piped rows that the analysis used.</summary>
    public string[] Columns { get; set; } = [];

    public void AddRow(IEnumerable<(string Name, object? Value)> cells)
    {
        if (Rows.Count <= MaxRows)
        {
            Rows.Add(cells.ToLookup(cell => cell.Name, cell => cell.Value, StringComparer.OrdinalIgnoreCase));
        }
    }
}
