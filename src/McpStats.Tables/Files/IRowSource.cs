using McpStats.Tables.Cells;

namespace McpStats.Tables.Files;

/// <summary>The rows of a text file or a sheet, titles and headings included.</summary>
internal interface IRowSource
{
    TableOrigin Origin { get; }

    /// <summary>Whether the text so far holds a quote.</summary>
    bool HasQuotes { get; }

    /// <summary>Whether a quoted cell of the last row holds a line break.</summary>
    bool RowSpansLines { get; }

    /// <summary>The next row, valid until the one after it is read; null at the end.</summary>
    Row? Next();
}
