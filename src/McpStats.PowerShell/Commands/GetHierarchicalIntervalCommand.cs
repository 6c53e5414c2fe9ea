using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "HierarchicalInterval")]
[OutputType(typeof(Pair), typeof(RobustPair), typeof(HierarchicalMean), typeof(HierarchicalParameter))]
[Runs(typeof(HierarchicalIntervals))]
public sealed class GetHierarchicalIntervalCommand : ConfidenceCmdlet
{
    [Parameter, OneChoice]
    public HierarchicalOutput As { get; set; }

    [Parameter, OneChoice]
    public HierarchicalPrior Prior { get; set; }

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    private protected override Procedure CreateProcedure() => new HierarchicalIntervals
    {
        ConfidenceLevel = ConfidenceLevel,
        Prior = Prior,
        Seed = Seed,
    };

    private protected override IEnumerable<ResultRow> Analyse(Experiment experiment, AnalysisContext context)
    {
        var hierarchical = (HierarchicalIntervals)Procedure;
        return As switch
        {
            HierarchicalOutput.Group => hierarchical.Groups(experiment, context),
            HierarchicalOutput.Parameter => hierarchical.Parameters(experiment, context),
            _ => hierarchical.Run(experiment, context),
        };
    }
}
