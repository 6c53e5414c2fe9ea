using System.Management.Automation;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.PowerShell.Output;
using McpStats.Reports.Drawing;
using McpStats.Reports.Plots;
using McpStats.Tables;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ComparisonPlot", SupportsShouldProcess = true), OutputType(typeof(FileInfo))]
public sealed class ExportComparisonPlotCommand : McpStatsCmdlet
{
    private AnalysisContext? context;
    private Destination? destination;
    private PlotInput? input;

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "DestinationPath")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject?[]? InputObject { get; set; }

    [Parameter, OneChoice]
    public PlotKind? Kind { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter, ValidateRange(1, 1000)]
    public int? Top { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string[] Response { get; set; } = [];

    [Parameter, ValidateNotNullOrEmpty]
    public string[] Group { get; set; } = [];

    [Parameter, ValidateNotNullOrEmpty]
    public string? Versus { get; set; }

    [Parameter, ValidateNotNull]
    public string[] By { get; set; } = [];

    [Parameter]
    public SwitchParameter Wide { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        destination = new Destination(this, Path, Force, ".svg");
        context = NewContext();
        input = new PlotInput(this, Kind, new DataRequest { Response = Response, Group = Group, By = By, Wide = Wide }, Versus, context);
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject?.OfType<PSObject>() ?? [])
        {
            input!.Add(item);
        }
    }

    private protected override void End()
    {
        Func<Figure> draw = input!.Choose(new PlotOptions(Title, Top));
        destination!.Write("Write a plot", () =>
        {
            string svg = draw().ToSvg();
            WriteWarnings(context!);
            return svg;
        }, PassThru);
    }
}
