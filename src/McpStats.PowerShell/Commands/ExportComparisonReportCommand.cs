using System.Management.Automation;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.PowerShell.Output;
using McpStats.Procedures;
using McpStats.Reports.Pages;
using McpStats.Tables;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ComparisonReport", SupportsShouldProcess = true), OutputType(typeof(FileInfo))]
public sealed class ExportComparisonReportCommand : DataCmdlet
{
    private Destination? destination;

    [Parameter(Position = 1), ValidateNotNullOrEmpty]
    public string? DestinationPath { get; set; }

    [Parameter, OneChoice]
    public ReportMethod Method { get; set; }

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = 0.95;

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    internal override bool NeedsRows => true;

    internal override InputLog Log { get; } = new();

    private protected override void Validate()
    {
        Procedure().Validate(Reading);
        destination = new Destination(this, DestinationPath ?? TakePathAsDestination(), Force, ".html", ".htm");
    }

    private protected override void Consume(IReadOnlyList<PendingExperiment> experiments) => destination!.Write("Write a report", () =>
    {
        SuppliedErrorCaution.Raise(this, experiments);
        var command = Reproduction.Of(this, Log, destination.Path);
        ReportOptions options = new(Procedure(), ConfidenceLevel, Seed) { Title = Title, Command = command.Lines, CommandNote = command.Note };
        Report report = Run(Reading, () => new Report([.. experiments.Select(pending => (pending.Name, pending.Build))], options, Reading));
        foreach (string warning in report.Warnings)
        {
            WriteWarning(warning);
        }

        foreach (ReportEntry entry in report.Entries.Where(entry => entry.Fault is not null))
        {
            WriteFault(entry.Fault!, entry.Name);
        }

        return report.ToHtml();
    }, PassThru);

    /// <summary>Where the data come another way, the first argument can only be the page.</summary>
    private string TakePathAsDestination() =>
        Path is [string only] && (MyInvocation.ExpectingInput || Array.Exists(["InputObject", "LiteralPath", "Sample", "Mean"], WasGiven)) && MyInvocation.BoundParameters.Remove(nameof(Path))
            ? only
            : throw new McpStatsException("MissingParameter", "Name the page to write with -DestinationPath, such as report.html.");

    private PairProcedure Procedure()
    {
        SharedOptions options = new(this, [Catalogue.Find(Method.ToString())]);
        options.Give(nameof(ConfidenceLevel), ConfidenceLevel);
        options.GiveWhereTaken(nameof(Seed), Seed);
        return (PairProcedure)options.Procedures[0];
    }
}
