using System.Globalization;
using System.Runtime.CompilerServices;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>Reads any cell that can be a value: a number, a number with its unit, or a duration.</summary>
internal static class CellValue
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumberText Read(Row row, int column) =>
        row.Typed(column) is { } typed ? ReadTyped(typed) : Read(row.Text(column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumberText Read(ReadOnlySpan<char> cell)
    {
        var number = NumberText.Read(cell);
        if (number.IsNumber || cell.IsWhiteSpace() || char.IsLetter(cell[0]))
        {
            return number;
        }

        string text = CellText.Clean(cell);
        return text.Contains(':') ? ReadDuration(text) : ReadWithUnit(text);
    }

    /// <summary>Whether the number has a unit of measure, and so may as well be a label, as 10 mg is.</summary>
    public static bool HasMeasure(NumberText number) => number.Unit is { } unit && !Units.IsPercentOrCurrency(unit);

    private static NumberText ReadTyped(object cell) => cell switch
    {
        double value => double.IsNaN(value) ? default : Certain(ExactDecimal.Of(value), null),
        int value => Certain(new Measurement(value), null),
        float or decimal => Certain(ExactDecimal.Parse(ObjectRow.TextOf(cell)), null),
        PercentCell shown => Certain(ExactDecimal.Of(shown.Percent), "%"),
        MergedCell or object?[] => default,
        _ => Read(ObjectRow.TextOf(cell).AsSpan()),
    };

    private static NumberText Certain(Measurement? value, string? unit) => new(value, value, unit);

    /// <summary>
    /// [-][days.]hours:mm:ss[.fraction], in milliseconds. TimeSpan.Parse would take 25:00:00 for 25 days.
    /// </summary>
    private static NumberText ReadDuration(string text)
    {
        if (text.TrimStart('-').Split(':') is not [string daysAndHours, { Length: 2 } minutes, string seconds])
        {
            return default;
        }

        int point = daysAndHours.IndexOf('.');
        string days = point < 0 ? "0" : daysAndHours.Substring(0, point);
        string hours = daysAndHours.Substring(point + 1);
        decimal? totalHours = 24 * Part(days) + Part(hours);
        decimal? totalSeconds = 60 * (60 * totalHours + Sexagesimal(minutes)) + Sexagesimal(seconds.Replace(',', '.'));
        if (totalSeconds is not { } total)
        {
            return default;
        }

        decimal milliseconds = 1000 * (text[0] == '-' ? -total : total);
        return Certain(ExactDecimal.Of(milliseconds), "ms");
    }

    private static decimal? Sexagesimal(string text) => Part(text) is < 60 and decimal value ? value : null;

    private static decimal? Part(string text)
    {
        // The limit keeps the sum within the range of a decimal.
        bool isNumber =
            decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value);
        return isNumber && value < int.MaxValue ? value : null;
    }

    private static NumberText ReadWithUnit(string text)
    {
        int start = 0;
        while (start < text.Length && !StartsUnit(text, start))
        {
            start++;
        }

        string unit = text.Substring(start);
        if (start == 0 || !Units.CouldBe(unit))
        {
            return default;
        }

        // With no space, a letter or two is more often part of a label or a slip, as in 1A, 2nd or 3.O.
        if (!char.IsWhiteSpace(text[start - 1]) && unit.Length <= 2 && !Units.IsKnown(unit))
        {
            return default;
        }

        var number = NumberText.Read(text.AsSpan(0, start));
        return number is { IsNumber: true, Unit: null } ? number with { Unit = unit } : default;
    }

    private static bool StartsUnit(string text, int at)
    {
        bool isExponent = text.AsSpan(at) is ['e' or 'E', (>= '0' and <= '9') or '+' or '-', ..];
        return Units.CanStartWith(text[at]) && !isExponent;
    }
}
