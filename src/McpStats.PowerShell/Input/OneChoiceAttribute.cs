using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Refuses a list for an enum, since PowerShell itself would merge the values' bits and take Bonferroni, Sidak for
/// Scheffe.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneChoiceAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        string choices = string.Join(", ", PSValues.Items(inputData).Select(PSValues.Text));
        return choices.Contains(',')
            ? throw new ArgumentTransformationMetadataException(
                $"It takes one value, not {Wording.Quote(choices)}. Run the command once for each.")
            : inputData;
    }
}
