using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

internal enum CellKind
{
    Number,
    Missing,
    Faulty,
}

/// <summary>
/// Reads a column's cells as numbers under one decimal mark and in one unit. It never guesses where a guess could be
/// wrong a thousandfold.
/// </summary>
internal sealed class NumberColumn
{
    /// <summary>
    /// Stands for the decimal mark until that is known. Being a digit, it lets only whole numbers be plain.
    /// </summary>
    private const char NoMark = '0';

    /// <summary>Read as thousands, 1,234 may be this many times the column's largest number, and no more.</summary>
    private const double PlausibleGrowth = 100;

    private readonly TableHead head;
    private readonly bool markWasGiven;
    private readonly bool needsCare;
    private char? mark;
    private bool markIsAssumed;

    public NumberColumn(TableHead head, int column, char? decimalMark, ColumnUnit unit)
    {
        this.head = head;
        Column = column;
        Unit = unit;
        markWasGiven = decimalMark is not null;
        mark = decimalMark ?? head.Profile(column).DecimalMark;
        bool isInOtherUnit = head.Units[column] is { } declared && !unit.Declare(declared);
        needsCare = isInOtherUnit || head.Missing.HasNumbers;
    }

    public int Column { get; }

    public string Name => head.Names[Column];

    public ColumnUnit Unit { get; }

    /// <summary>Why the last <see cref="CellKind.Faulty"/> cell was refused.</summary>
    public McpStatsException? Fault { get; private set; }

    public char? DecimalMark => mark;

    /// <summary>Whether digits with a sign and <see cref="PlainMark"/> are the value, with nothing to check.</summary>
    public bool TakesPlainNumbers => !needsCare && !Unit.IsWritten;

    public char PlainMark => mark ?? NoMark;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind Read(Row row, out Measurement number)
    {
        if (TakesPlainNumbers
            && row.Typed(Column) is null
            && ExactDecimal.TryParsePlain(row.Text(Column), PlainMark, out number))
        {
            Unit.HasBareNumbers |= number.Value != 0;
            return CellKind.Number;
        }

        return ReadWithCare(row, out number);
    }

    /// <param name="cause">The rest of a sentence that starts with the cell's text and place.</param>
    public CellKind Refuse(Row row, string id, Phrase cause, Phrase? remedy = null)
    {
        Fault = new McpStatsException(id, $"{Describe(row)} {cause}", remedy) { Target = Name };
        return CellKind.Faulty;
    }

    /// <summary>The cell's text and place, as the subject of a sentence.</summary>
    public string Describe(Row row) =>
        $"{Wording.Quote(row.Label(Column))} in column {Wording.Quote(Name)}, {head.Place(row)},";

    private CellKind ReadWithCare(Row row, out Measurement number)
    {
        number = default;
        NumberText text = CellValue.Read(row, Column);
        if (!text.IsNumber || IsSlip(text))
        {
            return ReadText(row);
        }

        if (!text.IsAmbiguous && head.Missing.Include(text.Likeliest!.Value))
        {
            return CellKind.Missing;
        }

        mark ??= text.ProvenMark;
        if (text.IsAmbiguous && !markWasGiven && !CanSettle(text))
        {
            return RefuseAmbiguous(row, text);
        }

        if (text.With(mark ?? '.') is not { } value)
        {
            return RefuseMark(row);
        }

        number = value;
        return head.Missing.Include(value.Value) ? CellKind.Missing : Accept(row, text.Unit, ref number);
    }

    /// <summary>Among bare numbers, a word after a number is a remark or a typo, and not a unit.</summary>
    private bool IsSlip(NumberText text) =>
        CellValue.HasMeasure(text) && head.Profile(Column).IsNumeric && !Units.IsKnown(text.Unit!);

    private bool CanSettle(NumberText text)
    {
        char separator = Math.Abs(text.WithPoint!.Value.Value) < Math.Abs(text.WithComma!.Value.Value) ? '.' : ',';
        mark ??= head.CommonDecimalMark();

        // Semicolons hint at a country where 1.234 means 1234.
        if (mark is null && separator == '.' && head.Origin.Delimiter != ';')
        {
            mark = '.';
            markIsAssumed = true;
        }

        if (mark == separator)
        {
            return true;
        }

        if (mark is not { } known || markIsAssumed)
        {
            return false;
        }

        // Beside 1.25, the text 1,234 is more likely a slip of the finger than a thousand.
        double largest = head.Profile(Column).LargestCertain;
        return largest == 0 || Math.Abs(text.With(known)!.Value.Value) < PlausibleGrowth * largest;
    }

    private CellKind Accept(Row row, string? writtenUnit, ref Measurement number)
    {
        if (Math.Abs(number.Value) > Limits.MaxMagnitude)
        {
            return Refuse(row, "NotFinite", "is infinite, or beyond the limit of 1e140.");
        }

        if (Unit.TryAdopt(writtenUnit, head.Units[Column], ref number))
        {
            return CellKind.Number;
        }

        return Refuse(
            row,
            "MixedUnits",
            $"is not in the unit of the values before it ({Unit.Name ?? "they have none"}).",
            "Write all the values in one unit.");
    }

    private CellKind ReadText(Row row)
    {
        string text = row.Label(Column);
        if (row.Typed(Column) is MergedCell || head.Missing.IsMissingNumber(text))
        {
            return CellKind.Missing;
        }

        if (text.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" or "∞")
        {
            return Refuse(row, "NotFinite", "is infinite.");
        }

        return Refuse(row, "NotANumber", "is not a number.", RemedyForText(row, text));
    }

    private string RemedyForText(Row row, string text)
    {
        if (text == Name)
        {
            return "The header repeats there. Keep one table in each file or sheet.";
        }

        if (row.Typed(Column) is object?[])
        {
            return "It is a list, which only a response can hold.";
        }

        if (text is ['=', _, ..])
        {
            return "It is a formula. Save the file from a spreadsheet program, which writes the results.";
        }

        if (text.Split(':') is [string minutes, _] && CellText.IsDigits(minutes.AsSpan()))
        {
            return "Write a duration with its hours, minutes and seconds, as in 0:01:30.5.";
        }

        if (head.Profile(Column) is { HoldsValues: false, Texts: > 1 })
        {
            return "The column is mostly text. If it holds labels, give it as -Group or -Block, "
                + "or leave it out of -Response.";
        }

        return "Correct it, or mark it as missing with NA or an empty cell. If it is a code for missing, "
            + "give it as -MissingValue.";
    }

    private CellKind RefuseAmbiguous(Row row, NumberText text) => Refuse(
        row,
        "AmbiguousNumber",
        $"could be {Wording.Number(text.WithPoint!.Value.Value)} or {Wording.Number(text.WithComma!.Value.Value)}.",
        "Give -Culture en-US for a decimal point, or -Culture de-DE for a decimal comma.");

    private CellKind RefuseMark(Row row)
    {
        string expected = mark == ',' ? "comma" : "point";
        string source = markWasGiven ? "the given -Culture" : "the other rows";
        string remedy = markWasGiven ? "Correct it." : "Correct it, or give -Culture if they were misread.";
        return Refuse(row, "MixedDecimalMarks", $"does not have the decimal {expected} of {source}.", remedy);
    }
}
