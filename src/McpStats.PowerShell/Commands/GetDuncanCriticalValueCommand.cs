using System.Management.Automation;
using McpStats.Decisions;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "DuncanCriticalValue"), OutputType(typeof(double))]
public sealed class GetDuncanCriticalValueCommand : McpStatsCmdlet
{
    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter(Mandatory = true), Number]
    public double DegreesOfFreedom { get; set; }

    [Parameter(Mandatory = true), Number]
    public double VarianceRatio { get; set; }

    private protected override void End() =>
        WriteObject(DuncanCriticalValue.Of(LossRatio, DegreesOfFreedom, VarianceRatio));
}
