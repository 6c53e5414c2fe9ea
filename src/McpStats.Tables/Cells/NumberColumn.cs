using System.Globalization;
using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

internal enum CellKind
{
    Number,
    Missing,
    Faulty,
}

/// <summary>Reads a column's cells as numbers under one decimal mark, and never guesses where a guess could be wrong a thousandfold.</summary>
internal sealed class NumberColumn
{
    private readonly TableHead head;
    private readonly int column;
    private readonly bool markWasGiven;
    private char? mark;
    private bool markIsAssumed;
    private string? unit;
    private bool hasBareNumbers;
    private (string Id, string Text, string Place, Phrase Cause, Phrase? Remedy) fault;

    public NumberColumn(TableHead head, int column, char? decimalMark)
    {
        this.head = head;
        this.column = column;
        markWasGiven = decimalMark is not null;
        mark = decimalMark ?? head.Profile(column).DecimalMark;
    }

    public int Column => column;

    public string Name => head.Names[column];

    /// <summary>Why the last cell was <see cref="CellKind.Faulty"/>.</summary>
    public McpStatsException Fault => new(fault.Id, $"{Wording.Quote(fault.Text)} in column {Wording.Quote(Name)}, {fault.Place}, {fault.Cause}", fault.Remedy) { Target = Name };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind Read(Row row, out Measurement number)
    {
        if (row.Number(column) is { } typed)
        {
            number = new Measurement(typed);
            return double.IsNaN(typed) ? CellKind.Missing : Accept(row, number, null);
        }

        // Until the mark is known, only whole numbers are plain: no cell holds a '0' that is not a digit.
        if (PlainDecimal.TryParse(row.Text(column), mark ?? '0', out number) && unit is null)
        {
            hasBareNumbers |= number.Value != 0;
            return CellKind.Number;
        }

        return ReadWithCare(row, out number);
    }

    public bool IsEmpty(Row row) => !row.IsFilled(column);

    private CellKind ReadWithCare(Row row, out Measurement number)
    {
        number = default;
        var text = NumberText.Read(row.Text(column));
        if (!text.IsNumber)
        {
            return ReadText(row);
        }

        mark ??= text.ProvenMark;
        if (text.IsAmbiguous && !markWasGiven && !CanSettle(text))
        {
            return Refuse(row, "AmbiguousNumber", $"could be {Wording.Number(text.WithPoint!.Value.Value)} or {Wording.Number(text.WithComma!.Value.Value)}. Give -Culture en-US for a decimal point, or -Culture de-DE for a decimal comma.");
        }

        if (text.With(mark ?? '.') is not { } value)
        {
            string expected = $"does not have the decimal {(mark == ',' ? "comma" : "point")}";
            return Refuse(row, "MixedDecimalMarks", markWasGiven ? $"{expected} of the given -Culture." : $"{expected} of the other rows. Correct it, or give -Culture if they were misread.");
        }

        return Accept(row, number = value, text.Unit);
    }

    private bool CanSettle(NumberText text)
    {
        bool hasPoint = Math.Abs(text.WithPoint!.Value.Value) < Math.Abs(text.WithComma!.Value.Value);
        mark ??= head.CommonDecimalMark;
        if (mark is null && hasPoint && !head.UsesSemicolons)
        {
            (mark, markIsAssumed) = ('.', true);
        }

        // Read as thousands, 1,234 must also fit in with its column: beside 1.25 it is more likely a slip of the finger.
        double largest = head.Profile(column).LargestCertain;
        return mark is { } known && (hasPoint == (known == '.') || !markIsAssumed && (largest == 0 || Math.Abs(text.With(known)!.Value.Value) < 100 * largest));
    }

    private CellKind ReadText(Row row)
    {
        string text = CellText.Clean(row.Text(column));
        return CellText.IsMissingNumber(text.AsSpan()) ? CellKind.Missing
            : text.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" or "∞" ? Refuse(row, "NotFinite", "is infinite.")
            : Refuse(row, "NotANumber", "is not a number. " + Remedy(text));
    }

    private string Remedy(string text) =>
        text == Name ? "The header repeats there. Keep one table a file or sheet."
        : text.EndsWith("[]", StringComparison.Ordinal) ? "It is a list. Give each value a row, or give the lists as -Sample."
        : text.Contains(':') && TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out _) ? "Give a duration in a unit of your choice, such as its TotalMilliseconds."
        : head.Profile(column) is { IsNumeric: false, Texts: > 1 } ? "The column is mostly text. If it holds labels, give it as -Group or -Block, or leave it out of -Response."
        : "Correct it, or mark it as missing with NA or an empty cell.";

    private CellKind Accept(Row row, Measurement number, string? sign)
    {
        if (Math.Abs(number.Value) > Limits.MaxMagnitude)
        {
            return Refuse(row, "NotFinite", "is infinite, or beyond the limit of 1e140.");
        }

        // 0.12 beside 12% may or may not be the same thing, and dollars are not euros.
        bool bare = sign is null && number.Value != 0;
        if (sign is not null && unit is not null && sign != unit || (bare ? unit == "%" : sign == "%" && hasBareNumbers))
        {
            return Refuse(row, "MixedUnits", $"is not in the unit of the rows before it ({unit ?? "they have no sign"}). Write the whole column one way.");
        }

        hasBareNumbers |= bare;
        unit ??= sign;
        return CellKind.Number;
    }

    public CellKind Refuse(Row row, string id, Phrase cause, Phrase? remedy = null)
    {
        fault = (id, CellText.Clean(row.Text(column)), head.Place(row), cause, remedy);
        return CellKind.Faulty;
    }
}
