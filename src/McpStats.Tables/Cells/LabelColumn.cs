using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>A source of labels: a column of the table, or the name of the file, sheet or column of a value.</summary>
internal sealed class LabelColumn
{
    /// <summary>Stands in for the cell's own text when it is not null.</summary>
    private string? current;

    public LabelColumn(string name, int column)
    {
        Name = name;
        Column = column;
    }

    public LabelColumn(string name, string label)
        : this(name, -1) => current = label;

    public string Name { get; }

    /// <summary>Its place in the table, if it <see cref="IsReal"/>.</summary>
    public int Column { get; }

    public bool IsReal => Column >= 0;

    /// <summary>The name of a combination of columns.</summary>
    public static string NameOf(LabelColumn[] columns) =>
        string.Join(":", Array.ConvertAll(columns, column => column.Name));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(Row row) => current is null ? row.Text(Column) : current.AsSpan();

    public string Label(Row row) => CellText.Clean(Text(row));

    /// <summary>A file or a heading may be named NA.</summary>
    public bool IsMissing(string label, MissingCodes missing) => IsReal && missing.IsMissingLabel(label);

    public void Set(string label) => current = label;

    /// <summary>Takes the row's label, or keeps the one above it if the cell is empty or holds a ditto mark.</summary>
    public void FillDown(Row row)
    {
        if (row.IsFilled(Column) && !row.Text(Column).SequenceEqual(current.AsSpan()))
        {
            string text = row.Text(Column).ToString();
            current = CommonNames.IsDitto(text.Trim()) ? current : text;
        }
    }
}
