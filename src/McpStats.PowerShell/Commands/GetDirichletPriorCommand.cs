using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "DirichletPrior"), OutputType(typeof(DirichletPrior))]
public sealed class GetDirichletPriorCommand : McpStatsCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public int GroupCount { get; set; }

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[] Concentration { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[] AllEqualProbability { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[] AllDistinctProbability { get; set; } = [];

    private protected override void End()
    {
        string[] choices = [nameof(Concentration), nameof(AllEqualProbability), nameof(AllDistinctProbability)];
        string[] given = Array.FindAll(choices, WasGiven);
        if (given.Length > 1)
        {
            Refuse($"with -{given[0]}, which implies it", given[1]);
        }

        DirichletPrior[] priors = given.Length == 0 ? [DirichletPrior.Of(GroupCount)] :
        [
            .. Concentration.Select(alpha => DirichletPrior.Of(GroupCount, concentration: alpha)),
            .. AllEqualProbability.Select(probability => DirichletPrior.Of(GroupCount, allEqual: probability)),
            .. AllDistinctProbability.Select(probability => DirichletPrior.Of(GroupCount, allDistinct: probability)),
        ];
        WriteObject(priors, enumerateCollection: true);
    }
}
