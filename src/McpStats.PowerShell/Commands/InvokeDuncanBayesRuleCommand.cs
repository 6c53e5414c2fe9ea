using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "DuncanBayesRule"), OutputType(typeof(DecisionPair))]
[Runs(typeof(DuncanBayesRule))]
public sealed class InvokeDuncanBayesRuleCommand : AnalysisCmdlet
{
    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter, Number]
    public double? VarianceRatio { get; set; }

    [Parameter, OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter, Number]
    public double? PriorDifference { get; set; }

    [Parameter]
    public SwitchParameter PairwiseError { get; set; }

    private protected override Procedure CreateProcedure() => new DuncanBayesRule
    {
        LossRatio = LossRatio,
        VarianceRatio = VarianceRatio,
        Alternative = Alternative,
        PriorDifference = PriorDifference,
        PairwiseError = PairwiseError,
    };
}
