using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "DunnettInterval"), OutputType(typeof(Pair))]
[Runs(typeof(DunnettIntervals))]
public sealed class GetDunnettIntervalCommand : ConfidenceCmdlet
{
    [Parameter(Mandatory = true), Label]
    public string Control { get; set; } = "";

    [Parameter, OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public SwitchParameter UnequalVariances { get; set; }

    private protected override Procedure CreateProcedure() => new DunnettIntervals
    {
        Control = Control,
        Alternative = Alternative,
        UnequalVariances = UnequalVariances,
        ConfidenceLevel = ConfidenceLevel,
        IgnoreCase = IgnoreCase,
    };
}
