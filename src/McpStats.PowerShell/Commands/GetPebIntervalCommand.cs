using System.Management.Automation;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "PebInterval"), OutputType(typeof(PebPair))]
[Runs(typeof(PebIntervals))]
public sealed class GetPebIntervalCommand : ConfidenceCmdlet
{
    private protected override Procedure CreateProcedure() => new PebIntervals { ConfidenceLevel = ConfidenceLevel };
}
