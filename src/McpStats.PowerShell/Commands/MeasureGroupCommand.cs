using System.Management.Automation;
using McpStats.Experiments;
using McpStats.Overviews;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Group"), OutputType(typeof(GroupSummary))]
[Runs(typeof(GroupSummaries))]
public sealed class MeasureGroupCommand : AnalysisCmdlet
{
    private protected override Procedure CreateProcedure()
    {
        string[] design = [nameof(Block), nameof(Factor), nameof(Covariate), nameof(Random), nameof(Within)];
        Refuse(
            "with Measure-Group, whose summaries are not adjusted. Get-AdjustedMean gives adjusted means",
            [.. design, nameof(MeanSquareError)]);
        return new GroupSummaries();
    }
}
