using System.Management.Automation;
using McpStats.Assumptions;
using McpStats.PowerShell.Hosting;
using McpStats.Procedures;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "AssumptionCheck"), OutputType(typeof(AssumptionCheck))]
[Runs(typeof(AssumptionChecks))]
public sealed class GetAssumptionCheckCommand : ConfidenceCmdlet
{
    private protected override Procedure CreateProcedure()
    {
        if (!WasGiven(nameof(Mean)))
        {
            Refuse(
                "here, as the checks are of the data's own errors", nameof(MeanSquareError), nameof(DegreesOfFreedom));
        }

        return new AssumptionChecks
        {
            ConfidenceLevel = ConfidenceLevel,
        };
    }
}
