using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "ProportionInterval"), OutputType(typeof(Pair))]
[Runs(typeof(ProportionIntervals))]
public sealed class GetProportionIntervalCommand : ConfidenceCmdlet
{
    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Total { get; set; }

    internal override string? TotalColumn => string.IsNullOrEmpty(Total) ? null : Total;

    internal override bool ReadsOutcomes => true;

    private protected override Procedure CreateProcedure()
    {
        string[] errorTerm = [nameof(MeanSquareError), nameof(DegreesOfFreedom)];
        Refuse("with proportions, whose variance follows from their counts", errorTerm);
        if (TotalColumn is not null)
        {
            Refuse("with -Total, which names a column of a table", nameof(Sample), nameof(Mean));
        }

        return new ProportionIntervals { ConfidenceLevel = ConfidenceLevel };
    }
}
