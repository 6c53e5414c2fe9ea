using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "DirichletGibbs")]
[OutputType(typeof(VarianceEquality), typeof(RankedClustering), typeof(AveragedGroup))]
[OutputType(typeof(ChainDiagnostic), typeof(ClusteringPosterior), typeof(ConcentrationPosterior))]
[Runs(typeof(DirichletGibbs))]
public sealed class InvokeDirichletGibbsCommand : ClusteringCmdlet
{
    [Parameter, Number]
    public double? Concentration { get; set; }

    [Parameter, Number]
    public double? AllEqualProbability { get; set; }

    [Parameter, Number]
    public double? ConcentrationShape { get; set; }

    [Parameter, Number]
    public double? ConcentrationRate { get; set; }

    [Parameter, Number]
    public double PriorShape { get; set; } = DirichletGibbs.Vague;

    [Parameter, Number]
    public double? PriorRate { get; set; }

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? PriorMean { get; set; }

    [Parameter, Number]
    public double MeanWeightShape { get; set; } = DirichletGibbs.Vague;

    [Parameter, Number]
    public double MeanWeightRate { get; set; } = DirichletGibbs.Vague;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    private protected override ClusteringProcedure CreateModel()
    {
        if (PriorMean is null)
        {
            Refuse("without -PriorMean", nameof(MeanWeightShape), nameof(MeanWeightRate));
        }

        return new DirichletGibbs
        {
            Concentration = Concentration,
            AllEqualProbability = AllEqualProbability,
            ConcentrationShape = ConcentrationShape,
            ConcentrationRate = ConcentrationRate,
            PriorShape = PriorShape,
            PriorRate = PriorRate,
            PriorMean = PriorMean,
            MeanWeightShape = MeanWeightShape,
            MeanWeightRate = MeanWeightRate,
            AsPublished = AsPublished,
        };
    }
}
