using System.Collections;
using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Makes the rows of Get-EquivalenceVerdict, which keep every property of the rows that were piped in.
/// </summary>
internal static class JudgedRows
{
    private const string ContrastTypeName = "McpStats.Intervals.EquivalenceContrast";

    /// <summary>The type of each property that pairs and contrasts are known to have.</summary>
    private static readonly Dictionary<string, Type> KnownTypes = typeof(EquivalencePair).GetProperties()
        .Concat(typeof(ContrastInterval).GetProperties())
        .GroupBy(property => property.Name, property => property.PropertyType)
        .ToDictionary(same => same.Key, same => Nullable.GetUnderlyingType(same.First()) ?? same.First());

    /// <summary>Adds to a judged pair the properties that only its method's rows have, such as PriorWeight.</summary>
    public static EquivalencePair WithPropertiesOf(PSObject source, EquivalencePair judged)
    {
        if (source.BaseObject.GetType() != typeof(Pair))
        {
            // PowerShell remembers these members for the object, whichever wrapper it is given later.
            PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(judged).Properties;
            foreach (System.Reflection.PropertyInfo property in source.BaseObject.GetType().GetProperties())
            {
                if (!KnownTypes.ContainsKey(property.Name))
                {
                    properties.Add(new PSNoteProperty(property.Name, property.GetValue(source.BaseObject)));
                }
            }
        }

        return judged;
    }

    /// <summary>
    /// A copy of any other row with its verdict. Numbers that were saved as text become numbers again.
    /// </summary>
    public static PSObject Copy(PSObject source, EquivalenceFinding finding, double? percent)
    {
        ResultProperties saved = new(source);
        PSObject copy = new();
        foreach ((string name, object? value) in PropertiesOf(source))
        {
            copy.Properties.Add(new PSNoteProperty(name, value is string ? Restore(saved, name) : value));
        }

        copy.Properties.Add(new PSNoteProperty(nameof(EquivalencePair.Verdict), finding.Verdict.ToString()));
        copy.Properties.Add(new PSNoteProperty(nameof(EquivalencePair.Tolerance), finding.Tolerance));
        copy.Properties.Add(new PSNoteProperty(nameof(EquivalencePair.Percent), percent));
        copy.Properties.Add(new PSNoteProperty(nameof(EquivalencePair.NonInferior), finding.NonInferior));
        copy.TypeNames.Insert(0, ViewOf(saved, finding));
        return copy;
    }

    private static IEnumerable<(string Name, object? Value)> PropertiesOf(PSObject row) =>
        row.BaseObject is IDictionary entries
            ? PSValues.Entries(entries)
            : row.Properties.Select(property => (property.Name, PSValues.Unwrap(property.Value)));

    private static object? Restore(ResultProperties saved, string name)
    {
        string? text = saved.OptionalText(name);
        if (text is null || !KnownTypes.TryGetValue(name, out Type? type) || type == typeof(string))
        {
            return text;
        }

        return type == typeof(bool) ? saved.Flag(name) : saved.Number(name);
    }

    /// <summary>
    /// The name of the table view. <see cref="TableLayouts"/> chooses only for rows of the core's own types.
    /// </summary>
    private static string ViewOf(ResultProperties saved, EquivalenceFinding finding)
    {
        if (!saved.Has("Versus"))
        {
            return ContrastTypeName;
        }

        string ratio = saved.OptionalNumber("RatioUpper") is null ? "" : "#Ratio";
        string oneSided = finding.NonInferior is null ? "" : "#NonInferior";
        return typeof(EquivalencePair).FullName + ratio + oneSided;
    }
}
