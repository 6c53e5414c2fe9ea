using System.Globalization;
using System.Text;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>
/// What is left of a label without the differences that a reader passes over: spaces, stops, accents, the width and
/// alphabet of its letters, and the spelling of its numbers. A sign stays, since N+ is not N-.
/// </summary>
internal static class LabelSkeleton
{
    /// <summary>
    /// Cyrillic and Greek letters, dashes and other signs, and below them the ones that they look like.
    /// </summary>
    private const string Foreign = "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο\u2010\u2011\u2013\u2014\u2212\u2019\u00B5\u3000";
    private const string Familiar = "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo-----'\u03BC ";

    public static string Of(string label)
    {
        // The most common labels are their own skeleton.
        foreach (char character in label)
        {
            if (character is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z')))
            {
                return Reduce(label);
            }
        }

        return label;
    }

    private static string Reduce(string label)
    {
        string text = label.Any(character => character > '~') ? ToFamiliarLetters(label) : label;
        StringBuilder skeleton = new();
        int at = 0;
        while (at < text.Length)
        {
            if (CellText.IsDigit(text[at]) || StartsWithBareMark(text, at))
            {
                at = AppendNumber(text, at, skeleton);
                continue;
            }

            if (!IsPassedOver(text, at))
            {
                skeleton.Append(text[at]);
            }

            at++;
        }

        return skeleton.Length == 0 ? label : skeleton.ToString();
    }

    private static string ToFamiliarLetters(string label)
    {
        StringBuilder text = new();
        foreach (char character in CellText.Normalize(label, NormalizationForm.FormKD))
        {
            // Only the accents of Latin letters are passed over. In other scripts such marks make another word.
            bool isAccent = character is >= '\u0300' and <= '\u036F' && text.Length > 0 && text[text.Length - 1] <= 'z';
            if (Foreign.IndexOf(character) is >= 0 and int index)
            {
                text.Append(Familiar[index]);
            }
            else if (!isAccent && char.GetUnicodeCategory(character) != UnicodeCategory.Format)
            {
                text.Append(CellText.Narrow(character));
            }
        }

        return text.ToString();
    }

    /// <summary>As .5 does at the start of a label.</summary>
    private static bool StartsWithBareMark(string text, int at) =>
        at == 0 && text is ['.' or ',', >= '0' and <= '9', ..];

    private static bool IsPassedOver(string text, int at)
    {
        // A hyphen is a sign at either end of a label or of a part of it.
        if (text[at] == '-')
        {
            return at > 0 && at < text.Length - 1 && char.IsLetterOrDigit(text[at - 1]) && text[at + 1] != ':';
        }

        return char.IsWhiteSpace(text[at]) || text[at] is '.' or ',' or ';' or '_' or '"';
    }

    /// <summary>Writes a number in brackets without its needless zeros, and returns the position after it.</summary>
    private static int AppendNumber(string text, int start, StringBuilder skeleton)
    {
        int end = start;
        while (end < text.Length && (CellText.IsDigit(text[end]) || IsMarkBeforeDigit(text, end)))
        {
            end++;
        }

        // 1,000 is a thousand. With two marks it is a version or a date, in which 1.10.2 is not 1.1.2.
        string number = text.Substring(start, end - start);
        bool isThousands = number is [not '0', .., ',', '0', '0', '0'];
        string[] parts = isThousands ? [number.Replace(",", "")] : number.Split('.', ',');
        parts[0] = parts[0].TrimStart('0');
        if (parts.Length == 2)
        {
            parts[1] = parts[1].TrimEnd('0');
        }

        skeleton.Append('<').Append(string.Join(".", parts).TrimEnd('.')).Append('>');
        return end;
    }

    private static bool IsMarkBeforeDigit(string text, int at) =>
        text[at] is '.' or ',' && at + 1 < text.Length && CellText.IsDigit(text[at + 1]);
}
