using System.Management.Automation;
using McpStats.Numerics;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "StudentizedRange"), OutputType(typeof(RangeProbability))]
public sealed class GetStudentizedRangeCommand : McpStatsCmdlet
{
    [Parameter(Mandatory = true)]
    public int GroupCount { get; set; }

    [Parameter(Mandatory = true), Number]
    public double DegreesOfFreedom { get; set; }

    [Parameter, Number(Many = true), ValidateNotNull]
    public double[] Quantile { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNull]
    public double[] Probability { get; set; } = [];

    private protected override void End()
    {
        // An empty list asks for no rows, so it is enough that one of the two is named.
        if (!Array.Exists([nameof(Quantile), nameof(Probability)], MyInvocation.BoundParameters.ContainsKey))
        {
            throw new McpStatsException("MissingParameter", "Give either -Quantile or -Probability.");
        }

        if (WasGiven(nameof(Quantile)))
        {
            Refuse("with -Quantile. Give either -Quantile or -Probability", nameof(Probability));
        }

        StudentizedRange range = new(GroupCount, DegreesOfFreedom);
        Array.ForEach(Quantile, quantile => WriteObject(range.AtQuantile(quantile)));
        Array.ForEach(Probability, probability => WriteObject(range.AtProbability(probability)));
    }
}
