using System.Runtime.CompilerServices;

namespace McpStats.Tables.Cells;

/// <summary>What the first rows show of a column.</summary>
internal sealed class ColumnProfile
{
    private readonly MissingCodes missing;
    private readonly int written;

    /// <summary>The written cells that have an empty or merged one below them.</summary>
    private readonly int runs;
    private int pointsOverCommas;
    private string? firstMeasure;

    [MethodImpl(Compile.Hot)]
    public ColumnProfile(List<Row> sample, int column, MissingCodes missing)
    {
        this.missing = missing;
        bool isWrittenAbove = false;
        foreach (Row row in sample)
        {
            Add(row, column);
            bool isWritten = row.Typed(column) is { } typed ? typed is not MergedCell : row.IsFilled(column);
            written += isWritten ? 1 : 0;
            runs += isWrittenAbove && !isWritten ? 1 : 0;
            isWrittenAbove = isWritten;
        }
    }

    /// <summary>The cells that hold a number without a unit of measure.</summary>
    public int Numbers { get; private set; }

    /// <summary>The cells that hold a duration, or a number with a unit of measure.</summary>
    public int Quantities { get; private set; }

    public int Texts { get; private set; }

    /// <summary>The cells that are neither empty nor marked as missing.</summary>
    public int Filled => Numbers + Quantities + Texts;

    /// <summary>Mostly numbers, so that a column with a typo is still read, and the typo named.</summary>
    public bool IsNumeric => Numbers > 0 && 2 * Numbers >= Filled;

    /// <summary>Numeric, or mostly numbers in one unit.</summary>
    public bool HoldsValues => IsNumeric || 2 * (Numbers + InFirstMeasure) > Filled;

    public bool IsEmpty => Filled == 0;

    /// <summary>Whether most written cells head a run of empty ones, which stray gaps in data do not give.</summary>
    public bool IsWrittenOncePerRun => 2 * runs > written;

    /// <summary>The mark that most of the telling cells use.</summary>
    public char? DecimalMark => pointsOverCommas switch
    {
        > 0 => '.',
        < 0 => ',',
        _ => null,
    };

    /// <summary>The size of the largest number that has only one reading.</summary>
    public double LargestCertain { get; private set; }

    /// <summary>Whether some number is one that often codes for a missing value.</summary>
    public bool HasNines { get; private set; }

    private int InFirstMeasure { get; set; }

    public static bool IsNines(double value) =>
        value is -9 or -99 or -99.9 or -999 or -999.9 or -9999 or -99999 or 999 or 9999 or 99999;

    [MethodImpl(Compile.Hot)]
    private void Add(Row row, int column)
    {
        NumberText number = CellValue.Read(row, column);
        if (number.IsNumber)
        {
            AddNumber(number);
        }
        else if (row.Typed(column) is object?[])
        {
            AddList(row, column);
        }
        else if (row.Typed(column) is UncalculatedCell)
        {
            Numbers++;
        }
        else if (row.Typed(column) is not MergedCell && !missing.IsMissingNumber(row.Label(column)))
        {
            Texts++;
        }
    }

    private void AddList(Row row, int column)
    {
        foreach (Row item in ObjectRow.ItemsOf(row, column).Take(TableHead.MaxSampleSize))
        {
            Add(item, column);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void AddNumber(NumberText number)
    {
        double value = number.Likeliest!.Value;
        if (missing.Include(value))
        {
            return;
        }

        if (CellValue.HasMeasure(number))
        {
            Quantities++;
            firstMeasure ??= number.Unit!;
            InFirstMeasure += Units.AreConvertible(number.Unit!, firstMeasure) ? 1 : 0;
        }
        else
        {
            Numbers++;
        }

        if (number.ProvenMark is { } mark)
        {
            pointsOverCommas += mark == '.' ? 1 : -1;
        }

        if (!number.IsAmbiguous)
        {
            LargestCertain = Math.Max(LargestCertain, Math.Abs(value));
        }

        HasNines |= IsNines(value);
    }
}
