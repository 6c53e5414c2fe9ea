using System.Management.Automation;
using McpStats.Decisions;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "WallerDuncanCriticalValue"), OutputType(typeof(double))]
public sealed class GetWallerDuncanCriticalValueCommand : McpStatsCmdlet
{
    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter(Mandatory = true)]
    public int GroupCount { get; set; }

    [Parameter(Mandatory = true), Number]
    public double DegreesOfFreedom { get; set; }

    [Parameter(Mandatory = true), Number]
    public double FRatio { get; set; }

    private protected override void End() =>
        WriteObject(new WallerDuncanCriticalValue(LossRatio, GroupCount, DegreesOfFreedom).At(FRatio));
}
