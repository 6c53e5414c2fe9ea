using System.Collections;
using System.Management.Automation;
using McpStats.Intervals;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "ContrastInterval"), OutputType(typeof(ContrastInterval))]
[Runs(typeof(ContrastIntervals))]
public sealed class GetContrastIntervalCommand : ConfidenceCmdlet
{
    [Parameter(Mandatory = true), DictionaryOf(ContrastInput.Example)]
    public IDictionary? Contrast { get; set; }

    [Parameter, OneChoice]
    public ContrastMethod Method { get; set; }

    private protected override Procedure CreateProcedure() => new ContrastIntervals
    {
        Contrasts = ContrastInput.Read(Contrast!),
        Method = Method,
        ConfidenceLevel = ConfidenceLevel,
        IgnoreCase = IgnoreCase,
    };
}
