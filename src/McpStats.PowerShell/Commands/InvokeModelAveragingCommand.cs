using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "ModelAveraging")]
[OutputType(typeof(MeanEquality), typeof(RankedClustering), typeof(AveragedGroup))]
[OutputType(typeof(ChainDiagnostic), typeof(ClusteringPosterior))]
[Runs(typeof(ModelAveraging))]
public sealed class InvokeModelAveragingCommand : ClusteringCmdlet
{
    [Parameter, OneChoice]
    public ClusteringPrior Prior { get; set; }

    [Parameter, Number]
    public double? Concentration { get; set; }

    [Parameter, Number]
    public double? AllEqualProbability { get; set; }

    [Parameter]
    public SwitchParameter Contiguous { get; set; }

    [Parameter]
    public string[]? Candidate { get; set; }

    [Parameter, Number(Many = true)]
    public double[]? CandidateWeight { get; set; }

    [Parameter, Number]
    public double? Threshold { get; set; }

    private protected override ClusteringProcedure CreateModel()
    {
        if (As is not (ClusteringOutput.Pair or ClusteringOutput.Posterior))
        {
            Refuse($"with -As {As}, which has no differences", nameof(Threshold));
        }

        return new ModelAveraging
        {
            Prior = WasGiven(nameof(Prior)) ? Prior : null,
            Concentration = Concentration,
            AllEqualProbability = AllEqualProbability,
            Contiguous = Contiguous,
            Candidate = WasGiven(nameof(Candidate)) ? Candidate : null,
            CandidateWeight = WasGiven(nameof(CandidateWeight)) ? CandidateWeight : null,
            IgnoreCase = IgnoreCase,
            Threshold = Threshold,
        };
    }
}
