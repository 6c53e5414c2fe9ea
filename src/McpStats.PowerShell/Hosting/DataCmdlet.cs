using System.Collections;
using System.Management.Automation;
using McpStats.Experiments;
using McpStats.PowerShell.Input;
using McpStats.Tables;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// The parameters of every form of data. They share one parameter set, so that a clash gets a message that names
/// the two parameters, and not PowerShell's "parameter set cannot be resolved".
/// </summary>
public abstract class DataCmdlet : McpStatsCmdlet
{
    private DataInput? input;

    private protected DataCmdlet()
    {
    }

    [Parameter(Position = 0), FileNames, SupportsWildcards, ValidateNotNull]
    public string[] Path { get; set; } = [];

    [Parameter, FileNames, Alias("PSPath"), ValidateNotNull]
    public string[] LiteralPath { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Response { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Group { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Block { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Factor { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Covariate { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Within { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Random { get; set; } = [];

    [Parameter, ValidateNotNull, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] By { get; set; } = [];

    [Parameter, OneChoice]
    public Transform Transform { get; set; }

    [Parameter]
    public SwitchParameter Wide { get; set; }

    [Parameter, DictionaryOf("-Sample ([ordered]@{ A = 1, 2, 3; B = 4, 5, 6 })"), ValidateNotNull]
    public IDictionary? Sample { get; set; }

    [Parameter, Number(Many = true), ValidateNotNull]
    public double[] Mean { get; set; } = [];

    [Parameter, Number(Many = true), ValidateNotNull]
    public double[] Count { get; set; } = [];

    [Parameter, Label, ValidateNotNull]
    public string[]? Label { get; set; }

    [Parameter, Number(Many = true), ValidateNotNull]
    public double[]? StandardDeviation { get; set; }

    [Parameter, Number]
    public double? MeanSquareError { get; set; }

    [Parameter, Number]
    public double? DegreesOfFreedom { get; set; }

    [Parameter, Label, ValidateNotNull]
    public string[] Order { get; set; } = [];

    [Parameter, Label, ValidateNotNull]
    public string[] Exclude { get; set; } = [];

    [Parameter, Label, ValidateNotNull]
    public string[] MissingValue { get; set; } = [];

    [Parameter]
    public SwitchParameter FillDown { get; set; }

    [Parameter]
    public SwitchParameter IgnoreCase { get; set; }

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

    /// <summary>Whether one-way rows must be kept, where summaries would otherwise do.</summary>
    internal virtual bool NeedsRows => false;

    /// <summary>The column with each row's number of trials, for a response that counts successes.</summary>
    internal virtual string? TotalColumn => null;

    /// <summary>
    /// Whether, without a total, each cell of the response is one trial's outcome, such as yes or no.
    /// </summary>
    internal virtual bool ReadsOutcomes => false;

    /// <summary>Where the data that were given are noted, if they must be.</summary>
    internal virtual InputLog? Log => null;

    /// <summary>
    /// Holds the warnings about the parameters and the reading, which are written once for all analyses.
    /// </summary>
    internal AnalysisContext Reading => field ??= NewContext();

    /// <summary>Checks the cmdlet's own parameters, before any data are read.</summary>
    private protected virtual void Validate()
    {
    }

    private protected abstract void Consume(IReadOnlyList<PendingExperiment> experiments);

    private protected sealed override void Begin()
    {
        Validate();
        input = new DataInput(this);
    }

    private protected sealed override void Process()
    {
        if (InputObject is not null)
        {
            input!.Add(InputObject);
        }
    }

    private protected sealed override void End() => Consume(input!.Finish());
}
