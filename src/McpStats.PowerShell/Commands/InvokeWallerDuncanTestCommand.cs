using System.Management.Automation;
using McpStats.Decisions;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "WallerDuncanTest"), OutputType(typeof(DecisionPair))]
[Runs(typeof(WallerDuncanTest))]
public sealed class InvokeWallerDuncanTestCommand : AnalysisCmdlet
{
    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter]
    public SwitchParameter HarmonicMean { get; set; }

    private protected override Procedure CreateProcedure() => new WallerDuncanTest
    {
        LossRatio = LossRatio,
        HarmonicMean = HarmonicMean,
    };
}
