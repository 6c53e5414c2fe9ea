using System.Management.Automation;
using McpStats.Decisions;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "PairwiseTest"), OutputType(typeof(TestedPair))]
[Runs(typeof(PairwiseTests))]
public sealed class InvokePairwiseTestCommand : ConfidenceCmdlet
{
    [Parameter, OneChoice]
    public PairwiseTestMethod Method { get; set; } = PairwiseTestMethod.Holm;

    [Parameter]
    public SwitchParameter HarmonicMean { get; set; }

    [Parameter, Label]
    public string? Control { get; set; }

    private protected override Procedure CreateProcedure() => new PairwiseTests
    {
        Method = Method,
        HarmonicMean = HarmonicMean,
        Control = string.IsNullOrEmpty(Control) ? null : Control,
        IgnoreCase = IgnoreCase,
        ConfidenceLevel = ConfidenceLevel,
    };
}
