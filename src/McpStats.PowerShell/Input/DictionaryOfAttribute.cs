using System.Collections;
using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>Shows how to write a dictionary, where PowerShell itself would speak of types.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class DictionaryOfAttribute(string example) : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PSValues.Unwrap(inputData) is IDictionary or null
            ? inputData
            : throw new ArgumentTransformationMetadataException($"It takes a dictionary, as in {example}.");
}
