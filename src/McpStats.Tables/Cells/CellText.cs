using System.Text;

namespace McpStats.Tables.Cells;

/// <summary>What the text of a label or heading means, once padding is set aside.</summary>
internal static class CellText
{
    /// <summary>
    /// What Trim keeps: the byte-order mark, zero-width spaces, direction marks and DOS's end of file.
    /// </summary>
    private const string Invisible = "\uFEFF\u200B\u200E\u200F\u2060\u001A";

    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) => text.Trim().Trim(Invisible.AsSpan()).Trim();

    /// <summary>Trimmed, with plain spaces and composed accents, so that labels which look the same are so.</summary>
    public static string Clean(ReadOnlySpan<char> raw)
    {
        ReadOnlySpan<char> text = Trim(raw);

        // A space after the delimiter hides a cell's quotes from the CSV reader.
        if (raw is [' ', ..] && text is ['"', .., '"'])
        {
            text = Trim(text.Slice(1, text.Length - 2));
        }

        foreach (char character in text)
        {
            if (character > '~')
            {
                return Normalize(text.ToString().Replace('\u00A0', ' '), NormalizationForm.FormC);
            }
        }

        return text.ToString();
    }

    public static string Clean(string raw) => Clean(raw.AsSpan());

    /// <summary>The ASCII character for a full-width one, as East Asian keyboards type them.</summary>
    public static char Narrow(char character) =>
        character is >= '\uFF01' and <= '\uFF5E' ? (char)(character - '\uFF01' + '!') : character;

    public static bool IsDigit(char character) => character is >= '0' and <= '9';

    public static bool IsDigits(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (!IsDigit(character))
            {
                return false;
            }
        }

        return text.Length > 0;
    }

    /// <summary>Digits, with or without a minus sign.</summary>
    public static bool IsWholeNumber(ReadOnlySpan<char> text) => IsDigits(text.Trim().TrimStart('-'));

    public static string Normalize(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Not valid Unicode, but still a label.
            return text;
        }
    }
}
