using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "PairwiseInterval"), OutputType(typeof(Pair), typeof(GamesHowellPair))]
[Runs(typeof(PairwiseIntervals))]
public sealed class GetPairwiseIntervalCommand : ConfidenceCmdlet
{
    [Parameter, OneChoice]
    public PairwiseIntervalMethod Method { get; set; } = PairwiseIntervalMethod.Bonferroni;

    private protected override Procedure CreateProcedure() => new PairwiseIntervals
    {
        Method = Method,
        ConfidenceLevel = ConfidenceLevel,
    };
}
