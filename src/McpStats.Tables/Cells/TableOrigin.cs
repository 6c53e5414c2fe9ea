namespace McpStats.Tables.Cells;

/// <summary>Where a table comes from.</summary>
/// <param name="description">How messages name it, such as "'trial.csv'" or "the piped rows".</param>
internal sealed class TableOrigin(string description)
{
    /// <summary>
    /// The labels that tell where a value came from, and that serve wherever a column of labels does.
    /// </summary>
    public const string ColumnLabel = "ColumnName", FileLabel = "FileName", SheetLabel = "SheetName";

    public string Description => description;

    public string? Path { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Null unless the table is a text file. A space stands for aligned columns.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The name of a text file's encoding.</summary>
    public string? Encoding { get; init; }

    /// <summary>The columns that a workbook hides, and that are read all the same.</summary>
    public int[] HiddenColumns { get; init; } = [];

    /// <summary>Without its folder or extension.</summary>
    public string? FileName => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The target of an error about the whole table.</summary>
    public string Target => Path ?? description;
}
