using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>Splits 'Peb, Lsd' for an array of enums, which PowerShell itself would merge into a third value.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ManyChoicesAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PSValues.Items(inputData)
            .SelectMany(item => PSValues.Text(item).Split(','))
            .Select(choice => choice.Trim())
            .ToArray();
}
