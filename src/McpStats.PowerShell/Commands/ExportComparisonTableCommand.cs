using System.Management.Automation;
using System.Text;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Output;
using McpStats.Reports.Journal;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsData.Export, "ComparisonTable", SupportsShouldProcess = true), OutputType(typeof(FileInfo))]
public sealed class ExportComparisonTableCommand : McpStatsCmdlet
{
    private DigestCollector? pairs;
    private Destination? destination;

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "DestinationPath")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject?[]? InputObject { get; set; }

    [Parameter, ValidateRange(0, 15)]
    public int? Digits { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string GroupHeading { get; set; } = "Group";

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        destination = new Destination(this, Path, Force, ".xlsx", ".html", ".htm", ".md", ".csv");
        pairs = new DigestCollector();
    }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject?.OfType<PSObject>() ?? [])
        {
            Cancellation.ThrowIfCancellationRequested();
            pairs!.Add(item);
        }
    }

    private protected override void End()
    {
        if (pairs!.Digests.Count == 0)
        {
            throw new McpStatsException(
                "NoData",
                "There are no pairs to make a table of.",
                "Pipe in those of a cmdlet such as Get-TukeyInterval.")
            {
                Target = destination!.Path,
            };
        }

        destination!.Write("Write a table", Content, PassThru);
    }

    /// <summary>
    /// An analysis that fails among several writes an error, and a note says that the table lacks it.
    /// </summary>
    private byte[] Content()
    {
        AnalysisContext context = NewContext();
        List<FamilyDigest> finished = [];
        List<string> omissions = [];
        foreach (FamilyDigest family in pairs!.Digests)
        {
            try
            {
                finished.Add(Run(context, () => family.Finish(Cancellation)));
            }
            catch (McpStatsException fault) when (finished.Count > 0 || family != pairs.Digests[^1])
            {
                WriteFault(fault, family.Family.Analysis);
                omissions.Add(TableNotes.Omission(family.Family));
            }
        }

        byte[] content = Run(context, () =>
        {
            JournalTable table = TableBuilder.Build(finished, new TableOptions(Title, GroupHeading, Digits), context);
            return Format(table with { Notes = [.. table.Notes, .. omissions] });
        });
        WriteWarnings(context);
        return content;
    }

    private byte[] Format(JournalTable table) => destination!.Extension switch
    {
        ".xlsx" => WorkbookTable.Bytes(table, Cancellation),
        ".md" => Encoding.UTF8.GetBytes(MarkdownTable.Text(table)),
        ".csv" => Encoding.UTF8.GetBytes(CsvTable.Text(table)),
        _ => Encoding.UTF8.GetBytes(HtmlTable.Page(table)),
    };
}
