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
    /// <summary>Text that is shrunk further than this is smaller than the 6 points that journals allow.</summary>
    private const double LeastMagnification = 0.73;

    private AnalysisContext? context;
    private Destination? destination;
    private PlotInput? input;

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "DestinationPath")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject?[]? InputObject { get; set; }

    [Parameter, OneChoice]
    public PlotKind? Kind { get; set; }

    [Parameter, ValidateNotNull]
    public string? Title { get; set; }

    [Parameter, ValidateRange(1, 1000)]
    public int? Top { get; set; }

    [Parameter, ValidateRange(200, 10000)]
    public int? Width { get; set; }

    [Parameter, ValidateRange(100, 10000)]
    public int? Height { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? XAxisTitle { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? YAxisTitle { get; set; }

    [Parameter, ValidateNotNull]
    public PSObject[] Data { get; set; } = [];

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
    public SwitchParameter IgnoreCase { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        destination = new Destination(this, Path, Force, ".svg");
        context = NewContext();
        DataRequest columns =
            new() { Response = Response, Group = Group, By = By, Wide = Wide, IgnoreCase = IgnoreCase };
        input = new PlotInput(this, new PlotRequest(Kind, columns, Versus, Data), context);
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject?.OfType<PSObject>() ?? [])
        {
            Cancellation.ThrowIfCancellationRequested();
            input!.Add(item);
        }
    }

    private protected override void End()
    {
        FigureOptions size = new(Width, Height) { XAxisTitle = XAxisTitle, YAxisTitle = YAxisTitle };
        Func<Figure> draw = input!.Choose(new PlotOptions(Title, Top) { Figure = size, Cancellation = Cancellation });
        destination!.Write("Write a plot", () => Svg(draw()), PassThru);
    }

    private string Svg(Figure figure)
    {
        WriteWarnings(context!);
        if (figure.Magnification < LeastMagnification)
        {
            WriteWarning(
                $"The plot needs {figure.Width} by {figure.Height} pixels, so it and its text were shrunk to "
                + $"{Wording.Percent(figure.Magnification, 2)}. "
                + "Raise -Width or -Height, or draw fewer rows with -Top.");
        }

        return figure.ToSvg();
    }
}
