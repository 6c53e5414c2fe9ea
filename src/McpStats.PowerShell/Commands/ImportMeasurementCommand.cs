using System.Management.Automation;
using McpStats.PowerShell.Hosting;
using McpStats.PowerShell.Input;
using McpStats.Tables;
using McpStats.Tables.Cells;
using McpStats.Tables.Files;

namespace McpStats.PowerShell.Commands;

[Cmdlet(VerbsData.Import, "Measurement", DefaultParameterSetName = nameof(Path)), OutputType(typeof(PSObject))]
public sealed class ImportMeasurementCommand : McpStatsCmdlet
{
    private readonly List<string> paths = [];
    private bool hasWildcard;

    [Parameter(ParameterSetName = nameof(Path), Position = 0, Mandatory = true, ValueFromPipeline = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(ParameterSetName = nameof(LiteralPath), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    [Parameter, Label, ValidateNotNull]
    public string[] Exclude { get; set; } = [];

    [Parameter, Label, ValidateNotNull]
    public string[] MissingValue { get; set; } = [];

    [Parameter]
    public SwitchParameter FillDown { get; set; }

    [Parameter]
    public SwitchParameter VisibleOnly { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string? Worksheet { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? Encoding { get; set; }

    [Parameter]
    public string? Culture { get; set; }

    private protected override void Process()
    {
        paths.AddRange(FilePaths.Resolve(SessionState, Path, LiteralPath));
        hasWildcard |= Array.Exists(Path, IsPattern);
    }

    /// <summary>Reads only now, since the rows name their file if there are several.</summary>
    private protected override void End()
    {
        FileFormat format = ReaderSettings.Format(Worksheet, Delimiter, Encoding);
        AnalysisContext context = NewContext();
        RowReader reader = new(Request(), context, WriteRow) { OriginLabels = OriginLabels(), Account = WriteVerbose };
        foreach (string path in paths.Distinct())
        {
            TableFile.Read(path, format, reader, context);
        }

        reader.Finish();
        WriteWarnings(context);
    }

    private static bool IsPattern(string? text) => text?.IndexOfAny(['*', '?']) >= 0;

    private DataRequest Request() => new()
    {
        Exclude = Exclude,
        Missing = ReaderSettings.Missing(MissingValue),
        FillDown = FillDown,
        VisibleOnly = VisibleOnly,
        DecimalMark = ReaderSettings.DecimalMark(Culture),
        Wildcard = ReaderSettings.Wildcard,
    };

    private string[] OriginLabels()
    {
        List<string> labels = [];
        if (hasWildcard || paths.Count > 1)
        {
            labels.Add(TableOrigin.FileLabel);
        }

        if (IsPattern(Worksheet))
        {
            labels.Add(TableOrigin.SheetLabel);
        }

        return [.. labels];
    }

    private void WriteRow(string[] names, object?[] values)
    {
        PSObject row = new();
        for (int i = 0; i < names.Length; i++)
        {
            row.Properties.Add(new PSNoteProperty(names[i], values[i]), preValidated: true);
        }

        WriteObject(row);
    }
}
