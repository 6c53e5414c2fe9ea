using System.Management.Automation;
using System.Text;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Output;
using McpStats.Reports.Journal;
using McpStats.Reports.Text;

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

    [Parameter, ValidateNotNull]
    public string[] ResponseHeading { get; set; } = [];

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

        TableOptions options = new(Title, GroupHeading, Digits) { HeadingOf = ResponseHeadings() };
        destination!.Write("Write a table", () => Content(options), PassThru);
    }

    /// <summary>The headings go by position, so a wrong count would put a heading over the wrong means.</summary>
    private Func<string?, string?> ResponseHeadings()
    {
        if (ResponseHeading.Length == 0)
        {
            return response => response;
        }

        string?[] responses = [.. pairs!.Digests.Select(digest => digest.Family.Analysis.Response).Distinct()];
        if (responses.Length != ResponseHeading.Length)
        {
            string names = Captions.List([.. responses.Select(response => Wording.Quote(response ?? "Mean"))]);
            throw new McpStatsException(
                "InvalidArgument",
                $"-ResponseHeading must have one heading for each response, and it has {ResponseHeading.Length}.",
                $"The pairs are those of {names}.")
            {
                Target = nameof(ResponseHeading),
            };
        }

        return response => ResponseHeading[Array.IndexOf(responses, response)];
    }

    /// <summary>
    /// An analysis that fails among several writes an error, and a note says that the table lacks it.
    /// </summary>
    private byte[] Content(TableOptions options)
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
            JournalTable table = TableBuilder.Build(finished, options, context);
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
