using System.Collections;
using System.Management.Automation;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Turns Ctrl+C into a cancellation token, faults into error records, and a worker's progress into PowerShell's.
/// </summary>
public abstract class McpStatsCmdlet : PSCmdlet, IDisposable
{
    /// <summary>Work that ends sooner than this shows no progress bar.</summary>
    private const int ProgressIntervalMilliseconds = 250;

    private readonly CancellationTokenSource stop = new();
    private bool showsProgress;

    private protected McpStatsCmdlet()
    {
    }

    internal CancellationToken Cancellation => stop.Token;

    /// <summary>Rows go through this on their way out, which chooses their table view.</summary>
    internal TableLayouts Layouts => field ??= new TableLayouts(Host);

    /// <summary>Ends any work that is still running.</summary>
    public void Dispose()
    {
        stop.Cancel();
        GC.SuppressFinalize(this);
    }

    internal AnalysisContext NewContext() => new(Cancellation) { Vocabulary = PromptVocabulary.Instance };

    /// <summary>
    /// A neutral value, such as a splat may hold, does not count: a switch that is off, null or an empty list.
    /// </summary>
    internal bool WasGiven(string parameter) =>
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? value)
        && value is not (null or SwitchParameter { IsPresent: false } or IList { Count: 0 });

    /// <summary>
    /// Refuses the first of the parameters that was given, as in "-Wide cannot be used with -Sample".
    /// </summary>
    internal void Refuse(string circumstance, params string[] parameters)
    {
        if (Array.Find(parameters, WasGiven) is { } given)
        {
            throw new McpStatsException("ConflictingParameters", $"-{given} cannot be used {circumstance}.")
            {
                Target = given,
            };
        }
    }

    /// <summary>
    /// Does the work on another thread, which leaves this one free to show its progress and to stop at once.
    /// </summary>
    internal T Run<T>(AnalysisContext context, Func<T> work) => Await(Task.Run(work), () => context.Progress);

    internal T Await<T>(Task<T> task, Func<ProgressReport?> progress)
    {
        while (!task.IsCompleted && Task.WaitAny([task], ProgressIntervalMilliseconds, Cancellation) < 0)
        {
            if (progress() is { } report)
            {
                ShowProgress(report);
            }
        }

        return task.GetAwaiter().GetResult();
    }

    internal void WriteWarnings(AnalysisContext context)
    {
        foreach (AnalysisWarning warning in context.Warnings)
        {
            WriteWarning(warning.Message);
        }
    }

    /// <summary>Reports the fault of one analysis among several, and goes on.</summary>
    internal void WriteFault(McpStatsException fault, AnalysisName analysis) =>
        WriteError(ErrorRecords.Of(fault, analysis.ToString(), prefix: $"{analysis}: "));

    /// <inheritdoc/>
    protected sealed override void BeginProcessing() => Guard(Begin);

    /// <inheritdoc/>
    protected sealed override void ProcessRecord() => Guard(Process);

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        Guard(End);
        EndProgress();
    }

    /// <inheritdoc/>
    protected sealed override void StopProcessing() => stop.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (McpStatsException fault)
        {
            EndProgress();
            ThrowTerminatingError(ErrorRecords.Of(fault, fault.Target ?? TheData()));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>
    /// The target of a fault that lies in no one place: the data as they were given, or else the command.
    /// </summary>
    private object TheData()
    {
        if (Array.Find(["Path", "LiteralPath", "Response", "Sample", "Mean"], WasGiven) is not { } parameter)
        {
            return MyInvocation.MyCommand.Name;
        }

        object given = MyInvocation.BoundParameters[parameter];
        return given is string[] { Length: 1 } names ? names[0] : given;
    }

    private void ShowProgress(ProgressReport report)
    {
        showsProgress = true;
        WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, report.Stage)
        {
            PercentComplete = Math.Clamp((int)(100 * report.Fraction), 0, 100),
        });
    }

    private void EndProgress()
    {
        if (showsProgress)
        {
            WriteProgress(new ProgressRecord(0, MyInvocation.MyCommand.Name, "Done")
            {
                RecordType = ProgressRecordType.Completed,
            });
        }
    }
}
