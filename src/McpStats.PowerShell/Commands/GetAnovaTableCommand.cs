using System.Management.Automation;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "AnovaTable"), OutputType(typeof(AnovaRow))]
[Runs(typeof(AnalysisOfVariance))]
public sealed class GetAnovaTableCommand : AnalysisCmdlet
{
    [Parameter]
    public SwitchParameter UnequalVariances { get; set; }

    private protected override Procedure CreateProcedure() =>
        new AnalysisOfVariance { UnequalVariances = UnequalVariances };
}
