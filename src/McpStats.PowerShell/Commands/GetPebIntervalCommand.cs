using System.Management.Automation;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "PebInterval"), OutputType(typeof(PebPair))]
[Runs(typeof(PebIntervals))]
public sealed class GetPebIntervalCommand : ConfidenceCmdlet
{
    [Parameter, Number]
    public double? TailProbability { get; set; }

    private protected override Procedure CreateProcedure()
    {
        if (TailProbability is not null)
        {
            Refuse("with -TailProbability, which implies the level", nameof(ConfidenceLevel));
        }

        return new PebIntervals { ConfidenceLevel = ConfidenceLevel, TailProbability = TailProbability };
    }
}
