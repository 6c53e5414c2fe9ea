using System.Runtime.CompilerServices;
using System.Text;
using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>
/// The ways that a text can be read as a number: with a decimal point, with a decimal comma, both (1,234) or neither.
/// </summary>
/// <param name="Unit">Its percent sign, currency or unit of measure.</param>
internal readonly record struct NumberText(Measurement? WithPoint, Measurement? WithComma, string? Unit)
{
    private const string Minuses = "-\u2212\u2013\u2010\u2011";

    /// <summary>Spaces and apostrophes, which set thousands apart beside either decimal mark.</summary>
    private const string PlainSeparators = " '\u2019\u00A0\u202F\u2009";

    public bool IsNumber => WithPoint is not null || WithComma is not null;

    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && point.Value != comma.Value;

    /// <summary>
    /// The reading with a point, or else that with a comma. It serves for a check, not for an analysis.
    /// </summary>
    public double? Likeliest => (WithPoint ?? WithComma)?.Value;

    /// <summary>The decimal mark that this text proves, if it proves one.</summary>
    public char? ProvenMark
    {
        get
        {
            if (WithPoint.HasValue == WithComma.HasValue)
            {
                return null;
            }

            return WithPoint.HasValue ? '.' : ',';
        }
    }

    /// <summary>Reads a number with a sign, thousands separators, and a percent sign or currency.</summary>
    [MethodImpl(Compile.Hot)]
    public static NumberText Read(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> text = CellText.Trim(cell);
        bool mayHaveThousands = text is [.., '.', _, _, _];
        if (!mayHaveThousands && ExactDecimal.TryParsePlain(text, '.', out Measurement plain))
        {
            return new NumberText(plain, text.IndexOf('.') < 0 ? plain : null, null);
        }

        bool isWord = text.IsEmpty || (char.IsLetter(text[0]) && Units.CurrencyCodeAtStart(text) is null);
        return isWord ? default : ReadInFull(CellText.Clean(cell));
    }

    public Measurement? With(char decimalMark) => decimalMark == ',' ? WithComma : WithPoint;

    private static NumberText ReadInFull(string text)
    {
        text = new string(Array.ConvertAll(text.ToCharArray(), CellText.Narrow));

        // Accountants write -$5 as ($5). Without a currency, brackets often mark an estimate instead.
        bool isBracketed = text is ['(', _, .., ')'];
        if (isBracketed)
        {
            text = "-" + text.Substring(1, text.Length - 2).Trim();
        }

        string sign = TakeSign(ref text);
        string? unit = Units.TakePercentOrCurrency(ref text);
        if (sign.Length == 0)
        {
            sign = TakeSign(ref text);
        }

        if (isBracketed && unit is null or "%")
        {
            return default;
        }

        return new NumberText(Parse(sign, text, '.'), Parse(sign, text, ','), unit);
    }

    private static string TakeSign(ref string text)
    {
        if (text.Length == 0 || (text[0] != '+' && !Minuses.Contains(text[0])))
        {
            return "";
        }

        string sign = text[0] == '+' ? "+" : "-";
        text = text.Substring(1).TrimStart();
        return sign;
    }

    private static Measurement? Parse(string sign, string text, char decimalMark)
    {
        int endOfWhole = text.IndexOfAny([decimalMark, 'e', 'E']);
        string tail = endOfWhole < 0 ? "" : text.Substring(endOfWhole);
        string? whole = Ungroup(text.Substring(0, text.Length - tail.Length), decimalMark == '.' ? ',' : '.');
        if (whole is null || (decimalMark == ',' && tail.Contains('.')))
        {
            return null;
        }

        return ExactDecimal.Parse(sign.TrimStart('+') + whole + tail.Replace(decimalMark, '.').Replace('\u2212', '-'));
    }

    /// <summary>
    /// The digits of a whole part, if any separators stand where thousands (or India's lakhs) put them.
    /// </summary>
    private static string? Ungroup(string whole, char groupMark)
    {
        StringBuilder digits = new();
        char? separator = null;
        int run = 0;
        foreach (char character in whole)
        {
            if (CellText.IsDigit(character))
            {
                digits.Append(character);
                run++;
                continue;
            }

            bool isSeparator = character == groupMark || PlainSeparators.Contains(character);
            bool endsFirstGroup = separator is null && isSeparator && run is >= 1 and <= 3 && digits[0] != '0';
            bool endsLaterGroup = character == separator && (run == 3 || (run == 2 && separator == ','));
            if (!endsFirstGroup && !endsLaterGroup)
            {
                return null;
            }

            separator = character;
            run = 0;
        }

        return separator is null || run == 3 ? digits.ToString() : null;
    }
}
