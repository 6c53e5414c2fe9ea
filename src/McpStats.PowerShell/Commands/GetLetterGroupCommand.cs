using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Reports.Text;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "LetterGroup"), OutputType(typeof(LetterGroup), typeof(string))]
public sealed class GetLetterGroupCommand : McpStatsCmdlet
{
    private readonly VerdictCollector collector = new();

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Diagram { get; set; }

    private protected override void Process()
    {
        foreach (PSObject pair in InputObject)
        {
            collector.Add(new ResultProperties(pair).Verdict);
        }
    }

    private protected override void End()
    {
        foreach (PairFamily family in collector.Families)
        {
            try
            {
                LetterGroup[] groups = collector.Letters(family, Cancellation);
                LetterDecimals.Remember(groups);
                WriteObject(Diagram ? Draw(groups) : Layouts.Apply(groups), enumerateCollection: true);
            }
            catch (McpStatsException fault) when (collector.Families.Count > 1)
            {
                WriteFault(fault, family.Analysis);
            }
        }
    }

    /// <summary>Apart, so that McpStats.Reports is loaded only when a diagram is asked for.</summary>
    private static string Draw(LetterGroup[] groups) => LetterDiagram.Draw(groups);
}
