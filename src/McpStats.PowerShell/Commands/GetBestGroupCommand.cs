using System.Management.Automation;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "BestGroup"), OutputType(typeof(BestGroup))]
[Runs(typeof(BestGroups))]
public sealed class GetBestGroupCommand : ConfidenceCmdlet
{
    [Parameter, OneChoice]
    public Best Best { get; set; }

    private protected override Procedure CreateProcedure() =>
        new BestGroups { Best = Best, ConfidenceLevel = ConfidenceLevel };
}
