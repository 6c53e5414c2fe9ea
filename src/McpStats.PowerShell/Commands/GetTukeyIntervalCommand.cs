using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "TukeyInterval"), OutputType(typeof(Pair))]
[Runs(typeof(TukeyIntervals))]
public sealed class GetTukeyIntervalCommand : ConfidenceCmdlet
{
    private protected override Procedure CreateProcedure() => new TukeyIntervals { ConfidenceLevel = ConfidenceLevel };
}
