namespace McpStats.Tables.Cells;

/// <summary>A table's headings and first rows, which settle the roles and number formats of its columns.</summary>
internal sealed class TableHead(TableOrigin origin, string[] names, List<Row> sample, MissingCodes missing)
{
    public const int MaxSampleSize = 1000;

    private const int MinSampleSize = 50;

    /// <summary>Keeps the sample of a table with very many columns small.</summary>
    private const int MaxSampleCells = 100_000;

    private readonly ColumnProfile?[] profiles = new ColumnProfile?[names.Length];

    public TableOrigin Origin => origin;

    public string Source => origin.Description;

    /// <summary>Empty for a column without a heading.</summary>
    public string[] Names => names;

    /// <summary>For a heading of two rows, the other name that finds the column.</summary>
    public string?[] OtherNames { get; init; } = new string?[names.Length];

    /// <summary>From a row of units under the headings.</summary>
    public string?[] Units { get; } = new string?[names.Length];

    /// <summary>The rows of the file that hold the headings and their units.</summary>
    public List<Row> HeaderRows { get; } = [];

    /// <summary>The first rows of data. Blank ones are left out.</summary>
    public List<Row> Sample => sample;

    public MissingCodes Missing => missing;

    /// <summary>How many rows of a table this wide to look at before reading on.</summary>
    public static int SampleSize(int columnCount) =>
        Math.Clamp(MaxSampleCells / Math.Max(1, columnCount), MinSampleSize, MaxSampleSize);

    public ColumnProfile Profile(int column) => profiles[column] ??= new ColumnProfile(sample, column, missing);

    /// <summary>The heading, or for a column without one its position, as in Column4.</summary>
    public string NameOf(int column) => names[column].Length > 0 ? names[column] : $"Column{column + 1}";

    public string Place(Row row) => $"row {row.Position} of {Source}";

    /// <summary>The decimal mark that the numeric columns agree on.</summary>
    public char? CommonDecimalMark()
    {
        char? common = null;
        for (int column = 0; column < names.Length; column++)
        {
            if (Profile(column) is { HoldsValues: true, DecimalMark: { } mark })
            {
                if (common is not null && common != mark)
                {
                    return null;
                }

                common = mark;
            }
        }

        return common;
    }

    /// <summary>Counts the first row of the sample as part of the header.</summary>
    public void MoveFirstRowToHeader()
    {
        HeaderRows.Add(sample[0]);
        sample.RemoveAt(0);
        Array.Clear(profiles, 0, profiles.Length);
    }
}
