using System.Management.Automation;
using McpStats.Overviews;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "VarianceComponent"), OutputType(typeof(VarianceComponent))]
[Runs(typeof(VarianceComponents))]
public sealed class GetVarianceComponentCommand : AnalysisCmdlet
{
    private protected override Procedure CreateProcedure() => new VarianceComponents();
}
