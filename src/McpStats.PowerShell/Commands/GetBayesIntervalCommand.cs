using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "BayesInterval"), OutputType(typeof(Pair))]
[Runs(typeof(BayesIntervals))]
public sealed class GetBayesIntervalCommand : ConfidenceCmdlet
{
    [Parameter(Mandatory = true), Number]
    public double PriorMean { get; set; }

    [Parameter(Mandatory = true), Number]
    public double PriorWeight { get; set; }

    [Parameter, Number]
    public double? TailProbability { get; set; }

    private protected override Procedure CreateProcedure()
    {
        if (TailProbability is not null)
        {
            Refuse("with -TailProbability, which implies the level", nameof(ConfidenceLevel));
        }

        return new BayesIntervals
        {
            ConfidenceLevel = ConfidenceLevel,
            PriorMean = PriorMean,
            PriorWeight = PriorWeight,
            TailProbability = TailProbability,
        };
    }
}
