using System.Management.Automation;
using McpStats.Procedures;

namespace McpStats.PowerShell.Input;

/// <summary>Lets a procedure be given by its name in the catalogue, as well as by an object with its options.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ProceduresAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Array.ConvertAll(
                PSValues.Items(inputData), item => item as Procedure ?? Catalogue.Find(PSValues.Text(item)));
        }
        catch (McpStatsException fault)
        {
            throw new ArgumentTransformationMetadataException(fault.Message, fault);
        }
    }
}
