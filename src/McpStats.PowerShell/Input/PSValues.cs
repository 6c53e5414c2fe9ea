using System.Collections;
using System.Management.Automation;
using McpStats.Tables.Cells;

namespace McpStats.PowerShell.Input;

/// <summary>PowerShell's values as plain ones.</summary>
internal static class PSValues
{
    public static object? Unwrap(object? value) => value switch
    {
        PSObject { BaseObject: not PSCustomObject } wrapped => Unwrap(wrapped.BaseObject),
        DBNull => null,
        _ => value,
    };

    public static string Text(object? value) => ObjectRow.TextOf(Unwrap(value));

    public static bool IsFormatted(PSObject item) =>
        item.TypeNames[0].StartsWith("Microsoft.PowerShell.Commands.Internal.Format.", StringComparison.Ordinal);

    /// <summary>The items of a list, or a single value as a list of one.</summary>
    public static object?[] Items(object? value) => Unwrap(value) switch
    {
        null => [],
        IEnumerable items and not string => [.. items.Cast<object?>().Select(Unwrap)],
        { } single => [single],
    };

    /// <summary>A plain hashtable's order changes from run to run, so its entries are sorted.</summary>
    public static List<(string Key, object? Value)> Entries(IDictionary dictionary)
    {
        List<(string Key, object? Value)> entries = [];
        foreach (DictionaryEntry entry in dictionary)
        {
            entries.Add((Text(entry.Key), Unwrap(entry.Value)));
        }

        bool isUnordered = dictionary is Hashtable && dictionary.GetType().Name != "OrderedHashtable";
        return isUnordered ? [.. entries.OrderBy(entry => entry.Key, StringComparer.Ordinal)] : entries;
    }

    public static double? Infinity(string text) => text.Trim().ToUpperInvariant() switch
    {
        "INF" or "INFINITY" or "+INFINITY" or "∞" or "+∞" => double.PositiveInfinity,
        "-INF" or "-INFINITY" or "-∞" or "\u2212∞" => double.NegativeInfinity,
        _ => null,
    };
}
