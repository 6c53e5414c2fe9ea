using System.Globalization;
using System.Management.Automation;
using System.Text;
using McpStats.Tables.Cells;
using McpStats.Tables.Files;
using McpStats.Tables.Files.Text;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Turns the parameters that say how to read, such as -Delimiter and -Culture, into what the readers take.
/// </summary>
internal static class ReaderSettings
{
    public static FileFormat Format(string? worksheet, string? delimiter, object? encoding) => new(
        worksheet,
        delimiter is null ? null : DelimiterOf(delimiter),
        encoding is null ? null : EncodingOf(encoding));

    public static MissingCodes Missing(string[] spellings) => spellings.Length == 0 ? new() : new(spellings);

    public static char? DecimalMark(string? culture) => culture is null ? null : DecimalMarkOf(culture);

    /// <summary>A test of names, or null if the name is not a valid pattern with a wildcard.</summary>
    public static Func<string, bool>? Wildcard(string name)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return null;
        }

        try
        {
            // A pattern is parsed at its first use.
            WildcardPattern pattern = new(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            _ = pattern.IsMatch("");
            return pattern.IsMatch;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }

    /// <summary>Whether an account of the reading would be shown. It is not put into words otherwise.</summary>
    public static bool IsVerbose(PSCmdlet cmdlet) => cmdlet.MyInvocation.BoundParameters.ContainsKey("Verbose")
        || cmdlet.GetVariableValue("VerbosePreference") is not (null or ActionPreference.SilentlyContinue);

    private static char DelimiterOf(string delimiter) => delimiter.ToUpperInvariant() switch
    {
        "TAB" or "\\T" or "`T" => '\t',
        "SPACE" => ' ',
        [_] => delimiter[0],
        _ => throw new McpStatsException(
            "InvalidDelimiter", $"-Delimiter must be one character, Tab or Space, not {Wording.Quote(delimiter)}.")
        {
            Target = delimiter,
        },
    };

    private static Encoding EncodingOf(object encoding) =>
        PSValues.Unwrap(encoding) as Encoding ?? TextEncodings.Named(PSValues.Text(encoding));

    private static char DecimalMarkOf(string culture)
    {
        CultureInfo? found = Array.Find(
            CultureInfo.GetCultures(CultureTypes.AllCultures),
            known => known.Name.Equals(culture, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            throw new McpStatsException(
                "UnknownCulture",
                $"There is no culture {Wording.Quote(culture)}.",
                "Give en-US for a decimal point, or de-DE for a decimal comma.")
            {
                Target = culture,
            };
        }

        return found.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';
    }
}
