using System.Management.Automation;
using McpStats.Comparisons;
using McpStats.Planning;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsCommon.Get, "SampleSize"), OutputType(typeof(SampleSize))]
public sealed class GetSampleSizeCommand : McpStatsCmdlet
{
    private readonly PilotRows pilots = new();

    [Parameter(ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    public int? GroupCount { get; set; }

    [Parameter, Number]
    public double? StandardDeviation { get; set; }

    [Parameter, Number]
    public double? Margin { get; set; }

    [Parameter, Number]
    public double? Difference { get; set; }

    [Parameter, Number]
    public double? Power { get; set; }

    [Parameter, OneChoice]
    public PlannedMethod Method { get; set; }

    [Parameter, OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public SwitchParameter Blocked { get; set; }

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = Defaults.ConfidenceLevel;

    private SampleSizePlan Plan => field ??= new()
    {
        GroupCount = GroupCount,
        StandardDeviation = StandardDeviation,
        Margin = Margin,
        Difference = Difference,
        Power = Power,
        Method = Method,
        Alternative = Alternative,
        Blocked = Blocked,
        ConfidenceLevel = ConfidenceLevel,
    };

    private protected override void Begin() => Plan.Validate();

    private protected override void Process() => Array.ForEach(InputObject ?? [], pilots.Add);

    private protected override void End()
    {
        if (pilots.Analyses.Count == 0)
        {
            WriteSize(null);
        }

        foreach (AnalysisName analysis in pilots.Analyses)
        {
            try
            {
                WriteSize(pilots.Read(analysis));
            }
            catch (McpStatsException fault) when (pilots.Analyses.Count > 1)
            {
                WriteFault(fault, analysis);
            }
        }
    }

    private void WriteSize(Pilot? pilot)
    {
        AnalysisContext context = NewContext();
        SampleSize size = Run(context, () => Plan.Solve(pilot, context));
        WriteWarnings(context);
        WriteObject(Layouts.Apply([size]), enumerateCollection: true);
    }
}
