using System.Management.Automation;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Hosting;

/// <summary>An analysis at a confidence level.</summary>
public abstract class ConfidenceCmdlet : AnalysisCmdlet
{
    private protected ConfidenceCmdlet()
    {
    }

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = Defaults.ConfidenceLevel;
}
