using System.Collections;
using System.Globalization;
using McpStats.Intervals;

namespace McpStats.PowerShell.Input;

/// <summary>Reads -Contrast: a dictionary of names, each with a dictionary of groups and their weights.</summary>
internal static class ContrastInput
{
    public const string Example = "-Contrast @{ 'A against B' = @{ A = 1; B = -1 } }";

    public static Contrast[] Read(IDictionary contrasts) => contrasts.Count > 0
        ? [.. PSValues.Entries(contrasts).Select(entry => Read(entry.Key, entry.Value))]
        : throw new McpStatsException("InvalidContrast", "-Contrast is empty.", $"Write it as in {Example}.");

    private static Contrast Read(string name, object? weights)
    {
        if (weights is not IDictionary byGroup)
        {
            throw Invalid(
                name,
                "is not a dictionary of groups and weights",
                $"Give each contrast a name and its weights, as in {Example}.");
        }

        return new Contrast(
            name, [.. PSValues.Entries(byGroup).Select(entry => (entry.Key, Weight(name, entry.Key, entry.Value)))]);
    }

    private static double Weight(string name, string group, object? value)
    {
        string text = PSValues.Text(value);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            ? weight
            : throw Invalid(
                name,
                $"gives {Wording.Quote(group)} the weight {Wording.Quote(text)}, which is not a plain number",
                "Write it without quotes, as in 0.5 or 1/3.");
    }

    private static McpStatsException Invalid(string name, string fault, string remedy) =>
        new("InvalidContrast", $"The contrast {Wording.Quote(name)} {fault}.", remedy) { Target = name };
}
