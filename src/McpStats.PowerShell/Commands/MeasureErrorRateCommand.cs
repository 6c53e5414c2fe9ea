using System.Globalization;
using System.Management.Automation;
using McpStats.Clusterings;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Overviews;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Procedures;
using McpStats.Simulation;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "ErrorRate"), OutputType(typeof(ErrorRate))]
[Runs(typeof(Simulator))]
public sealed class MeasureErrorRateCommand : McpStatsCmdlet
{
    [Parameter(Position = 0), ManyChoices, ValidateNotNullOrEmpty]
    public SimulatedMethod[] Method { get; set; } = [SimulatedMethod.Tukey];

    [Parameter, Procedures, ValidateNotNull]
    public Procedure[] Procedure { get; set; } = [];

    [Parameter(Mandatory = true), Number(Many = true)]
    public double[] Count { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? Mean { get; set; }

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? StandardDeviation { get; set; }

    [Parameter, Number(Many = true), ValidateNotNullOrEmpty]
    public double[]? Proportion { get; set; }

    [Parameter]
    public int? GroupCount { get; set; }

    [Parameter, Number]
    public double? VarianceRatio { get; set; }

    [Parameter, OneChoice]
    public MeanDistribution Distribution { get; set; }

    [Parameter, Number]
    public double? DegreesOfFreedom { get; set; }

    [Parameter]
    public int Trials { get; set; } = 10_000;

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = Defaults.ConfidenceLevel;

    [Parameter, Number]
    public double LossRatio { get; set; } = Defaults.LossRatio;

    [Parameter, OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public int Control { get; set; } = 1;

    [Parameter]
    public SwitchParameter HarmonicMean { get; set; }

    [Parameter]
    public SwitchParameter UnequalVariances { get; set; }

    [Parameter, OneChoice]
    public Best Best { get; set; }

    [Parameter, Number]
    public double? PriorMean { get; set; }

    [Parameter, Number]
    public double? PriorWeight { get; set; }

    [Parameter, Number]
    public double? PriorVarianceRatio { get; set; }

    [Parameter, ValidateSet("Normal", "Robust", "Uniform", "Dirichlet", "BetaBinomial")]
    public string? Prior { get; set; }

    [Parameter, Number]
    public double? AllEqualProbability { get; set; }

    [Parameter, Number]
    public double? PriorShape { get; set; }

    [Parameter, Number]
    public double? PriorRate { get; set; }

    [Parameter, Number]
    public double? Concentration { get; set; }

    [Parameter, Number]
    public double? ConcentrationShape { get; set; }

    [Parameter, Number]
    public double? ConcentrationRate { get; set; }

    [Parameter]
    public SwitchParameter Contiguous { get; set; }

    [Parameter]
    public string[]? Candidate { get; set; }

    [Parameter, Number(Many = true)]
    public double[]? CandidateWeight { get; set; }

    private protected override void End()
    {
        Procedure[] named = NamedProcedures();
        Scenario scenario = ReadScenario(named);
        Procedure[] procedures = WithOptions(named, scenario.GroupCount);
        Simulator simulator = new()
        {
            Trials = Trials,
            Seed = Seed,
            LossRatio = LossRatio,
            ConfidenceLevel = ConfidenceLevel,
        };
        AnalysisContext context = NewContext();
        IReadOnlyList<ErrorRate> rates = Run(context, () => simulator.Run(scenario, procedures, context));
        WriteWarnings(context);
        WriteObject(Layouts.Apply(rates), enumerateCollection: true);
    }

    private Procedure[] NamedProcedures()
    {
        SimulatedMethod[] methods = Method;
        if (!WasGiven(nameof(Method)) && WasGiven(nameof(Procedure)))
        {
            methods = [];
        }
        else if (!WasGiven(nameof(Method)) && WasGiven(nameof(Proportion)))
        {
            methods = [SimulatedMethod.Proportion];
        }

        return [.. methods.Select(method => Catalogue.Find(method.ToString())), .. Procedure];
    }

    /// <summary>Each parameter that was given goes to every procedure that has such an option.</summary>
    private Procedure[] WithOptions(Procedure[] procedures, int groupCount)
    {
        SharedOptions options = new(this, procedures);
        GivePriors(options, groupCount);
        options.Give(nameof(HarmonicMean), HarmonicMean.IsPresent);
        options.Give(nameof(UnequalVariances), UnequalVariances.IsPresent);
        options.Give(nameof(Best), Best);
        GiveControl(options, groupCount);

        // An F test has no level of its own, and takes the simulator's.
        if (options.Procedures.Any(procedure => procedure is AnalysisOfVariance))
        {
            options.GiveWhereTaken(nameof(ConfidenceLevel), ConfidenceLevel);
        }
        else
        {
            options.Give(nameof(ConfidenceLevel), ConfidenceLevel);
        }

        // Every procedure's loss is reckoned by this ratio, so it is of use even if none has the option.
        options.GiveWhereTaken(nameof(LossRatio), LossRatio);

        // One-sided and two-sided rates count different errors, so they must not stand in one table.
        if (Alternative != Alternative.TwoSided)
        {
            options.GiveToAll(nameof(Alternative), Alternative);
        }

        return options.Procedures;
    }

    private void GivePriors(SharedOptions options, int groupCount)
    {
        options.Give(nameof(PriorWeight), PriorWeight);
        options.Give(nameof(PriorVarianceRatio), PriorVarianceRatio, option: "VarianceRatio");
        options.GiveChoice(nameof(Prior), Prior);
        options.Give(nameof(AllEqualProbability), AllEqualProbability);
        options.Give(nameof(PriorShape), PriorShape);
        options.Give(nameof(PriorRate), PriorRate);
        options.Give(nameof(Concentration), Concentration);
        options.Give(nameof(ConcentrationShape), ConcentrationShape);
        options.Give(nameof(ConcentrationRate), ConcentrationRate);
        options.Give(nameof(Contiguous), Contiguous.IsPresent);
        options.Give(nameof(Candidate), Candidate);
        options.Give(nameof(CandidateWeight), CandidateWeight);

        // The model of variances takes a prior mean for each group.
        double[] forEachGroup = [.. Enumerable.Repeat(PriorMean.GetValueOrDefault(), groupCount)];
        options.GiveEach(nameof(PriorMean), procedure => procedure is DirichletGibbs ? forEachGroup : PriorMean);
    }

    private void GiveControl(SharedOptions options, int groupCount)
    {
        if (Control < 1 || Control > groupCount)
        {
            throw new McpStatsException(
                "InvalidArgument", $"Control must be a group's position, from 1 to {groupCount}, not {Control}.")
            {
                Target = Control,
            };
        }

        // Beside Dunnett's intervals, Dunn's test keeps all its pairs, so that the two can be compared as usually run.
        string label = Control.ToString(CultureInfo.InvariantCulture);
        if (options.Procedures.Any(procedure => procedure is DunnettIntervals))
        {
            options.GiveEach(
                nameof(Control),
                procedure => procedure is DunnettIntervals ? label : procedure.ValueOf(nameof(Control)));
        }
        else
        {
            options.Give(nameof(Control), label);
        }
    }

    private Scenario ReadScenario(Procedure[] procedures)
    {
        if (Proportion is not null)
        {
            Refuse("with -Proportion, which gives the truth", nameof(Mean), nameof(GroupCount), nameof(VarianceRatio));
            Refuse("with -Proportion", nameof(StandardDeviation), nameof(Distribution), nameof(DegreesOfFreedom));
            return Scenario.WithProportions(Proportion, Count);
        }

        if (Mean is not null)
        {
            string[] forDrawnMeans = [nameof(GroupCount), nameof(VarianceRatio), nameof(Distribution)];
            Refuse("with -Mean, which gives the true means", forDrawnMeans);
            double[] deviations = StandardDeviation ?? throw new McpStatsException(
                "MissingParameter", "-Mean needs -StandardDeviation, that of single observations within a group.")
            {
                Target = nameof(StandardDeviation),
            };
            return Scenario.WithMeans(Mean, Count, deviations, DegreesOfFreedom);
        }

        // The means are of no account to a method that compares variances.
        bool comparesVariances = procedures.All(procedure => procedure.Description.Quantity == Quantity.Variance);
        if (comparesVariances && VarianceRatio is null && (GroupCount is not null || StandardDeviation?.Length > 1))
        {
            Refuse("without -VarianceRatio", nameof(Distribution));
            return Scenario.WithDrawnMeans(
                GroupCount ?? StandardDeviation!.Length, 0, Count, StandardDeviation ?? [1], DegreesOfFreedom);
        }

        if (GroupCount is not { } groupCount || VarianceRatio is not { } ratio)
        {
            throw new McpStatsException(
                "MissingParameter",
                "Give the true means as -Mean with -StandardDeviation, or have them drawn with -GroupCount and "
                + "-VarianceRatio (0 makes them equal). "
                + "For proportions, give -Proportion, and for variances, -StandardDeviation for each group.")
            {
                Target = nameof(Mean),
            };
        }

        return Scenario.WithDrawnMeans(
            groupCount, ratio, Count, StandardDeviation ?? [1], DegreesOfFreedom, Distribution);
    }
}
