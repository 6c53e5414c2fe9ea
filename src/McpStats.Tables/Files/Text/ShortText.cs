using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Text;

/// <summary>
/// A short file without quotes, whose lines are at hand and only need splitting. Loading and compiling Sylvan would
/// take far longer than reading it.
/// </summary>
internal sealed class ShortText(string[] lines, TableOrigin origin) : IRowSource
{
    private int position;

    public TableOrigin Origin => origin;

    public bool HasQuotes => false;

    public bool RowSpansLines => false;

    public Row? Next()
    {
        if (position == lines.Length)
        {
            return null;
        }

        string[] cells = lines[position].Split(origin.Delimiter!.Value);
        position++;
        return new ObjectRow(cells, position);
    }
}
