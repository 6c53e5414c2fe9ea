using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Decisions;
using McpStats.Numerics;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Simulation;
using static McpStats.Simulation.SimulatedMethod;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "ErrorRate"), OutputType(typeof(ErrorRate))]
public sealed class MeasureErrorRateCommand : McpStatsCmdlet
{
    [Parameter(Position = 0), ManyChoices, ValidateNotNullOrEmpty]
    public SimulatedMethod[] Method { get; set; } = [Tukey];

    [Parameter(Mandatory = true), Number(Many = true)]
    public double[] Count { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? Mean { get; set; }

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? StandardDeviation { get; set; }

    [Parameter]
    public int? GroupCount { get; set; }

    [Parameter, Number]
    public double? VarianceRatio { get; set; }

    [Parameter, Number]
    public double? DegreesOfFreedom { get; set; }

    [Parameter]
    public int Trials { get; set; } = 10_000;

    [Parameter]
    public int Seed { get; set; } = RandomStream.DefaultSeed;

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = 0.95;

    [Parameter, Number]
    public double LossRatio { get; set; } = AdditiveLoss.DefaultRatio;

    [Parameter, OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public int Control { get; set; } = 1;

    [Parameter]
    public SwitchParameter HarmonicMean { get; set; }

    [Parameter, Number]
    public double? PriorMean { get; set; }

    [Parameter, Number]
    public double? PriorWeight { get; set; }

    [Parameter, Number]
    public double? PriorVarianceRatio { get; set; }

    private protected override void End()
    {
        RefuseUnusedOptions();
        Scenario scenario = ReadScenario();
        MethodOptions options = new()
        {
            ConfidenceLevel = ConfidenceLevel,
            LossRatio = LossRatio,
            Alternative = Alternative,
            Control = Control,
            HarmonicMean = HarmonicMean,
            PriorMean = PriorMean,
            PriorWeight = PriorWeight,
            PriorVarianceRatio = PriorVarianceRatio,
        };
        AnalysisContext context = NewContext();
        Require.ConfidenceLevel(ConfidenceLevel, context);
        WriteWarnings(context);
        WriteObject(Layouts.Apply(Run(context, () => Simulator.Run(scenario, Method, options, Trials, Seed, context))), enumerateCollection: true);
    }

    private Scenario ReadScenario()
    {
        if (Mean is null)
        {
            return GroupCount is { } groupCount && VarianceRatio is { } ratio
                ? Scenario.WithDrawnMeans(groupCount, ratio, Count, StandardDeviation ?? [1], DegreesOfFreedom)
                : throw new McpStatsException("MissingParameter", "Give the true means as -Mean with -StandardDeviation, or have them drawn with -GroupCount and -VarianceRatio (0 makes them equal).");
        }

        Refuse("with -Mean, which gives the true means", nameof(GroupCount), nameof(VarianceRatio));
        return StandardDeviation is null
            ? throw new McpStatsException("MissingParameter", "-Mean needs -StandardDeviation, that of single observations within a group.")
            : Scenario.WithMeans(Mean, Count, StandardDeviation, DegreesOfFreedom);
    }

    private void RefuseUnusedOptions()
    {
        RefuseWithout([Bayes], nameof(PriorMean), nameof(PriorWeight));
        RefuseWithout([DuncanBayes], nameof(PriorVarianceRatio));
        RefuseWithout([Dunnett], nameof(Control));
        if (HarmonicMean)
        {
            RefuseWithout([SimulatedMethod.WallerDuncan, ProtectedLsd, Duncan, NewmanKeuls, Regwq], nameof(HarmonicMean));
        }

        if (!Method.Any(Simulator.HasLevel))
        {
            Refuse("with Bayes decision rules alone, which take -LossRatio in its place", nameof(ConfidenceLevel));
        }

        // One-sided and two-sided rates count different errors, so they must not stand in one table.
        if (Alternative != Alternative.TwoSided && Method.Except([Dunnett, DuncanBayes]).ToArray() is { Length: > 0 } twoSided)
        {
            Refuse($"with -Method {twoSided[0]}: only Dunnett and DuncanBayes can be one-sided", nameof(Alternative));
        }
    }

    private void RefuseWithout(SimulatedMethod[] takers, params string[] parameters)
    {
        if (!Method.Intersect(takers).Any())
        {
            Refuse($"without -Method {string.Join(" or ", takers)}", parameters);
        }
    }
}
