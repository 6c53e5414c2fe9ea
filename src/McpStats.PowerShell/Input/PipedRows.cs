using System.Management.Automation;
using McpStats.Tables;
using McpStats.Tables.Binding;
using McpStats.Tables.Cells;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Objects, dictionaries and DataRows as a table. The first rows settle its columns, and the rest stream.
/// </summary>
internal sealed class PipedRows
{
    private readonly ExperimentReader reader;
    private readonly HashSet<string> requested = new(StringComparer.OrdinalIgnoreCase);
    private readonly string[] paths;
    private readonly Dictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> names = [];
    private readonly List<Row> sample = [];
    private TableBinding? binding;
    private int[] used = [];
    private object?[] cells = [];
    private long position;

    public PipedRows(ExperimentReader reader)
    {
        this.reader = reader;
        DataRequest request = reader.Request;
        requested.UnionWith([.. request.Response, .. request.Amounts]);
        requested.UnionWith(request.LabelNames.SelectMany(name => name.Split(':')));
        paths = [.. requested.Where(name => name.IndexOf('.') > 0)];
    }

    /// <summary>In the order of the table; known after <see cref="Flush"/>.</summary>
    public string[] UsedNames => [.. used.OrderBy(column => column).Select(column => names[column])];

    public void Add(PSObject row)
    {
        position++;
        if (binding is null)
        {
            Keep(row);
            return;
        }

        foreach (int column in used)
        {
            cells[column] = RowProperties.AsCell(RowProperties.Get(row, names[column]));
        }

        // Only some cells were read, so the row must not pass for blank when they are all empty.
        cells[cells.Length - 1] = "row";
        binding.Add(new ObjectRow(cells, position));
    }

    /// <summary>Ends the table, after its last row.</summary>
    public void Flush()
    {
        binding ??= Open();
        binding.Close();
    }

    /// <summary>The row's properties. One that only starts a path which was asked for gives way to that path.</summary>
    public IEnumerable<(string Name, object? Value)> Cells(PSObject row)
    {
        List<(string Name, object? Value)> found = [.. RowProperties.All(row)];
        foreach (string path in paths)
        {
            if (found.Exists(cell => Same(cell.Name, path)) || RowProperties.Get(row, path) is not { } value)
            {
                continue;
            }

            string start = path.Substring(0, path.IndexOf('.'));
            found.RemoveAll(cell => Same(cell.Name, start) && !requested.Contains(start));
            found.Add((path, value));

            // The reader knows a component of a time span by the names beside it.
            string owner = path.Substring(0, path.LastIndexOf('.'));
            string[] beside = [$"{owner}.Total{path.Substring(owner.Length + 1)}", $"{owner}.Ticks"];
            if (beside.All(name => RowProperties.Get(row, name) is not null))
            {
                found.AddRange(beside.Where(name => !requested.Contains(name)).Select(name => (name, (object?)null)));
            }
        }

        foreach ((string name, object? value) in found)
        {
            yield return (name, RowProperties.AsCell(value));
        }
    }

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Copies the values, since a script may change the object and send it again.</summary>
    private void Keep(PSObject row)
    {
        List<(string Name, object? Value)> values = [.. Cells(row)];
        foreach ((string name, _) in values.Where(value => !columns.ContainsKey(value.Name)))
        {
            columns[name] = names.Count;
            names.Add(name);
        }

        var copy = new object?[names.Count];
        values.ForEach(value => copy[columns[value.Name]] = value.Value);
        sample.Add(new ObjectRow(copy, position));
        if (sample.Count >= TableHead.SampleSize(names.Count))
        {
            binding = Open();
        }
    }

    private TableBinding Open()
    {
        TableOrigin origin = new("the piped rows");
        TableHead head = new(origin, [.. names.Select(CellText.Clean)], sample, reader.Request.Missing);
        UnitRow.Take(head);
        TableBinding opened = reader.Open(head);
        used = opened.UsedColumns();
        cells = new object?[names.Count + 1];
        return opened;
    }
}
