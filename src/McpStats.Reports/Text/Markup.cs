using System.Text;

namespace McpStats.Reports.Text;

/// <summary>Labels as text that SVG, HTML and terminals show as typed.</summary>
internal static class Markup
{
    /// <summary>Safe in an element and in a double-quoted attribute.</summary>
    public static string Escape(string text) =>
        Printable(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>Line ends and tabs become spaces. What XML forbids, or a terminal would obey, becomes U+FFFD.</summary>
    public static string Printable(string text)
    {
        StringBuilder printable = new(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char substitute = char.IsWhiteSpace(text[i]) ? ' ' : '\uFFFD';
            printable.Append(IsPrintable(text, i) ? text[i] : substitute);
        }

        return printable.ToString();
    }

    public static bool IsPrintable(string text, int index)
    {
        char character = text[index];
        if (char.IsSurrogate(character))
        {
            return char.IsSurrogatePair(text, index) || (index > 0 && char.IsSurrogatePair(text, index - 1));
        }

        return !char.IsControl(character)
            && character is not ('\uFFFE' or '\uFFFF' or '\u2028' or '\u2029' or '\u202D' or '\u202E');
    }

    /// <summary>Keeps a Hebrew or Arabic label in its place, where A − B would otherwise turn into B − A.</summary>
    public static string InPlace(string label) => label.Any(IsRightToLeft) ? $"\u202B{label}\u202C\u200E" : label;

    private static bool IsRightToLeft(char character) =>
        character is >= '\u0590' and <= '\u08FF' or >= '\uFB1D' and <= '\uFDFF' or >= '\uFE70' and <= '\uFEFC';
}
