using System.Management.Automation;
using McpStats.Intervals;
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

    [Parameter, OneChoice]
    public HierarchicalPrior Prior { get; set; }

    [Parameter, Number]
    public double ConfidenceLevel { get; set; } = Defaults.ConfidenceLevel;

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

    private protected override void Consume(IReadOnlyList<PendingExperiment> experiments) =>
        destination!.Write("Write a report", () => Page(experiments), PassThru);

    private string Page(IReadOnlyList<PendingExperiment> experiments)
    {
        SuppliedErrorCaution.Raise(this, experiments);
        ReportOptions options = new(Procedure(), ConfidenceLevel, Seed) { Title = Title };
        Report report = Run(
            Reading,
            () => new Report([.. experiments.Select(pending => (pending.Name, pending.Build))], options, Reading));
        foreach (string warning in report.Warnings)
        {
            WriteWarning(warning);
        }

        foreach (ReportEntry entry in report.Entries.Where(entry => entry.Fault is not null))
        {
            WriteFault(entry.Fault!, entry.Name);
        }

        Reproduction commands = new(this, Log);
        string[] ofReportOnly = options.Procedure.Takes(nameof(Seed))
            ? [nameof(Method), nameof(Title)]
            : [nameof(Method), nameof(Title), nameof(Seed)];
        ReportCommands lines = new(
            commands.Note,
            commands.Report(destination!.Path),
            commands.Table(CmdletOfMethod(), ofReportOnly, destination.Path, report.GroupName));
        return Run(Reading, () => report.ToHtml(lines));
    }

    /// <summary>Where the data come another way, the first argument can only be the page.</summary>
    private string TakePathAsDestination()
    {
        bool hasOtherData =
            MyInvocation.ExpectingInput || Array.Exists(["InputObject", "LiteralPath", "Sample", "Mean"], WasGiven);
        if (Path.Length != 1 || !hasOtherData)
        {
            throw new McpStatsException(
                "MissingParameter", "Name the page to write with -DestinationPath, such as report.html.")
            {
                Target = nameof(DestinationPath),
            };
        }

        MyInvocation.BoundParameters.Remove(nameof(Path));
        return Path[0];
    }

    private PairProcedure Procedure()
    {
        if (Method != ReportMethod.Hierarchical)
        {
            Refuse("without -Method Hierarchical", nameof(Prior));
        }

        SharedOptions options = new(this, [Catalogue.Find(Method.ToString())]);
        options.Give(nameof(ConfidenceLevel), ConfidenceLevel);
        options.GiveWhereTaken(nameof(Prior), Prior);
        options.GiveWhereTaken(nameof(Seed), Seed);
        return (PairProcedure)options.Procedures[0];
    }

    private string CmdletOfMethod() =>
        Method == ReportMethod.GamesHowell ? $"Get-PairwiseInterval -Method {Method}" : $"Get-{Method}Interval";
}
