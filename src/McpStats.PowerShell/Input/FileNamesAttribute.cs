using System.Collections;
using System.Data;
using System.Management.Automation;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Refuses data in the place of a path, which PowerShell itself would turn into a file name such as
/// System.Collections.Hashtable.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FileNamesAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (inputData is string)
        {
            return inputData;
        }

        if (PSValues.Unwrap(inputData) is IDictionary)
        {
            throw Refusal("Give a dictionary of values as -Sample.");
        }

        if (PSValues.Items(inputData) is [PSObject or IDictionary or DataRow, ..])
        {
            throw Refusal("Pipe rows in, or give them as -InputObject.");
        }

        return inputData;
    }

    private static ArgumentTransformationMetadataException Refusal(string remedy) =>
        new($"It takes the name of a file. {remedy}");
}
