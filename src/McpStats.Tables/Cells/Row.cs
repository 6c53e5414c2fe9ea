using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>A row of any source. Cells beyond its end are empty.</summary>
internal abstract class Row
{
    /// <summary>Counted from 1, as a spreadsheet would show it.</summary>
    public abstract long Position { get; }

    public abstract int Count { get; }

    /// <summary>Whether a workbook hides the row, as a filter does.</summary>
    public bool IsHidden { get; init; }

    public bool IsBlank => !HasTextFrom(0);

    public abstract ReadOnlySpan<char> Text(int column);

    /// <summary>What a cell holds if that is not text, such as a number, a date or a list.</summary>
    [MethodImpl(Compile.Hot)]
    public virtual object? Typed(int column) => null;

    public string Label(int column) => CellText.Clean(Text(column));

    public bool IsFilled(int column) => !Text(column).IsWhiteSpace();

    public bool HasTextFrom(int first)
    {
        for (int column = first; column < Count; column++)
        {
            if (IsFilled(column))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A row that outlives the reader's next step.</summary>
    [MethodImpl(Compile.Hot)]
    public virtual Row Keep()
    {
        var cells = new object?[Count];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = Text(column).ToString();
        }

        return new ObjectRow(cells, Position);
    }
}
