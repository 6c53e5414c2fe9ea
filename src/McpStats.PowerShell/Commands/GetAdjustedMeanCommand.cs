using System.Management.Automation;
using McpStats.Overviews;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "AdjustedMean"), OutputType(typeof(AdjustedMean))]
[Runs(typeof(AdjustedMeans))]
public sealed class GetAdjustedMeanCommand : ConfidenceCmdlet
{
    private protected override Procedure CreateProcedure() => new AdjustedMeans { ConfidenceLevel = ConfidenceLevel };
}
