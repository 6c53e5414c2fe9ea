using System.Globalization;

namespace McpStats.Reports.Text;

/// <summary>
/// Measures text without a font at hand, and fits it to a width. It never parts a letter from its accents.
/// </summary>
internal sealed class Ruler(Func<char, double> widthOf)
{
    private const string Ellipsis = "...";

    /// <summary>The bold face of DejaVu Sans is this much wider in ordinary text.</summary>
    private const double Bold = 1.16;

    /// <summary>In the cells of a terminal.</summary>
    public static Ruler Terminal { get; } = new(Cells);

    /// <summary>
    /// In pixels of DejaVu Sans, the widest of the usual fallbacks for Arial. Other scripts fall back on unknown fonts,
    /// so their widths err on the wide side.
    /// </summary>
    public static Ruler OfFont(double size, bool bold = false) =>
        new(character => size * (bold ? Bold : 1) * Ems(character));

    public double Width(string text) => text.Sum(widthOf);

    public double Widest(IEnumerable<string> texts) => texts.Select(Width).DefaultIfEmpty().Max();

    /// <summary>Cuts from the middle, since long labels often differ only at their ends.</summary>
    public string Shorten(string text, double width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        List<string> letters = Letters(text);
        double half = (width - Width(Ellipsis)) / 2;
        string head = string.Concat(letters.Take(CountWithin(letters, half)));
        string tail = string.Concat(letters.Skip(letters.Count - CountWithin(Enumerable.Reverse(letters), half)));
        return head.TrimEnd() + Ellipsis + tail.TrimStart();
    }

    /// <summary>
    /// Breaks at spaces where it can. What <paramref name="maxLines"/> cannot hold is cut from the last line.
    /// </summary>
    public List<string> Wrap(string text, double width, int maxLines = int.MaxValue)
    {
        List<string> lines = [];
        while (lines.Count < maxLines - 1 && Width(text) > width)
        {
            List<string> letters = Letters(text);
            int fitting = Math.Max(1, CountWithin(letters, width));
            int space = letters.LastIndexOf(" ", Math.Min(fitting, letters.Count - 1));
            int end = space > fitting / 3 ? space : fitting;
            lines.Add(string.Concat(letters.Take(end)));
            text = string.Concat(letters.Skip(end)).TrimStart(' ');
        }

        return [.. lines, Shorten(text, width)];
    }

    private static List<string> Letters(string text)
    {
        List<string> letters = [];
        TextElementEnumerator elements = StringInfo.GetTextElementEnumerator(text);
        while (elements.MoveNext())
        {
            letters.Add(elements.GetTextElement());
        }

        return letters;
    }

    private static double Cells(char character) => character switch
    {
        _ when IsMark(character) => 0,
        _ when IsWide(character) => 2,
        _ => 1,
    };

    /// <summary>The advance widths of DejaVu Sans, rounded up into a few classes.</summary>
    private static double Ems(char character) => character switch
    {
        'i' or 'j' or 'l' or '\'' => 0.28,
        ' ' or '\u00A0' or ',' or '.' or 'I' or 'J' => 0.32,
        '/' or ':' or ';' or '\\' or 'f' or '|' => 0.36,
        '(' or ')' or '-' or '[' or ']' or 't' => 0.4,
        '!' or 'r' => 0.42,
        '"' or '*' or '_' or '`' or '–' or '?' or 'L' or 'c' or 's' or 'z' => 0.56,
        'F' or 'k' or 'v' or 'x' or 'y' => 0.6,
        'A' or 'B' or 'C' or 'K' or 'R' or 'V' or 'X' or 'Z' => 0.7,
        '&' or 'D' or 'G' or 'H' or 'N' or 'O' or 'Q' or 'U' => 0.79,
        '#' or '+' or '<' or '=' or '>' or '^' or 'w' or '~' or '−' or '±' or '×' or 'M' => 0.87,
        '%' or '@' or 'W' or 'm' or '—' or '…' => 1,
        <= '~' => 0.64,
        _ when "æħŉœŵωώджмфцшщъыюљњÆĦŒŴΜЉЊЖМФШЩЪЫЮ".IndexOf(character) >= 0 => 1.1,
        _ when IsMark(character) => 0,

        // Tamil, Telugu, Kannada, Malayalam and Sinhala have the widest letters.
        >= '\u0B80' and <= '\u0DFF' when char.IsLetter(character) => 1.3,
        _ when IsWide(character) || (character >= '\u0900' && char.IsLetter(character)) => 1.05,
        _ when char.IsSurrogate(character) => 0.65,
        _ => char.IsLower(character) ? 0.67 : 0.84,
    };

    private static bool IsMark(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;

    /// <summary>Hangul, the CJK blocks and the full-width forms.</summary>
    private static bool IsWide(char character) => character
        is >= '\u1100' and <= '\u115F'
        or >= '\u2E80' and <= '\uA4CF'
        or >= '\uAC00' and <= '\uD7A3'
        or >= '\uF900' and <= '\uFAFF'
        or >= '\uFF01' and <= '\uFF60';

    private int CountWithin(IEnumerable<string> letters, double width)
    {
        int count = 0;
        foreach (string letter in letters)
        {
            width -= Width(letter);
            if (width < 0)
            {
                break;
            }

            count++;
        }

        return count;
    }
}
