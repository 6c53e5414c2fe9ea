using System.Collections;
using System.Collections.Specialized;
using System.Data;
using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>The named values of a piped object, dictionary or DataRow, as the cells of a table.</summary>
internal static class RowProperties
{
    public static IEnumerable<(string Name, object? Value)> All(PSObject row) => row.BaseObject switch
    {
        IDictionary entries => PSValues.Entries(entries),
        DataRow record => record.Table.Columns.Cast<DataColumn>()
            .Select(column => (column.ColumnName, (object?)record[column])),
        _ => row.Properties
            .Where(property => !IsRemotingNote(property.Name))
            .Select(property => (property.Name, ValueOf(property))),
    };

    /// <summary>A property, or failing that a path through properties, such as Time.TotalSeconds.</summary>
    public static object? Get(PSObject row, string name)
    {
        object? value = Own(row, name);
        return value is null && name.IndexOf('.') > 0 ? Follow(row, name) : value;
    }

    /// <summary>
    /// A plain value. A list of plain values is copied, since a script may change it and send it again.
    /// </summary>
    public static object? AsCell(object? value)
    {
        object? plain = PSValues.Unwrap(value);
        if (plain is PSObject record && TimeSpanOf(record) is { } span)
        {
            return span;
        }

        if (plain is not ICollection list || list is IDictionary)
        {
            return plain;
        }

        object? first = PSValues.Unwrap(list.Cast<object?>().FirstOrDefault());
        bool holdsPlainValues = first is null or IConvertible or TimeSpan;
        return holdsPlainValues ? PSValues.Items(list) : list.GetType().Name;
    }

    /// <summary>ConvertTo-Json writes a time span as the list of its properties.</summary>
    private static TimeSpan? TimeSpanOf(PSObject record) =>
        (PSValues.Unwrap(Own(record, "Ticks")), Own(record, "TotalMilliseconds")) switch
        {
            (long ticks, not null) => new TimeSpan(ticks),
            (int ticks, not null) => new TimeSpan(ticks),
            _ => null,
        };

    /// <summary>A step through a list is taken from each of its items, as PowerShell takes it.</summary>
    private static object? Follow(PSObject row, string path)
    {
        int dot = path.IndexOf('.');
        string rest = path.Substring(dot + 1);
        object? start = Own(row, path.Substring(0, dot));
        object? value = Step(start);
        if (value is not null || PSValues.Unwrap(start) is not IList list)
        {
            return value;
        }

        object?[] values = Array.ConvertAll(PSValues.Items(list), Step);
        return Array.TrueForAll(values, item => item is null) ? null : values;

        object? Step(object? from) => from is null ? null : Get(PSObject.AsPSObject(from), rest);
    }

    private static object? Own(PSObject row, string name) => row.BaseObject switch
    {
        IDictionary entries => Entry(entries, name),
        DataRow record => record.Table.Columns.Contains(name) ? record[name] : null,
        _ => name.Length == 0 ? null : ValueOf(row.Properties[name]),
    };

    private static object? Entry(IDictionary entries, string name)
    {
        // Another kind of dictionary may refuse a key that is text.
        if (entries is Hashtable or OrderedDictionary && entries[name] is { } value)
        {
            return value;
        }

        return PSValues.Entries(entries)
            .Find(entry => entry.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
    }

    /// <summary>What Receive-Job adds is not data. PSComputerName stays, as it may well be the group.</summary>
    private static bool IsRemotingNote(string name) =>
        name is "RunspaceId" or "PSShowComputerName" or "PSSourceJobInstanceId";

    /// <summary>A property that cannot be read is missing, and is counted as such if it is needed.</summary>
    private static object? ValueOf(PSPropertyInfo? property)
    {
        try
        {
            return property?.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}
